// Compares verdicts with PARI/GP's on many seeded methods, the hard kinds among them.
import { check } from "peerstab";

import { contractive, highOrder, matrixText, range, seeded, table } from "./methods.js";
import { hasPari, pariVerdicts } from "./sides.js";

const judge = async (text) => (await check(text, { search: false, literal: true })).typed;

/** Few different entries and many zeros: singular G, A ≠ 0, repeated and constant eigenvalues. */
function sparse(random) {
  const s = random(1, 3);
  const pick = (...values) => values[random(0, values.length - 1)];
  const G = table(s, (i, j) =>
    i === j ? pick("1", "1/2", "1/2", "0", "2") : pick("0", "0", "0", "1/2", "-1/2"),
  );
  const B = table(s, (i, j) =>
    i === j ? pick("1", "1", "-1", "1/2", "0") : pick("0", "0", "0", "1/2", "-1"),
  );
  const A = table(s, (i, j) => (i === j ? pick("0", G[i][j]) : pick("0", "0", "0", "0", "1/2")));
  return [matrixText("G", G) + matrixText("B", B) + matrixText("A", A)];
}

/** Two-step methods whose eigenvalues mirror each other in the unit circle, so that the resultant vanishes. */
function symmetric(random) {
  const [outer, inner] = [random(1, 12), random(-6, 24)];
  return [`family = multistep\nalpha = [-6, 0, 6]\nbeta = [${outer}, ${inner}, ${outer}]\n`];
}

/** Two members of a family G = g₀I + g₁C, at most 1e-24 apart, on either side of the boundary if it has one. */
async function nearBoundary(random) {
  const s = random(2, 4);
  const c = range(s).map((i) => `${4 * (i - s) + random(1, 4)}/${2 * s} + 1`);
  const slope = random(1, 6);
  const unit = 2n ** 80n;
  const member = (g0) => `c = [${c}]\nG = ${g0}/${unit} * eye(${s}) + ${slope}/10 * diag(c)\n`;
  let [inside, outside] = [unit, random(0, 1) ? unit / 8n : 16n * unit];
  const verdictInside = (await judge(member(inside))).aStable;
  for (let middle; (middle = (inside + outside) / 2n) !== inside && middle !== outside;) {
    if ((await judge(member(middle))).aStable === verdictInside) inside = middle;
    else outside = middle;
  }
  return [inside, outside].map(member);
}

const kinds = {
  sparse,
  symmetric,
  "near the boundary": nearBoundary,
  "order s - 1": (random) => [highOrder(random, random(2, 5), 16 * random(0, 1))],
  contractive: (random) => [contractive(random, random(2, 5), 16 * random(0, 1))],
};

export async function agreement({ count, pariScript }) {
  if (!hasPari(pariScript)) throw new Error(`this needs gp and the script ${pariScript}`);
  const random = seeded(2);
  for (const [kind, generate] of Object.entries(kinds)) {
    const texts = [];
    while (texts.length < count / Object.keys(kinds).length) texts.push(...(await generate(random)));
    const ours = [];
    for (const text of texts) ours.push(await judge(text));
    const theirs = pariVerdicts(
      pariScript,
      ours.map(({ method }) => method),
    );
    const differing = texts.filter((_, k) => theirs[k] !== undefined && theirs[k] !== ours[k].aStable);
    const unanswered = texts.filter((_, k) => theirs[k] === undefined).length;
    const stable = ours.filter(({ aStable }) => aStable).length;
    console.log(
      `${kind}: ${texts.length} methods, ${stable} A-stable, ${differing.length} disagreements, ${unanswered} without PARI's answer`,
    );
    for (const text of differing) console.log(text);
    // A method without an answer was not compared.
    if (differing.length + unanswered > 0) process.exitCode = 1;
  }
}
