import assert from "node:assert/strict";
import { test } from "node:test";

import { examples, findExample } from "peerstab";

import { growingGrid, largestError, roughGrid } from "./support/variable-steps.js";

/** c and G as they stand in the text, so that not even the reader is shared. */
function methodOf({ text }) {
  const [, nodes, isDiagonal, table] = /^c = \[(.*)\]\nG = (?:(diag)\(|\[)([^\])]*)/m.exec(text);
  const entries = (list) => list.split(",").map((entry) => entry.trim());
  const c = entries(nodes);
  if (!isDiagonal) return { c, G: table.split(";").map(entries) };
  return { c, G: entries(table).map((entry, i) => c.map((_, j) => (i === j ? entry : "0"))) };
}

const ratioOf = ({ source }) => Number(/--step-ratio (\S+)/.exec(source)[1]);
const growing = (ratio) => growingGrid(ratio, 1e-12, 0.01);

for (const example of examples.filter(({ name }) => name.endsWith("-variable"))) {
  const [method, ratio] = [methodOf(example), ratioOf(example)];

  test(`${example.name} keeps its order on a rough grid, and bears steadily growing steps`, (t) => {
    const order = method.c.length - 1;
    // Higher orders need longer steps to stay clear of rounding errors.
    const step = 0.0025 * 1.45 ** (order + 1);
    const [coarse, fine] = [4 * step, step].map((size) => largestError(method, roughGrid(ratio, size, 30)));
    const observed = Math.log2(coarse / fine) / 2;
    t.diagnostic(`order ${observed.toFixed(2)}`);
    // A small error constant lets the next order show.
    assert.ok(observed > order - 0.1 && observed < order + 1.3, `order ${observed}`);
    assert.ok(largestError(method, growing(ratio)) < 1e-8);
  });
}

for (const name of ["singly-implicit-7", "singly-implicit-8", "parallel-6"]) {
  test(`${name}, made for constant steps, blows up on steps that its counterpart bears`, () => {
    const method = methodOf(findExample(name));
    const steps = growing(ratioOf(findExample(`${name}-variable`)));
    assert.ok(
      largestError(
        method,
        steps.map(() => 0.01),
      ) < 1e-6,
    );
    assert.ok(largestError(method, steps) > 1);
  });
}
