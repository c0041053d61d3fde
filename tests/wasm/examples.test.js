import assert from "node:assert/strict";
import { test } from "node:test";

import { check, examples, findExample } from "peerstab";

import { peerstab } from "./support/command.js";
import { observedOrder } from "./support/prothero-robinson.js";

const designed = examples.filter(({ group }) => group === "designed");

/** The verdict, then facts about the analysis that it speaks of. */
const expected = {
  "parallel-3": ["a-stable", { order: 2, source: "given", rank: 3 }],
  "parallel-4": ["a-stable", { order: 3, source: "given", rank: 6 }],
  "singly-implicit-3": ["a-stable", { order: 2, source: "given", rank: 3 }],
  "singly-implicit-4": ["a-stable-within-rounding", { order: 3, rank: 6 }],
  "depth-2": ["a-stable", { depth: 2 }],
  "just-outside": ["not-a-stable", { zeroStable: true }],
  "not-zero-stable": ["a-stable", { zeroStable: false }],
  "implicit-euler": ["a-stable", { lStable: true, source: "given" }],
  trapezoidal: ["a-stable", { lStable: false, source: "given", rank: 0 }],
  "bdf-2": ["a-stable", { lStable: true, zeroStable: true }],
  "bdf-3": ["not-a-stable", { zeroStable: true }],
  "radau-iia-2": ["a-stable", { lStable: true }],
  "gauss-2": ["a-stable", { lStable: false }],
};

test("the catalogue has distinct names and every promised method", () => {
  const names = examples.map(({ name }) => name);
  const promised = [5, 6, 7, 8, ...[4, 5, 6, 7, 8].map((s) => `${s}-variable`)].flatMap((s) => [
    `singly-implicit-${s}`,
    `parallel-${s}`,
  ]);
  assert.deepEqual(names.toSorted(), [...Object.keys(expected), ...promised].toSorted());
  assert.equal(findExample("no-such-method"), undefined);
});

for (const [name, [verdict, facts]] of Object.entries(expected)) {
  test(`${name} shows what it is there for`, async () => {
    const report = await check(findExample(name).text);
    assert.equal(report.verdict, verdict);
    const analysis = report.restored ?? report.typed;
    const found = { ...analysis, ...analysis.certificate };
    for (const [key, value] of Object.entries(facts)) assert.equal(found[key], value, key);
  });
}

for (const { name, text } of designed) {
  const [, shape, digit, variable] = /^(.*)-(\d)(-variable)?$/.exec(name);
  // variable-steps.test.js integrates with the others.
  const more = variable ? "" : ", and shows its order on the Prothero-Robinson problem";
  test(`${name} is certified${more}`, async () => {
    const order = Number(digit) - 1;
    const { verdict, typed } = await check(text, { search: false });
    assert.equal(verdict, "a-stable");
    assert.deepEqual(
      [typed.shape, typed.order, typed.lStable, typed.zeroStable, typed.weights.accepted],
      [shape, order, true, true, true],
    );
    for (const lambda of variable ? [] : [-1n, -(10n ** 9n)]) {
      const observed = observedOrder(typed.method, lambda);
      assert.ok(Math.abs(observed - order) < 0.1, `order ${observed} at λ = ${lambda}`);
    }
  });
}

test("the Prothero-Robinson check notices a wrong coefficient", async () => {
  const { method } = (await check(findExample("parallel-4").text)).typed;
  assert.ok(Math.abs(observedOrder(method, -(10n ** 9n)) - 3) < 0.1);
  method.G[0][0] = "400001/1000000";
  assert.ok(observedOrder(method, -(10n ** 9n)) < 1.5);
});

// The longer searches take minutes together. wasm/tools/design-examples.js repeats them all.
for (const { name, source, text } of designed.filter(({ name }) => !/-[78]|[56]-variable/.test(name))) {
  test(`the command of ${name} makes that method, which meets the designer's aims`, async () => {
    const [, ...args] = source.match(/(?:[^ "]|"[^"]*")+/g).map((word) => word.replaceAll('"', ""));
    const { status, stdout, stderr } = peerstab([...args, "--json"]);
    assert.equal(status, 0, stderr);
    const made = JSON.parse(stdout);
    assert.deepEqual(made.method, (await check(text, { search: false })).typed.method);
    // The solver proposes the proof for the step ratios, so its last digit may vary like the weights.
    const [claim, ratio] = /to r = (\S+)\.$/m.exec(text);
    assert.ok(Math.abs(made.stepRatio / ratio - 1) < 0.01, made.stepRatio);
    const head = made.text.slice(0, made.text.indexOf("\nZ =")).replace(/to r = .*/, claim);
    assert.ok(text.includes(head), "the same figures");

    assert.equal(made.method.c.at(-1), "1");
    for (const [top, bottom = 1] of made.method.c.map((node) => node.split("/"))) {
      assert.ok(Math.abs(top / bottom) <= 2);
    }
    assert.ok(made.figures.damping <= 0.9 && made.figures.nodeGap >= 0.1);
  });
}
