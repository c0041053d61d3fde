import assert from "node:assert/strict";
import { test } from "node:test";

import { check, design, findExample } from "peerstab";

import { peerstab } from "./support/command.js";

const reportOf = (text) => check(text, { search: false });
const figuresOf = async (text) => (await reportOf(text)).typed.figures;

test("the figures of the trapezoidal rule and of BDF2 are those of the textbooks", async () => {
  assert.deepEqual(await figuresOf("c = [1]\nG = [1/2]\nB = [1]\nA = [1/2]"), {
    damping: "0",
    degree: 3,
    errorConstant: "0.0833",
    stageError: "0.0833",
    largestCoefficient: "1",
    nodeGap: null,
  });
  const bdf2 = "G = [0, 0; 0, 2/3]\nB = [0, 1; -1/3, 4/3]";
  const figures = { damping: "0.333", degree: 3, errorConstant: "0.333", largestCoefficient: "1.33" };
  assert.deepEqual(await figuresOf(`c = [0, 1]\n${bdf2}`), { ...figures, stageError: "0.222", nodeGap: "1" });
  assert.deepEqual(await figuresOf(bdf2), { ...figures, stageError: null, nodeGap: null });
});

test("the verifier and the designer, which share no code for them, agree on the figures", async () => {
  const made = await design({ kind: "singly-implicit", stages: 4, effort: 0.1 });
  const { degree, ...figures } = await figuresOf(made.text);
  assert.equal(degree, 4);
  for (const [name, value] of Object.entries(made.figures)) {
    assert.ok(Math.abs(figures[name] / value - 1) < 0.006, name);
  }
});

test("figures that make no sense are null", async () => {
  assert.equal(await figuresOf(findExample("radau-iia-2").text), null);
  const noEigenvalueOne = await figuresOf("G = [1]\nB = [1/2]");
  assert.deepEqual([noEigenvalueOne.damping, noEigenvalueOne.errorConstant], [null, null]);
  const inconsistent = await figuresOf("c = [1]\nG = [2]\nB = [1]");
  assert.deepEqual([inconsistent.damping, inconsistent.errorConstant], ["0", null]);
  const twiceOne = await figuresOf("G = [1, 0; 0, 1]\nB = [1, 0; 0, 1]");
  assert.deepEqual([twiceOne.damping, twiceOne.errorConstant], ["1", null]);
});

test("rounded digits have the figures of the method they stand for", async () => {
  const { method, figures } = (await reportOf(findExample("parallel-3").text)).typed;
  const digits = (entry) => Number(entry.split("/").reduce((top, bottom) => top / bottom)).toFixed(12);
  const table = (rows) => rows.map((row) => row.map(digits).join(", ")).join("; ");
  const text = `c = [${method.c}]\nG = [${table(method.G)}]\nB = [${table(method.B)}]`;
  assert.deepEqual((await reportOf(text)).restored.figures, figures);

  const { stdout } = peerstab(["check", "-", "--no-search"], { input: text });
  assert.equal(stdout.match(/Figures, estimated:/g).length, 1);
  assert.ok(stdout.includes(`Error constant: ${figures.errorConstant} `), stdout);
});
