// Zero-stability with variable step sizes: the command, the exports and the re-check scripts.
import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportLatex, exportScript } from "peerstab";

import { readLink } from "../../wasm/lib/export/link.js";
import { subjectOf } from "../../wasm/lib/report/facts.js";
import { parseRatioInterval } from "../../wasm/lib/report/step-ratios.js";
import { which } from "../../wasm/tools/shell.js";
import { execute, folderWith, needs, peerstab } from "./support/command.js";
import { methods } from "./support/methods.js";
import { runScripts, withSympy } from "./support/sympy.js";

const inputs = {
  nodes: ["c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)", ["0.9", "1.1"]],
  bdf2: [
    "G = [0, 0; 0, (1+sigma)/(1+2*sigma)]\nB = [0, 1; -sigma^2/(1+2*sigma), (1+sigma)^2/(1+2*sigma)]",
    ["1/2", "3"],
  ],
  rounded: [methods.rounded],
  roundedUnstable: [
    "c = [0, 1]\nG = diag(0.1234567891, 0.2345678912)\nB = [0.1234567892, 0.8765432108; -0.7654321088, 1.7654321088]",
  ],
  withoutNodes: ["G = diag(1/2, 1/2)\nB = [1/2, 1/2; 0, 1]"],
};

const reports = {};
async function reportOf(name) {
  const [text, stepRatioInterval] = inputs[name];
  reports[name] ??= check(text, { stepRatios: true, stepRatioInterval, search: name === "nodes" });
  return structuredClone(await reports[name]);
}

const run = (args, name) => peerstab([...args, "-", "--no-search"], { input: inputs[name][0] });
const oneLine = (text) => text.replace(/\s+/g, " ");

test("an interval is two positive numbers in order", () => {
  assert.deepEqual(parseRatioInterval(" [1/5, 1.5] "), ["1/5", "1.5"]);
  for (const text of ["", "1", "1,", "0,1", "-1,1", "2,3/2", "1/0,2", "1,2,3", "a,b"])
    assert.equal(parseRatioInterval(text), undefined, text);
  const { status, stderr } = run(["check", "--step-ratio-interval", "2,1"], "nodes");
  assert.deepEqual([status, /the smaller first/.test(stderr)], [2, true]);
});

