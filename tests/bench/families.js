// The times of ranges of a parameter, of step ratios, and of a file with many methods.
import { check, checkAll, findExample, range } from "peerstab";

import { contractive, matrixText, range as upTo, seeded, table } from "./methods.js";
import { rounded, row } from "./speed.js";

const factorial = (n) => (n > 1 ? n * factorial(n - 1) : 1);

/** A = gI + N with the shift N, and R(z) of order s. The weights from the k-th on then sum to bᵀ(A - gI)ᵏ1. */
function singlyImplicit(s) {
  const binomial = (k, j) => factorial(k) / factorial(j) / factorial(k - j);
  const tail = (k) => upTo(k + 1).map((j) => `${binomial(k, j)}/${factorial(j + 1)}*(-g)^${k - j}`);
  const b = upTo(s).map((k) => `${tail(k).join("+")}-(${k + 1 < s ? tail(k + 1).join("+") : 0})`);
  const A = table(s, (i, j) => (i === j ? "g" : Number(i === j + 1)));
  return `${matrixText("A", A)}b = [${b.join(", ")}]\n`;
}

const parallel = (nodes) => `c = [${nodes.join(", ")}]\nG = g*eye(${nodes.length}) + 2/5*diag(c)\n`;
const equidistant = (s) => upTo(s).map((i) => `${2 * i - s + 1}/${s - 1}`);

async function seconds(work) {
  const start = performance.now();
  return [await work(), rounded((performance.now() - start) / 1000)];
}

export async function families() {
  const ranges = [
    ["the paper's, 4 stages", parallel(["-1", "-2/5", "2/5", "1"])],
    ...[5, 6, 7].map((s) => [`parallel, ${s} stages`, parallel(equidistant(s))]),
    ...[3, 4, 5, 6, 7, 8].map((s) => [`singly implicit, ${s} stages`, singlyImplicit(s)]),
  ];
  const interval = { parameter: "g", from: "0", to: "3" };
  await range(singlyImplicit(2), interval);
  row("Family", "Time, s", "Answer");
  row(...Array(3).fill("---"));
  for (const [name, text] of ranges) {
    const [{ summary }, time] = await seconds(() => range(text, interval));
    row(name, time, summary);
  }

  console.log();
  row("Method", "Time, s", "Proven ratio", "Refuted ratio");
  row(...Array(4).fill("---"));
  for (const s of [4, 5, 6, 7, 8])
    for (const name of [`parallel-${s}-variable`, `singly-implicit-${s}-variable`]) {
      const { text } = findExample(name);
      const [{ typed }, time] = await seconds(() => check(text, { stepRatios: true, search: false }));
      row(name, time, typed.stepRatios.proven, typed.stepRatios.refuted);
    }

  const random = seeded(1);
  const functions = upTo(100).map((k) => `function [G, B] = m${k}()\n${contractive(random, 4, 0)}end\n`);
  const [reports, time] = await seconds(() => checkAll(functions.join("\n"), { search: false }));
  console.log(`\nA MATLAB file with ${reports.length} methods of 4 stages, read and decided: ${time} s`);
}
