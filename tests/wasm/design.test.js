import assert from "node:assert/strict";
import { test } from "node:test";

import { check, design } from "peerstab";

test("a design comes with progress, figures and text that verifies", async () => {
  const events = [];
  const result = await design({ kind: "diagonally-implicit", stages: 3, seed: 4 }, (event) =>
    events.push(event),
  );
  assert.deepEqual([...new Set(events.map(({ phase }) => phase))], ["search", "round", "certify"]);
  assert.equal(result.command, "peerstab construct diagonally-implicit --stages 3 --seed 4");
  assert.ok(result.figures.damping <= 0.9 && result.figures.nodeGap >= 0.1);

  const { typed } = await check(result.text, { search: false });
  assert.deepEqual(typed.method, result.method);
  assert.equal(typed.weights.accepted, true);
  assert.deepEqual(result.certificate, { depth: typed.certificate.depth, rank: typed.certificate.rank });
});

test("a design states its proven step ratio, which is at least the one asked for", async () => {
  const request = { kind: "parallel", stages: 4, effort: 0.2 };
  const [plain, asked] = [await design(request), await design({ ...request, stepRatio: "7/3" })];
  assert.ok(plain.stepRatio >= 1 && plain.stepRatio < 7 / 3, plain.stepRatio);
  assert.ok(asked.stepRatio >= 7 / 3, asked.stepRatio);
  assert.match(asked.command, / --step-ratio 7\/3 /);
  for (const { text, stepRatio } of [plain, asked]) assert.ok(text.includes(`to r = ${stepRatio}.\n`));
});

test("fixed nodes are read exactly, and give the number of stages", async () => {
  for (const nodes of ["-1, 0.1, 1", "[-1, 1/10, 1]", "-1;1/10;1"]) {
    const { method, command } = await design({ kind: "parallel", nodes, effort: 0.5 });
    assert.deepEqual(method.c, ["-1", "1/10", "1"]);
    assert.equal(
      command,
      'peerstab construct parallel --stages 3 --seed 1 --effort 0.5 --nodes="-1, 1/10, 1"',
    );
  }
});

test("nodes that had to be rounded are said to be so", async () => {
  const { notes, text } = await design({ kind: "parallel", nodes: "cos(1), 1" });
  assert.match(notes.join(), /nodes are rounded/);
  assert.match(text, /^# Some nodes are rounded/m);
  assert.deepEqual((await design({ kind: "parallel", nodes: "sqrt(2)/2, 1" })).notes, []);
});

test("a bad request is refused with its cause", async () => {
  const refusals = [
    [{ kind: "explicit", stages: 3 }, /kind must be/],
    [{}, /stages/],
    [{ stages: 2.5 }, /whole number from 1 to 8/],
    [{ stages: "3" }, /must be a number/],
    [{ stages: 3, seed: -1 }, /seed/],
    [{ stages: 3, effort: 1e9 }, /effort/],
    [{ stages: 3, nodes: "0, 1" }, /number of nodes/],
    [{ nodes: "1/2, 0.5" }, /distinct/],
    [{ nodes: "0, 1; 2, 3" }, /one list/],
    [{ nodes: "" }, /nodes/],
    [{ nodes: [0, 1] }, /must be text/],
    [{ stages: 3, stepRatio: 1.5 }, /step ratio must be text/],
    [{ stages: 3, stepRatio: "large" }, /one number/],
    [{ stages: 3, stepRatio: "3/0" }, /one number/],
    [{ stages: 3, stepRatio: "1" }, /above 1/],
    [{ stages: 3, stepRatio: "10.5" }, /at most 10/],
  ];
  for (const [request, message] of refusals) {
    await assert.rejects(design({ kind: "parallel", ...request }), { message }, JSON.stringify(request));
  }
  await assert.rejects(design({ kind: "parallel", nodes: "0, x, 1" }), { line: 1, column: 4 });
});

test("a listener that throws cancels the search, and the next one works", async () => {
  const cancel = () => {
    throw new Error("enough");
  };
  await assert.rejects(design({ kind: "singly-implicit", stages: 8, effort: 1000 }, cancel), /enough/);
  assert.deepEqual((await design({ kind: "parallel", stages: 1 })).method.G, [["1"]]);
});
