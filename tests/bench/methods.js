// Seeded methods, as input text.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

import { check } from "peerstab";

/** Integers from `low` to `high`, by a linear congruential generator. */
export function seeded(seed) {
  let state = BigInt(seed);
  return (low, high) => {
    state = (state * 6364136223846793005n + 1442695040888963407n) % 2n ** 64n;
    return low + Number((state >> 33n) % BigInt(high - low + 1));
  };
}

export const range = (n) => Array.from({ length: n }, (_, k) => k);
export const table = (s, entry) => range(s).map((i) => range(s).map((j) => entry(i, j)));
export const matrixText = (name, rows, factor = "") =>
  `${name} = ${factor}[${rows.map((row) => row.join(", ")).join(";\n")}]\n`;

/** Numbers on a grid: twentieths or so for small fractions, or all the places of a decimal. */
function grid(random, digits, coarse = 20) {
  const unit = digits ? 10n ** BigInt(digits) : BigInt(coarse);
  const fine = () =>
    BigInt(
      range(digits + 3)
        .map(() => random(0, 9))
        .join(""),
    );
  return {
    unit,
    between(low, high) {
      const [from, to] = [low, high].map((x) => (BigInt(Math.round(x * 1e6)) * unit) / 1000000n);
      return from + (fine() % (to - from + 1n));
    },
    text(n) {
      if (!digits || n === 0n) return n % unit === 0n ? String(n / unit) : `${n}/${unit}`;
      const size = (n < 0n ? -n : n).toString().padStart(digits + 1, "0");
      return `${n < 0n ? "-" : ""}${size.slice(0, -digits)}.${size.slice(-digits)}`;
    },
  };
}

/** A-stable by construction: G is diagonal and positive and B is stochastic, so no step grows in the maximum norm. */
export function contractive(random, s, digits) {
  const { unit, between, text } = grid(random, digits, 10 * s);
  const B = range(s).map(() => {
    const row = range(s - 1).map(() => between(0.2 / s, 1 / s));
    return [...row, unit - row.reduce((sum, x) => sum + x, 0n)].map(text);
  });
  return `G = diag(${range(s)
    .map(() => text(between(0.3, 1.5)))
    .join(", ")})\n${matrixText("B", B)}`;
}

/** Of order s - 1, with random nodes and a random triangular G. With many stages it is seldom stable. */
export function highOrder(random, s, digits) {
  const { between, text } = grid(random, digits, 40);
  const c = range(s).map((i) => (i === s - 1 ? "1" : text(between(-1 + (2 * i) / s, -1 + (2 * i + 1) / s))));
  const G = table(s, (i, j) => (j > i ? "0" : text(i === j ? between(0.4, 1) : between(0, 0.5))));
  return `c = [${c.join(", ")}]\n${matrixText("G", G)}`;
}

/** Of order s - 1 and singly implicit, with nodes 1 - (s - i)h and G = γI + h · (ones below the diagonal). */
export function equidistant(random, s, digits, h, gamma) {
  const { unit, between, text } = grid(random, digits, 100);
  const near = (x) => between(x, digits ? x + 1e-5 : x);
  const diagonal = text(near(gamma));
  const c = range(s).map((i) => text(i === s - 1 ? unit : near(1 - (s - 1 - i) * h)));
  return `c = [${c.join(", ")}]\n${matrixText(
    "G",
    table(s, (i, j) => (j > i ? "0" : i === j ? diagonal : text(near(h)))),
  )}`;
}

/** A dense method with weights that prove it. Each matrix is near a multiple of I or of 11ᵀ, with equal row sums. */
export function weighted(random, s, digits) {
  const { unit, between } = grid(random, digits, 100 * s);
  const near = (centre) => {
    const noise = table(s, (i, j) => (j < i ? between(-0.1 / s, 0.1 / s) : 0n));
    const rows = table(s, (i, j) => noise[i][j] + noise[j][i]);
    return table(s, (i, j) => centre(i, j) + (i === j ? -rows[i].reduce((sum, x) => sum + x) : rows[i][j]));
  };
  const one = (i, j) => (i === j ? unit : 0n);
  const share = unit / BigInt(s);
  const mean = (i, j) => share + (i === j ? unit - share * BigInt(s) : 0n);
  const factor = `1/${unit} * `;
  const given =
    matrixText("G", near(one), factor) +
    matrixText("B", near(mean), factor) +
    matrixText("W", near(one), factor);
  return `${given}Z = eye(${s})\n`;
}

/** (h, γ) at which the equidistant family is A-stable. */
const stableMembers = {
  3: [0.5, 0.7],
  4: [0.45, 0.7],
  5: [0.4, 0.67],
  6: [0.32, 0.55],
  7: [0.27, 0.45],
  8: [0.26, 0.46],
};

export function generatedMethods() {
  const random = seeded(1);
  return [2, 3, 4, 5, 6, 7, 8, 10, 12].flatMap((s) =>
    [0, 16].flatMap((digits) => {
      const kinds = {
        contractive: contractive(random, s, digits),
        "random nodes": highOrder(random, s, digits),
      };
      if (stableMembers[s]) kinds.equidistant = equidistant(random, s, digits, ...stableMembers[s]);
      return Object.entries(kinds).map(([kind, text]) => ({
        name: `${kind}, ${s} stages, ${digits ? `${digits} digits` : "fractions"}`,
        text,
      }));
    }),
  );
}

function valueOf(fraction) {
  const [top, bottom = 1n] = fraction.split("/").map(BigInt);
  return Number((top << 200n) / bottom) / 2 ** 200;
}

const inDigits = (x) => (Number.isInteger(x) ? String(x) : x.toPrecision(16));
/** Restoring would recognise the simple fractions of the examples, and so have an easy task. */
const nudged = (x) => (Number.isInteger(x) ? x : x * (1 + 1e-7 * Math.sin(1000 * x)));

function written({ c, ...matrices }, entry) {
  const rowsOf = (name) => matrices[name].map((row) => row.map(entry));
  const texts = Object.keys(matrices).map((name) => matrixText(name, rowsOf(name)));
  return `c = [${c.map(entry)}]\n${texts.join("")}`;
}

/** The peer methods among the examples without their weights: exact, and as an optimiser would print them. */
export async function searchedMethods(examples) {
  const methodOf = async (text) => (await check(text, { search: false, literal: true })).typed.method;
  const given = examples.filter(({ name }) => /^(parallel|singly-implicit)-\d(-variable)?$/.test(name));
  for (const [s, member] of Object.entries(stableMembers)) {
    given.push({ name: `equidistant-${s}`, text: equidistant(seeded(1), Number(s), 0, ...member) });
  }
  const methods = [];
  for (const { name, text } of given) {
    const exact = await methodOf(text);
    methods.push({ name, text: written({ c: exact.c, G: exact.G }, String) });
    if (JSON.stringify(exact).includes("sqrt")) continue;
    const { c, G, B } = await methodOf(
      written({ c: exact.c, G: exact.G }, (x) => inDigits(nudged(valueOf(x)))),
    );
    methods.push({ name: `${name}, 16 digits`, text: written({ c, G, B }, (x) => inDigits(valueOf(x))) });
  }
  return methods;
}

export function methodsIn(folder) {
  return readdirSync(folder)
    .filter((name) => name !== "expected.json")
    .map((name) => ({ name: `${basename(folder)}/${name}`, text: readFileSync(join(folder, name), "utf8") }));
}