test("the text gives the bounds, their proofs, the convention and the caveat", () => {
  const text = oneLine(run(["check", "--step-ratio-interval", "0.2,1.5"], "nodes").stdout);
  assert.match(
    text,
    /^\S+( input)?: A-stable, zero-stability proven for step ratios in \[1\/1\.2\d*, 1\.2\d*\]/,
  );
  assert.match(
    text,
    /Zero-stable for every sequence .* P = \[.* Not zero-stable for some .* repeat the ratio 1\.25/,
  );
  assert.match(text, /asked for: not zero-stable for some sequence of step ratios in \[0\.2, 1\.5\]/);
  assert.match(text, /zero-stability only.* σ = h_m \/ h_\{m-1\}/);
});

test("the text says whose ratios they are, or what is missing", async () => {
  assert.match(
    run(["check", "--step-ratios"], "roundedUnstable").stdout,
    /proven for .* once restored\n[^]*Variable step sizes, once restored\n *Zero-stable/,
  );
  const text = oneLine(run(["check", "--step-ratios"], "withoutNodes").stdout);
  assert.ok(text.includes((await reportOf("withoutNodes")).typed.stepRatiosNote));
  assert.doesNotMatch(text, /every sequence/);
});

test("a stored B(σ) is marked as the report's own claim", async () => {
  const { stdout } = peerstab(["check", "-"], { input: JSON.stringify(await reportOf("bdf2")) });
  assert.match(oneLine(stdout), /2\.4\d*\] with the stored B\(σ\).*the stored report's own claim/);
});

test("links and snippets carry the options", async () => {
  const flags = ["--step-ratios", "--step-ratio-interval", "0.9,11/10"];
  const { options } = await readLink(new URL(run(["export", "link", ...flags], "nodes").stdout).hash);
  assert.deepEqual([options.stepRatios, options.stepRatioInterval], [true, ["0.9", "11/10"]]);
  const { stdout } = run(["export", "embed", "--no-integrity", ...flags], "nodes");
  assert.match(stdout, /<peer-stability step-ratios step-ratio-interval="0\.9,11\/10"/);
});

test("LaTeX states the bounds, and reads back as the same method without new flags", async () => {
  for (const name of Object.keys(inputs)) {
    const report = await reportOf(name);
    const latex = exportLatex(report);
    assert.match(latex, name === "withoutNodes" ? /Variable step sizes/ : /zero-stability only/, name);
    const without = exportLatex(await check(inputs[name][0], { search: name === "nodes" }));
    const [back, plain] = await Promise.all(
      [latex, without].map((text) => check(text, { search: false, literal: true })),
    );
    assert.deepEqual([back.typed.method, back.flags], [subjectOf(report).method, plain.flags], name);
    assert.deepEqual(back.reading.caveats, plain.reading.caveats, name);
  }
});

test("LaTeX compiles and fits the page", needs("pdflatex", which("pdflatex")), async (t) => {
  for (const name of ["bdf2", "rounded"]) {
    const cwd = folderWith(t, { "method.tex": exportLatex(await reportOf(name)) });
    const { status, stdout } = execute("pdflatex", ["-interaction=nonstopmode", "method.tex"], { cwd });
    assert.equal(status, 0, stdout);
    assert.doesNotMatch(stdout, /Overfull \\hbox \(\d\d/);
  }
});

test("SymPy confirms the bounds and the interval, and says what they rest on", withSympy, async () => {
  const names = ["nodes", "bdf2", "roundedUnstable"];
  const scripts = await Promise.all(names.map(async (name) => exportScript(await reportOf(name), "sympy")));
  const [nodes, bdf2, rounded] = runScripts(scripts);
  assert.deepEqual([nodes.status, bdf2.status, rounded.status], [0, 0, 0]);
  assert.match(
    nodes.last,
    /for all step.*for some step.*for all step ratios in \[9\/10, 11\/10\] with B\(sigma\) from the nodes/,
  );
  assert.match(
    bdf2.last,
    /for some step ratios in \[1\/2, 3\] with B\(sigma\) as listed.*compare that with the source/,
  );
  assert.match(scripts[1], /^# .*compare that with the source/m);
  assert.match(scripts[2], /^# It does not re-check the step ratios of the restored method/m);
  assert.doesNotMatch(rounded.last, /step ratios/);
});

const zeros = (matrix) => matrix.map((row) => row.map(() => "0"));
const identity = (matrix) => matrix.map((row, i) => row.map((_, j) => (i === j ? "1" : "0")));
const set = (changes) => (ratios) => Object.assign(ratios, changes);

/** Each is [what, input, a change of the step ratios and their analysis, the check that must fail]. */
const forgeries = [
  ["a larger proven", "nodes", set({ proven: "1.3" }), /pieces cover/],
  [
    "with breaks to match",
    "nodes",
    (r) => set({ proven: "2", norm: { ...r.norm, breaks: ["1/2", "1", "2"] } })(r),
    /contracts/,
  ],
  ["a smaller refuted", "nodes", set({ refuted: "1.1" }), /sequence lies in/],
  ["a stable sequence", "nodes", set({ sequence: ["1", "11/10"] }), /unbounded/],
  ["an empty sequence", "bdf2", set({ sequence: [] }), /unbounded/],
  ["no norm", "bdf2", set({ norm: null }), /follows from the checks/],
  ["no sequence", "bdf2", set({ sequence: null }), /follows from the checks/],
  ["a definite P", "nodes", ({ norm }) => (norm.P = identity(norm.P)), /contracts/],
  ["an indefinite P", "nodes", ({ norm }) => (norm.P[0][0] = "-1"), /P is positive/],
  ["P = 0", "nodes", ({ norm }) => (norm.P = zeros(norm.P)), /fixes the kernel/],
  ["a missing break", "nodes", ({ norm }) => norm.breaks.pop(), /pieces cover/],
  ["no breaks", "bdf2", ({ norm }) => (norm.breaks = []), /pieces cover/],
  ["a wider interval", "nodes", ({ interval }) => (interval.from = "1/100"), /pieces cover/],
  ["the opposite answer", "bdf2", ({ interval }) => (interval.zeroStable = true), /follows from the checks/],
  ["a forged B(σ)", "bdf2", ({ B }) => (B.numerator[0][1][0] = "1/7"), /B\(1\) = B/],
  [
    "B(σ) = 0/0",
    "bdf2",
    ({ B }) => set({ numerator: B.numerator.map(zeros), denominator: [] })(B),
    /B\(1\) = B/,
  ],
  ["nodes that it lacks", "bdf2", set({ source: "nodes" }), /exact real node/],
  ["other nodes", "nodes", (_, analysis) => (analysis.method.c[1] = "3"), /B\(1\) = B/],
];

test("SymPy rejects false claims and corrupted proofs", withSympy, async () => {
  const scripts = [];
  for (const [, name, forge] of forgeries) {
    const report = await reportOf(name);
    // Without the other claims, the scripts are faster.
    Object.assign(report.typed, { order: null, lStable: null, zeroStable: null });
    forge(report.typed.stepRatios, report.typed);
    scripts.push(exportScript(report, "sympy"));
  }
  for (const [k, { status, last }] of runScripts(scripts).entries()) {
    const [what, , , failure] = forgeries[k];
    assert.equal(status, 1, `${what}: ${status} ${last}`);
    assert.match(last, failure, what);
  }
});

test("a script forms B(σ) from the nodes, and takes none from the report", async () => {
  const report = await reportOf("nodes");
  const forged = structuredClone(report);
  forged.typed.stepRatios.B.numerator = [report.typed.method.B];
  for (const language of ["sympy", "maple", "mathematica"]) {
    assert.equal(exportScript(forged, language), exportScript(report, language));
    assert.match(exportScript(report, language), /checkRatioNorm[([]"typed", typed, typedRatioSource/);
  }
});
