import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import { check, construct, findExample, PeerstabError } from "peerstab";

import { constructKinds } from "../../wasm/lib/cli/construct-kinds.js";
import { root } from "../../wasm/tools/shell.js";
import { folderWith, peerstab } from "./support/command.js";

const parallel3 = "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)";
const compact3 = `Echeck = [0, 3/2, -3/14*sqrt(91); 0, 0, 24/35*sqrt(35); 0, 0, 0]
X = diag(0, 0, -174/175)`;
const compact4 = `Echeck = [0, 1.828746674, -2.100327482, -0.0374802335; 0, 0, 1.159613679, 0.0397218240;
          0, 0, 0, 1.105306335; 0, 0, 0, 0]
M11 = [1.124278133, -0.2749000029; *, 0.3724460117]
Xdiagonal = [-0.845690710, -0.7361686650]
c1 = -0.889874593986289
cs = 1`;

const valueOf = (fraction) =>
  fraction
    .split("/")
    .map(Number)
    .reduce((top, bottom) => top / bottom);
const shown = ({ steps }, name) =>
  steps.flatMap(({ matrices }) => matrices).find((item) => item.name === name);

/** Read afresh, the text must be the same method, and its weights must be accepted as they stand. */
async function assertProven({ text, method }) {
  const { verdict, typed, restored } = await check(text, { search: false });
  assert.equal(verdict, "a-stable");
  assert.equal(restored, null);
  assert.equal(typed.weights.accepted, true);
  assert.ok(typed.order >= typed.method.G.length - 1);
  if (method) assert.deepEqual(typed.method, method);
  return typed;
}

for (const request of [
  { kind: "general", stages: 1 },
  { kind: "general", stages: 12 },
  { kind: "general", nodes: ["-1", "sqrt(2)/2", 1], What: "diag(1, 2, 3)" },
  { kind: "parametrised", nodes: "0, 1", M11tilde: "0, 0; 0, 1/2", M12tilde: "0, 0; 1/10, 0", kappa: -1 },
  { kind: "transform", text: parallel3, q: "1, 1/2, -1" },
  { kind: "z-free", text: compact3, nodes: "0, 1/2, 1" },
  { kind: "decode", text: compact3 },
  { kind: "decode", text: compact4 },
  { kind: "singly-implicit-family", eta: "2.1", e12: "1.7" },
  { kind: "parallel-family", q1: "2.7", d22: "1.2" },
  { kind: "recover", Gtilde: "3/5, 0, -1/25; 1/5, 3/5, 1/5; 0, 1/5, 3/5" },
  { kind: "linear-family", g0: "3/5" },
]) {
  test(`the text of ${JSON.stringify(request).slice(0, 70)} is proven by its own weights`, async () => {
    const answer = await construct(request);
    assert.equal((await assertProven(answer)).zeroStable, answer.zeroStable);
  });
}

test("the families give the paper's methods by default", async () => {
  const parallel = await construct({ kind: "parallel-family" });
  assert.deepEqual(parallel.method, (await check(parallel3)).typed.method);
  assert.deepEqual(shown(parallel, "q2").value, [["17/4"]]);
  const { method, approximate } = await construct({ kind: "singly-implicit-family" });
  assert.deepEqual(method.c, ["-1", "25/12 - 1/4*sqrt(65)", "1"]);
  assert.equal(approximate, null);
});

