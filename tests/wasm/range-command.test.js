// Ranges on the command line and in the text exports.
import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportLatex, range } from "peerstab";

import { readLink } from "../../wasm/lib/export/link.js";
import { which } from "../../wasm/tools/shell.js";
import { execute, folderWith, needs, peerstab } from "./support/command.js";
import { families, flagsOf } from "./support/families.js";

function run(command, { text, options }, changes = {}, ...rest) {
  const flags = flagsOf({ ...options, ...changes });
  const { status, stdout, stderr } = peerstab([...command.split(" "), "-", ...flags, ...rest], {
    input: text,
  });
  return { status, stdout, stderr, lines: stdout.split("\n").map((line) => line.replace(/ +/g, " ").trim()) };
}

const assertHas = (lines, ...expected) =>
  assert.deepEqual(
    lines.filter((line) => expected.includes(line)),
    expected,
    lines.join("\n"),
  );

test("each end is shown on the side of its own verdict", () => {
  const { status, lines } = run("range", families.point);
  assert.equal(status, 1);
  assert.match(lines[0], /^standard input: A-stable in part of the interval/);
  assertHas(
    lines,
    "0 ≤ t < 1/3 not A-stable",
    "t = 1/3 A-stable",
    "1/3 < t < 1 not A-stable",
    "t = 1 no method: a coefficient has a pole",
    "1 < t ≤ 2 not A-stable",
  );
});

test("it says where zero-stability fails", () => {
  const { lines } = run("range", families.multistep);
  assertHas(lines, "-2 ≤ r < -1 not zero-stable", "-1 ≤ r < 1 zero-stable", "1 ≤ r ≤ 2 not zero-stable");
});

test("the exit code tells A-stable throughout from a limit", () => {
  const stable = run("range", families.theta, { from: "1/2" }, "--json");
  assert.deepEqual([stable.status, JSON.parse(stable.stdout).pieces[0].verdict], [0, "a-stable"]);
  const { status, stdout } = run("range", families.paper, { "time-limit": "0.01" });
  assert.equal(status, 3);
  assert.match(stdout, /^standard input: undecided/);
  assert.doesNotMatch(stdout, /encloses/);
});

test("check points to range for an unknown name, and takes a value for it", async () => {
  const { text } = families.theta;
  const unknown = run("check", { text, options: {} });
  assert.equal(unknown.status, 2);
  assert.match(unknown.stderr, /peerstab range FILE --parameter theta/);
  await assert.rejects(check(text), { unknownName: "theta" });
  assert.equal(run("check", { text, options: { parameter: "theta", value: "-1/2" } }).status, 1);
});

test("a claim on one member names its value", () => {
  const member = { text: families.theta.text, options: { parameter: "theta", value: "3/4" } };
  for (const format of ["embed", "html"])
    assert.ok(run(`export ${format}`, member).stdout.includes("the method in which theta is 3/4."), format);
});

test("a link carries the range, and a script refuses it", async () => {
  const { text, options } = families.theta;
  const { stdout } = run("export link", families.theta, { value: "3/4", page: "page.html" });
  const link = await readLink(stdout.slice("page.html".length));
  assert.deepEqual(link, { text, options: { ...options, value: "3/4", search: true } });
  const script = run("export sympy", families.theta);
  assert.deepEqual([script.status, script.stdout], [2, ""]);
});

const { paper: _, island: __, ...documented } = families;
const others = {
  derivedB: ["c = [0, 1]\nG = my_gain*eye(2) + diag(c)/sqrt(5)", "my_gain"],
  generalLinear: ["A = [g0, 0; 1/2, g0]\nU = [1; 1]\nB = [1/2, 1/2]\nV = [1]", "g0"],
  wide: ["A = [1, 0; x/(1 + x), 1]\nb = [x^3/7^60 + x/3^80, 1 - x^3/7^60 - x/3^80]", "x"],
};
for (const [name, [text, parameter]] of Object.entries(others))
  documented[name] = { text, options: { parameter, from: "1", to: "1.01" } };

const documents = new Map();
for (const [name, { text, options }] of Object.entries(documented)) {
  test(`LaTeX reads back as the same family: ${name}`, async () => {
    const original = await range(text, options);
    const latex = exportLatex(original);
    documents.set(name, latex);
    const [, parameter, from, to] = /-parameter (\S+) -\{\}-from (\S+) -\{\}-to ([^}]+)/.exec(
      latex.replace("\\_", "_"),
    );
    const again = await range(latex, { parameter, from, to, notation: "latex" });
    const essence = ({ fingerprint, pieces, ends, flags }) => ({ fingerprint, pieces, ends, flags });
    assert.deepEqual(essence(again), essence(original));
  });
}

test("LaTeX states closed and open ends, enclosures and a renamed parameter", () => {
  assert.match(
    documents.get("theta"),
    /\$-1 \\le \\theta < 0\.5\$: not A-stable.*\n.*\$0\.5 \\le \\theta \\le 2\$: A-stable/,
  );
  assert.match(
    documents.get("sdirk"),
    /\$1\.068579\d* < g < 1\.068579\d*\$: not decided; .* encloses a critical/,
  );
  assert.match(documents.get("multistep"), /\$1 \\le r \\le 2\$: not zero-stable/);
  assert.match(
    documents.get("derivedB"),
    /\$t\$, which the input calls \\texttt\{my\\texttt\{\\symbol\{95\}\}gain\}/,
  );
});

test("LaTeX compiles and fits the page", needs("pdflatex", which("pdflatex")), (t) => {
  const [preamble] = documents.get("theta").split("\\begin{document}");
  const bodies = [...documents.values()].map((latex) => latex.split(/\\(?:begin|end)\{document\}/)[1]);
  const cwd = folderWith(t, { "all.tex": `${preamble}\\begin{document}${bodies.join("")}\\end{document}` });
  const { status, stdout } = execute("pdflatex", ["-interaction=nonstopmode", "all.tex"], { cwd });
  assert.equal(status, 0, stdout);
  assert.doesNotMatch(stdout, /Overfull \\hbox \(\d\d/);
});
