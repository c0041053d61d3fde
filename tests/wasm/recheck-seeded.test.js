// The script and the core share no code, so on methods drawn at random each is a test of the other.
import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportScript } from "peerstab";

import { runScripts, withSympy } from "./support/sympy.js";

// For a longer run: RECHECK_ROUNDS=300 RECHECK_SEED=2 node --test tests/wasm/recheck-seeded.test.js
const rounds = Number(process.env.RECHECK_ROUNDS ?? 16);
let state = Number(process.env.RECHECK_SEED ?? 1);

const below = (count) => (state = (state * 48271) % 2147483647) % count;
const pick = (...choices) => choices[below(choices.length)];
const small = () => pick("0", `${below(7) - 3}/${2 + below(3)}`);
const positive = () => `${1 + below(6)}/${2 + below(3)}`;
const tiny = () => pick("0", "1/10^12", "-1/10^12");
const vector = (size, entry) => `[${Array.from({ length: size }, (_, j) => entry(j)).join(", ")}]`;
const matrix = (size, entry) => vector(size, (i) => vector(size, (j) => entry(i, j)));
const lowerTriangle = (i, j) => (i === j ? positive() : i > j ? small() : "0");

const kinds = {
  peer() {
    const nodes = pick(["0", "1"], ["-1", "0", "1"], ["1/3", "1"], ["0", "2", "1"], ["-1/2", "1"]);
    return `c = [${nodes}]\nG = ${matrix(nodes.length, lowerTriangle)}`;
  },
  full: () =>
    `G = ${matrix(2, (i, j) => (i === j ? pick(positive(), small()) : small()))}\nB = ${matrix(2, small)}\nA = ${matrix(2, () => pick("0", "0", small()))}`,
  singular: () =>
    `G = [0, 0; ${small()}, ${positive()}]\nB = [0, 1; ${pick("0, 1", "-1/3, 4/3", "1/4, 3/4", "-1, 2")}]`,
  rungeKutta() {
    const weight = pick("1/2", "1/4", small());
    return `A = ${matrix(2, (i, j) => pick(lowerTriangle(i, j), lowerTriangle(i, j), small()))}\nb = [${weight}, 1 - (${weight})]`;
  },
  multistep() {
    const [root, first, second] = [pick("1/3", "0", "-1", small()), positive(), small()];
    return `alpha = [${root}, -1 - (${root}), 1]\nbeta = [1 - (${root}) - ${first} - (${second}), ${second}, ${first}]`;
  },
  // With B = I and A = Gᵀ, the eigenvalues on the axis lie on the circle or are mirror images in it.
  symmetric() {
    const [g, h] = [pick(positive(), "sqrt(2)"), small()];
    return `G = [${g}, ${h}; -(${h}), ${g}]\nB = ${pick("diag(1, 1)", "diag(1, -1)", "[1, 1; 0, 1]")}\nA = [${g}, -(${h}); ${h}, ${g}]`;
  },
  reducible() {
    const blocks = Array.from({ length: 3 }, () =>
      pick(
        ["1/2", "1", "1/2"],
        ["1/2", "-1", "-1/2"],
        [positive(), "1", "0"],
        [small(), "1/2", "0"],
        ["1", "1", "1"],
      ),
    );
    const entry = (k) => (i, j) => (i === j ? blocks[i][k] : i > j ? pick("0", small()) : "0");
    return ["G", "B", "A"].map((name, k) => `${name} = ${matrix(3, entry(k))}`).join("\n");
  },
  nearBoundary() {
    const gamma = `(${pick("1/4", "1/2", "1 - sqrt(2)/2")} + (${tiny()}))`;
    return pick(
      `A = [${gamma}, 0; 1 - 2*${gamma}, ${gamma}]\nb = [1/2, 1/2]`,
      `G = [1/2 + (${tiny()})]\nB = [1 + (${tiny()})]\nA = [1/2]`,
    );
  },
};

test("without weights or a witness, the script finds all that the core found", withSympy, async () => {
  const cases = [];
  for (const [kind, draw] of Object.entries(kinds)) {
    for (const text of Array.from({ length: rounds }, draw)) {
      const report = await check(text, { literal: true, search: false, angle: true });
      Object.assign(report.typed, { certificate: null, restrictedCertificate: null, witness: null });
      cases.push({ kind, text, report });
    }
    const verdicts = cases.filter((found) => found.kind === kind).map(({ report }) => report.verdict);
    assert.deepEqual(new Set(verdicts), new Set(["a-stable", "not-a-stable"]), kind);
  }
  const outcomes = runScripts(cases.map(({ report }) => exportScript(report, "sympy")));
  for (const [k, { text, report }] of cases.entries()) {
    const { status, lines, last } = outcomes[k];
    const context = [text, status, ...lines].join("\n");
    assert.equal(status, 0, context);
    assert.ok(
      last.startsWith(`CONFIRMED: the method as typed is ${report.typed.aStable ? "" : "not "}A-stable.`),
      context,
    );
  }
});