test("ten digits give the paper's 4-stage method, from the slack or from X", async () => {
  const fromSlack = await construct({ kind: "decode", text: compact4 });
  const X = shown(fromSlack, "X").value.map((row) => row.map((entry) => Number(entry).toPrecision(10)));
  const fromX = await construct({ kind: "decode", text: compact4.replace(/^(M11|Xdiagonal).*/gm, ""), X });
  const printed = [
    [-0.889874593986289, 0.522100340305431, -0.297184898847891, 1],
    [0.5544770574, 0, 0, 0],
    [1.24972444, 0.5544770574, 0, 0],
    [0.5816903621, -0.1016593761, 0.5544770574, 0],
    [1.591284531, 0.2616450399, -0.1745521833, 0.5544770574],
  ].flat();
  for (const answer of [fromSlack, fromX]) {
    const { c, G } = answer.method;
    [c, ...G].flat().forEach((entry, k) => assert.ok(Math.abs(valueOf(entry) - printed[k]) < 1e-7, entry));
    assert.match(answer.text, /^# Approximate: The input is rounded/m);
    assert.equal(shown(answer, "LH").approximate, true);
    assert.equal(answer.certificate.rank, 6);
  }
});

test("the text of encode leads back by both ways", async () => {
  for (const text of [
    parallel3,
    findExample("parallel-4").text,
    "c = [0, 1/2, 1]\nG = [1/2, 0, 0; 1/4, 2/5, 0; 1/4, 1/3, 1/2]",
  ]) {
    const encoded = await construct({ kind: "encode", text });
    for (const kind of ["decode", "z-free"]) {
      const { method } = await construct({ kind, text: encoded.text });
      assert.deepEqual(method, (await check(text)).typed.method);
    }
  }
});

test("a rounded method is restored before it is encoded", async () => {
  const { text } = await construct({ kind: "encode", text: findExample("singly-implicit-4").text });
  assert.match(text, /^# Approximate: The method is rounded/m);
  const { method } = await construct({ kind: "decode", text });
  assert.ok(Math.abs(valueOf(method.G[3][0]) - 1.591284531) < 1e-6);
});

test("names may be spelt as in the paper", async () => {
  const text = `${compact3.replace("X", "Xcheck")}\nc_1 = 0\nc_s = 2`;
  const { method } = await construct({ kind: "decode", text });
  assert.deepEqual([method.c[0], method.c[2], method.G[0][0]], ["0", "2", "2/5"]);
  await assert.rejects(construct({ kind: "decode", text: `${text}\nc1 = 1` }), /c1 is defined twice/);
});

test("the range of g0 has opposite verdicts at each end", async () => {
  const messages = [];
  const { ranges } = await construct({ kind: "linear-range" }, ({ message }) => messages.push(message));
  const [{ lower, upper }] = ranges;
  assert.deepEqual(
    [lower, upper].map(({ stable }) => Number(stable).toFixed(7)),
    ["0.5475534", "1.2607550"],
  );
  assert.match(messages.join(" "), /Bracketing/);
  for (const [side, verdict] of Object.entries({ stable: "a-stable", unstable: "not-a-stable" })) {
    for (const g of [lower[side], upper[side]]) {
      const text = `c = [-1, -2/5, 2/5, 1]\ng = ${g}\nG = diag(g - 2/5, g - 4/25, g + 4/25, g + 2/5)`;
      assert.equal((await check(text, { search: false, literal: true })).verdict, verdict);
    }
  }
});

test("a method that is not zero-stable comes with a warning", async () => {
  const { zeroStable, text } = await construct({ kind: "linear-family", nodes: "0, 1", g0: 2, g1: 0 });
  assert.equal(zeroStable, false);
  assert.match(text, /^# Warning: it is not zero-stable/m);
});

test("the parts give their matrices as text", async () => {
  const textOf = async (request) => (await construct(request)).text.replace(/\s+/g, " ");
  assert.match(
    await textOf({ kind: "kernel", stages: 3 }),
    /K1 = \[0, 0, -2; 0, 1, 0; -2, 0, 0\] K2 = diag\(0, 0, 1\)/,
  );
  assert.match(await textOf({ kind: "preimage", stages: 2, M11: 4 }), /X = \[0, 2; 2, 0\]/);
  assert.match(
    await textOf({ kind: "vandermonde", nodes: "2, 5" }),
    /LV = \[1, 0; 1, 3\] UV = \[1, 2; 0, 1\]/,
  );
  assert.match(await textOf({ kind: "sylvester", H: "0, 1; -1, 0" }), /distinct = 2 real = 0/);
  assert.match(await textOf({ kind: "triangular", H: "3, 1; -1, 1" }), /LH = \[2, 0; -1, 2\]/);
  const Gtilde = "1, 0; 1, 2";
  assert.match(await textOf({ kind: "parallel-conditions", Gtilde }), /roots = \[0, 1\] diagonal = \[1, 2\]/);
  assert.match(await textOf({ kind: "parallel-conditions", Gtilde, nodes: "0, 2" }), /does not vanish/);
});

test("a refusal names the step and the condition, and keeps the steps before it", async () => {
  await assert.rejects(construct({ kind: "decode", Echeck: "0, 1, 0; 0, 0, 2; 0, 0, 0" }), (error) => {
    assert.ok(error instanceof PeerstabError);
    assert.match(error.message, /^Step 2.*not real/);
    assert.deepEqual(error.steps.map(({ title }) => title.split(",")[0]).slice(-2), ["Step 1", "Step 2"]);
    return true;
  });
});

test("bad parameters are named", async () => {
  for (const [request, message] of [
    [{ kind: "magic" }, /one of general/],
    [{ kind: "general" }, /give the nodes/],
    [{ kind: "general", nodes: "0, 1, 0" }, /nodes 1 and 3 are both 0/],
    [{ kind: "general", nodes: "0, 1/0" }, /^in nodes/],
    [{ kind: "general", nodes: [0, 0.5] }, /must be text/],
    [{ kind: "general", stages: 33 }, /from 1 to 32/],
    [{ kind: "general", stages: 2, eta: 2 }, /no parameter eta/],
    [{ kind: "general", stages: 2, Wtilde: "1, 2; 2, 1" }, /not positive definite/],
    [{ kind: "general", stages: 3, Wtilde: "1, 0; 0, 1" }, /must be 3 by 3/],
    [{ kind: "general", text: "c = [0, 1]\nW = diag(1, 2)" }, /Wtilde/],
    [{ kind: "decode", text: "X = 1" }, /Echeck is missing/],
    [{ kind: "decode", text: compact3.replace("X", "Y") }, /Y is not used/],
    [{ kind: "parallel-family", q2: 1, d22: 1 }, /both given/],
    [{ kind: "linear-family", g0: 2 }, /not A-stable/],
    [{ kind: "encode", text: "c = [1]\nG = [-1]" }, /not A-stable/],
  ]) {
    await assert.rejects(construct(request), { kind: "input", message }, JSON.stringify(request));
  }
  await assert.rejects(construct({ kind: "general", text: "c = [0, 1]\nWtilde = [1, 2]" }), { line: 2 });
  await assert.rejects(construct({ kind: "linear-range", timeLimit: 1e-9 }), { kind: "limit" });
});

test("the command offers every kind and every parameter of the core", async () => {
  const listed = (request, lead) =>
    construct(request).catch(({ message }) => message.split(lead)[1]?.split(", ") ?? []);
  assert.deepEqual((await listed({ kind: "" }, "one of ")).sort(), Object.keys(constructKinds).sort());
  for (const [kind, { flags }] of Object.entries(constructKinds)) {
    const names = await listed({ kind, unknown: 1 }, "it has ");
    assert.deepEqual(names.map((name) => (name === "c" ? "nodes" : name)).sort(), [...flags].sort(), kind);
  }
});

test("the command decodes a file, and its steps are comments", async (t) => {
  const cwd = folderWith(t, { "form.txt": `${compact3}\nc1 = 0\ncs = 1\n` });
  const { status, stdout } = peerstab(["construct", "decode", "form.txt", "--c1", "-1", "--steps"], { cwd });
  assert.equal(status, 0);
  assert.match(stdout, /# Step 1[^]*Hcheck[^]*# Step 2[^]*LH[^]*# Step 3[^]*# Step 4[^]*# Step 5/);
  assert.equal((await assertProven({ text: stdout })).method.c[0], "-1");
});

test("the command refuses on standard error, with the exit code 2", () => {
  for (const [args, input, message] of [
    [["singly-implicit-family", "--e12", "1", "--steps"], "", /# A threefold[^]*e13² must not be negative/],
    [["decode", "-"], "Echeck = [0, 1; 0, 0]\nX = [1, ?]", /standard input:2:\d+/],
    [["general", "--eta", "2"], "", /--eta/],
    [["parallel"], "", /--stages or --nodes/],
    [[], "", /Choose from parallel/],
  ]) {
    const { status, stdout, stderr } = peerstab(["construct", ...args], { input });
    assert.deepEqual([status, stdout], [2, ""], stderr);
    assert.match(stderr, message);
  }
});

test("the command reaches the designer, and --json gives the library's answer", async () => {
  const { stdout } = peerstab(["construct", "singly-implicit", "--stages", "2", "--seed", "3"]);
  assert.equal((await assertProven({ text: stdout })).shape, "singly-implicit");
  const answer = JSON.parse(peerstab(["construct", "general", "--nodes", "-1,0,1", "--json"]).stdout);
  assert.deepEqual(answer, await construct({ kind: "general", nodes: [-1, 0, 1] }));
});

test("the manual's commands run, and print what it says", () => {
  const manual = readFileSync(join(root, "docs/constructions.md"), "utf8");
  const commands = [...manual.matchAll(/^ {4}(\$ )?peerstab (construct [a-z].*)\n/gm)];
  assert.ok(commands.length > 10);
  for (const { 0: line, 1: prompt, 2: command, index } of commands) {
    const args = command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
    const { status, stdout, stderr } = peerstab([...args, "--quiet"]);
    const output = manual.slice(index + line.length).split("\n\n")[0];
    if (prompt) assert.equal((stdout + stderr).trim(), output.replace(/^ {4}/gm, ""));
    else assert.equal(status, 0, command + stderr);
  }
});

test("a refused member of a family comes as text, where its parameters define a method", async () => {
  const memberOf = (request) => construct(request).then(assert.fail, (error) => error.member);
  const linear = await check(
    await memberOf({ kind: "linear-family", nodes: "-1, -2/5, 2/5, 1", g1: "2/5", g0: "1/2" }),
  );
  assert.deepEqual([linear.verdict, linear.typed.method.G[0][0]], ["not-a-stable", "1/10"]);
  // Only its weight W is indefinite.
  const { typed } = await check(await memberOf({ kind: "singly-implicit-family", eta: "14/5", e12: "2" }), {
    search: false,
  });
  assert.deepEqual([typed.order, ...typed.method.G.map((row, i) => row[i])], [2, "5/14", "5/14", "5/14"]);
  assert.equal(await memberOf({ kind: "singly-implicit-family", eta: "6/5", e12: "3/2" }), null);
  assert.equal(await memberOf({ kind: "general", nodes: "0, 0" }), null);
});
