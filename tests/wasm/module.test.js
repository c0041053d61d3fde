import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check, PeerstabError, structure } from "peerstab";
import { getEngine } from "peerstab/engine";

import { root } from "../../wasm/tools/shell.js";
import { execute } from "./support/command.js";
import { methods } from "./support/methods.js";

test("check gives the certificate of the paper's parallel method", async () => {
  const { verdict, typed } = await check(methods.given);
  assert.equal(verdict, "a-stable");
  assert.deepEqual([typed.order, typed.certificate.rank, typed.certificate.Z[0][1]], [2, 3, "145/24"]);
  assert.equal((await structure({ method: typed.method, weights: typed.certificate })).rank, 3);
});

test("options reach the core", async () => {
  assert.equal((await check(methods.searched, { search: false })).typed.certificate, null);
  assert.equal((await check(methods.rounded, { literal: true })).verdict, "not-a-stable");
  const { angle } = (await check(methods.bdf3, { angle: true })).typed;
  assert.ok(Number(angle.lower) <= 86.032367 && 86.032366 <= Number(angle.upper));
});

test("bad input rejects with its place", async () => {
  await assert.rejects(check(methods.badInput), (error) => {
    assert.ok(error instanceof PeerstabError && error instanceof Error);
    assert.deepEqual([error.line, error.kind], [2, "input"]);
    assert.ok(error.column >= 6 && error.column <= 8);
    return /zero/.test(error.message);
  });
  await assert.rejects(check(undefined), TypeError);
  await assert.rejects(check(methods.given, { tolerance: "small" }), PeerstabError);
  await assert.rejects(check(" ".repeat(40 * 2 ** 20)), /limit/);
});

test("half a surrogate pair in a comment does not swallow the line break after it", async () => {
  const { typed } = await check("G = [0]\nB = [1]\n# \ud83d\nA = [1]");
  assert.deepEqual(typed.method.A, [["1"]]);
});

test("the verdict arrives as an event before the search ends", async () => {
  const events = [];
  const report = await check(methods.searched, {}, (event) => events.push(event));
  const early = events.find(({ kind }) => kind === "report").report;
  assert.deepEqual([early.verdict, early.typed.certificate], ["a-stable", null]);
  assert.equal(report.typed.certificate.source, "search");
});

test("a listener that throws cancels the call, and a new engine takes over", async () => {
  const engine = await getEngine();
  const reason = new Error("enough");
  const cancel = () => {
    throw reason;
  };
  assert.throws(() => engine.check(methods.searched, {}, cancel), reason);
  assert.equal(engine.check(methods.given).error.kind, "internal");
  assert.notEqual(await getEngine(), engine);
  assert.equal((await check(methods.given)).verdict, "a-stable");
});

test("a check that is waiting for the engine survives the cancellation of another", async () => {
  const cancelled = check(methods.searched, {}, () => assert.fail("cancelled"));
  const waiting = check(methods.given);
  await assert.rejects(cancelled, /cancelled/);
  assert.equal((await waiting).verdict, "a-stable");
});

test("a time limit ends as undecided with its reason, and the next check works", async () => {
  const report = await check(methods.depthTwo, { search: false, timeLimit: 1e-9 });
  assert.equal(report.verdict, "undecided");
  assert.match(report.typed.limit, /time/i);
  assert.equal((await check(methods.depthTwo, { search: false })).verdict, "a-stable");
});

test("10,000 checks leave the heap flat", async () => {
  const engine = await getEngine();
  const cheap = [methods.trapezoidal, methods.explicitEuler, methods.badInput, "G = [1, 2; 3"];
  const costly = [methods.given, methods.searched, methods.squareRoot, methods.bdf3, methods.rounded];
  const round = () => {
    for (const text of costly) engine.check(text, {}, () => {});
    for (let i = costly.length; i < 1000; i++) engine.check(cheap[i % cheap.length], {}, () => {});
    return engine.memory();
  };
  const warm = round();
  const last = Array.from({ length: 10 }, round).at(-1);
  assert.equal(last.size, warm.size);
  // The smallest allocation, lost once in each round of costly checks, would come to 160 bytes.
  assert.ok(last.inUse - warm.inUse < 160, `the heap grew by ${last.inUse - warm.inUse} bytes`);
});

test("the examples in the manual print what their comments say", () => {
  const manual = readFileSync(new URL("../../docs/api.md", import.meta.url), "utf8");
  const blocks = [...manual.matchAll(/```js\n([^`]*)```/g)].map(([, code]) => code);
  assert.ok(blocks.length > 0);
  for (const code of blocks) {
    const { stdout, stderr } = execute(process.execPath, ["--input-type=module", "-e", code], { cwd: root });
    assert.equal(stdout + stderr, `${/\/\/ (.*)/.exec(code)[1]}\n`);
  }
});

test("a resumable check goes on from its verdict, and only from that of the same method", async () => {
  const text = "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)";
  await check(text, { search: false, resumable: true });
  // No decision can be made in this time.
  const hurried = { timeLimit: 1e-9, resumable: true };
  assert.deepEqual(await check(text, hurried), await check(text));
  for (const [other, options] of [
    [text, { resumable: false }],
    [text, { tolerance: "1e-3" }],
    [text.replace("5/11", "5/12"), {}],
  ]) {
    assert.equal((await check(other, { ...hurried, ...options })).verdict, "undecided");
  }
  assert.equal((await check(text, { tolerance: "1e-3", resumable: true })).verdict, "a-stable");
});
