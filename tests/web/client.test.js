// The engine's client and the check session, against workers that the test plays itself.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate as settle } from "node:timers/promises";

import { importSource } from "./support/source.js";

const { EngineClient } = await importSource("engine/client.ts");
const { CheckSession } = await importSource("engine/check-session.ts");
const { ListSession } = await importSource("engine/list-session.ts");

class PlayedWorker {
  messages = [];
  terminated = false;
  postMessage = (message) => this.messages.push(message);
  terminate = () => (this.terminated = true);
  send = (data) => this.onmessage({ data });
  answer = (answer, spent = false) => this.send({ kind: "answer", answer, spent });
  crash = () => this.onerror({ message: "out of memory", preventDefault() {} });
  get calls() {
    return this.messages.filter(({ kind }) => kind === "call").map(({ inputs }) => inputs[0]);
  }
}

function setUp(t, maxWorkers) {
  t.mock.timers.enable({ apis: ["setTimeout"] });
  const workers = [];
  const client = new EngineClient(() => workers[workers.push(new PlayedWorker()) - 1], maxWorkers);
  return { client, workers, wait: () => t.mock.timers.tick(1000) };
}

test("one worker serves a queue, with checks first", async (t) => {
  const { client, workers } = setUp(t, 1);
  const answers = Promise.all([client.plot("a"), client.plot("b"), client.check("c")]);
  for (const answer of [1, 2, 3]) workers[0].answer(answer);
  assert.deepEqual(await answers, [1, 3, 2]);
  assert.deepEqual(
    workers.map(({ calls }) => calls),
    [["a", "c", "b"]],
  );
});

test("slow work never takes the last worker", (t) => {
  const { client, workers } = setUp(t, 2);
  client.design("slow");
  client.plot("waits");
  client.check("verdict");
  assert.deepEqual(
    workers.map(({ calls }) => calls),
    [["slow"], ["verdict"]],
  );
});

test("an aborted call that ends soon keeps its worker, and its answer goes nowhere", async (t) => {
  const { client, workers, wait } = setUp(t, 1);
  const controller = new AbortController();
  const events = [];
  const first = client.check(
    "old",
    {},
    { signal: controller.signal, onEvent: (event) => events.push(event) },
  );
  controller.abort();
  await assert.rejects(first, { name: "AbortError" });
  const second = client.check("new");
  workers[0].send({ kind: "event", event: "late" });
  workers[0].answer("for old");
  wait();
  workers[0].answer("for new");
  assert.equal(await second, "for new");
  assert.deepEqual([events, workers.length, workers[0].terminated], [[], 1, false]);
});

test("an aborted call that runs on loses its worker, whose successor need not compile", async (t) => {
  const { client, workers, wait } = setUp(t, 1);
  const controller = new AbortController();
  const calls = ["running", "queued"].map((text) => client.check(text, {}, { signal: controller.signal }));
  workers[0].send({ kind: "compiled", module: "module" });
  controller.abort();
  for (const call of calls) await assert.rejects(call, { name: "AbortError" });
  client.check("next");
  wait();
  assert.ok(workers[0].terminated);
  assert.deepEqual(workers[1].messages[0], { kind: "start", module: "module" });
  assert.deepEqual(workers[1].calls, ["next"]);
});

test("a crashed or spent worker is replaced for the next call", async (t) => {
  const { client, workers } = setUp(t, 1);
  const answers = Promise.all(["a", "b", "c"].map((text) => client.check(text)));
  workers[0].crash();
  workers[1].answer("limit", true);
  workers[2].answer("fine");
  const [crashed, ...others] = await answers;
  assert.equal(crashed.error.kind, "internal");
  assert.match(crashed.error.message, /out of memory/);
  assert.deepEqual(others, ["limit", "fine"]);
  assert.deepEqual(
    workers.map(({ terminated }) => terminated),
    [true, true, false],
  );
});

test("a worker that cannot be made is an error report", async () => {
  const client = new EngineClient(() => assert.fail("refused"));
  assert.match((await client.check("a")).error.message, /could not start: refused/);
});

test("a session drops its verdict at the first keystroke, and checks only after the last", async (t) => {
  const { client, workers, wait } = setUp(t, 1);
  const session = new CheckSession(client, () => {});
  session.check("a");
  workers[0].answer({ verdict: "a-stable" });
  await settle();
  assert.equal(session.state.report.verdict, "a-stable");
  session.checkSoon("ab");
  assert.deepEqual(session.state, { phase: "running" });
  session.checkSoon("abc");
  wait();
  assert.deepEqual(workers[0].calls, ["a", "abc"]);
});

test("an answer that arrives just before the text changes is not shown", async (t) => {
  const { client, workers } = setUp(t, 1);
  const session = new CheckSession(client, () => {});
  session.check("old");
  workers[0].answer({ verdict: "a-stable" });
  session.check("new");
  await settle();
  assert.deepEqual(session.state, { phase: "running" });
});

test("an early verdict survives cancelling and a crash", async (t) => {
  const { client, workers } = setUp(t, 2);
  const session = new CheckSession(client, () => {});
  const report = { verdict: "a-stable" };
  const start = () => {
    session.check("a");
    workers.at(-1).send({ kind: "event", event: { kind: "report", report } });
  };
  start();
  session.cancel();
  assert.deepEqual(session.state, { phase: "cancelled", report });
  start();
  workers.at(-1).crash();
  await settle();
  assert.deepEqual([session.state.report, session.state.error.kind], [report, "internal"]);
});

function startList(t) {
  const { client, workers, wait } = setUp(t, 1);
  const session = new ListSession(client, () => {});
  const emit = (event) => workers[0].send({ kind: "event", event });
  session.list("old", { angle: true });
  emit({ kind: "methods", methods: [{ name: "a" }, { name: "b" }] });
  emit({ kind: "result", index: 0, report: "on a" });
  return { session, workers, emit, wait, rows: [{ name: "a", result: "on a" }, { name: "b" }] };
}

test("a list fills without a search, and choosing a method does not start it again", (t) => {
  const { session, workers, rows } = startList(t);
  session.list("old", { method: "b" });
  assert.deepEqual(session.state, { phase: "running", rows });
  const [, options] = workers[0].messages.at(-1).inputs;
  assert.deepEqual([workers[0].calls, options.search, options.angle], [["old"], false, undefined]);
});

test("a list drops its rows at the first keystroke, and takes no late ones", async (t) => {
  const { session, workers, emit, wait } = startList(t);
  session.list("new", {}, true);
  emit({ kind: "result", index: 1, report: "on b" });
  workers[0].answer({ format: 1, reports: [] });
  await settle();
  assert.deepEqual(session.state, { phase: "running", rows: [] });
  wait();
  assert.deepEqual(workers[0].calls, ["old", "new"]);
});

test("a list that is cancelled keeps its rows", (t) => {
  const { session, rows } = startList(t);
  session.cancel();
  assert.deepEqual(session.state, { phase: "cancelled", rows });
});

test("a list whose worker crashes keeps its rows, and says why", async (t) => {
  const { session, workers, rows } = startList(t);
  workers[0].crash();
  await settle();
  assert.deepEqual([session.state.rows, session.state.error.kind], [rows, "internal"]);
});
