// Texts with several methods, in JavaScript and on the command line.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check, checkAll, notationOfFile, PeerstabError } from "peerstab";

import { supplementHtml } from "../../wasm/lib/export/html/supplement.js";
import { readLink } from "../../wasm/lib/export/link.js";
import { MethodTable } from "../../wasm/lib/export/terminal/method-table.js";
import { notations } from "../../wasm/lib/files/notation.js";
import { folderWith, peerstab } from "./support/command.js";
import { imexPair } from "./support/flagged.js";
import { methods } from "./support/methods.js";
import { bareScript, library, libraryNames, pair, thetaMethods, withEmbedded } from "./support/several.js";

const checkText = (input, ...flags) => peerstab(["check", "-", ...flags], { input });
const reportsOf = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);
const namesOf = (reports) => reports.map(({ name }) => name);
const storedReport = readFileSync(new URL("compatibility/report-1.json", import.meta.url), "utf8");

test("checkAll lists the methods first, and an unreadable one does not stop the rest", async () => {
  const events = [];
  const results = await checkAll(library, { search: false }, (event) => events.push(event));
  assert.deepEqual(namesOf(results), libraryNames);
  const [trapezoid, heun, broken, mistyped] = results;
  assert.deepEqual([trapezoid.verdict, trapezoid.typed.classicalOrder, trapezoid.flags], ["a-stable", 2, []]);
  assert.deepEqual([heun.verdict, heun.reading.stages, heun.reading.lines[0]], ["not-a-stable", 2, 6]);
  assert.deepEqual([broken.error.line, broken.error.column], [12, 26]);
  assert.ok(mistyped.flags.includes("inconsistent"));

  const [list, ...rest] = events.filter(({ kind }) => kind !== "progress");
  assert.deepEqual(namesOf(list.methods), libraryNames);
  assert.deepEqual(
    rest,
    results.map((report, index) => ({ kind: "result", index, report })),
  );
});

test("a stored report keeps the reader's flags, warnings and caveats", async () => {
  const inferred = "A = [0, 0; 1/2, 1/2]\nomega = [1/2, 1/2]\nM = [1, 2; 3, 4]\n";
  for (const [text, flags] of [
    [imexPair, []],
    [inferred, ["unused-table", "inferred"]],
  ]) {
    const report = await check(text, { search: false });
    const again = await check(JSON.stringify(report));
    assert.notDeepEqual([...report.warnings, ...report.reading.caveats], []);
    assert.deepEqual(again.reading.caveats, report.reading.caveats);
    assert.deepEqual([again.flags, again.warnings, again.discrepancies], [flags, report.warnings, []]);
  }
});

test("checkAll gives one entry for no method and for a stored report, and rejects bad options", async () => {
  assert.equal((await checkAll("x = 1"))[0].error.kind, "input");
  const [stored, ...others] = await checkAll(storedReport, { search: false });
  assert.deepEqual([stored.name, stored.discrepancies, others], ["method", [], []]);
  await assert.rejects(checkAll(library, { search: "yes" }), PeerstabError);
  await assert.rejects(checkAll(42), TypeError);
});

test("check needs the name of one of several methods, but not of a main one", async () => {
  await assert.rejects(check(library), { name: "PeerstabError", methods: libraryNames });
  await assert.rejects(check(library, { method: "euler" }), { methods: libraryNames });
  assert.equal((await check(library, { method: "HEUN" })).name, "heun");
  const { verdict, reading } = await check(withEmbedded);
  assert.deepEqual([verdict, reading.others], ["a-stable", ["method (embedded)"]]);
});

test("a file suggests its notation, and the core calls each as the page does", async () => {
  const names = ["a.m", "A.F90", "b.tar.hpp", "c.txt", "a.m/method", "m", "a."];
  assert.deepEqual(
    names.map((name) => notationOfFile(name) ?? null),
    ["matlab", "fortran", "c", null, null, null, null],
  );
  assert.equal(notationOfFile("a.m", "plain"), "plain");
  for (const [notation, { label }] of Object.entries(notations)) {
    const text = notation === "latex" ? "$G = \\frac{1}{2}$, $B = 1$" : "G = 1;\nB = 1;";
    assert.equal((await check(text, { notation })).reading.notation, label);
  }
});

test("the command prints a table, and the exit code covers every row", () => {
  const { status, stdout, stderr } = checkText(library, "--brief");
  assert.deepEqual([status, stderr], [2, ""]);
  const rows = stdout.trimEnd().split("\n");
  assert.deepEqual(rows.slice(0, 4), [
    "standard input: 4 methods",
    "  Name       Stages  Order  Verdict                   Flags",
    "  trapezoid       2      2  A-stable",
    "  heun            2      2  not A-stable",
  ]);
  assert.match(rows[4], /^ {2}broken +- +- {2}not read: line 12: .*unknown/);
  assert.match(rows[5], /^ {2}mistyped .*not consistent/);
  assert.equal(checkText(pair).status, 1);
  assert.match(checkText(pair, "--angle").stdout, /trapezoid .* α = 90°\n[^]*--method NAME/);
});

test("--json prints one report a file, and with --all one a method", () => {
  const one = checkText(library, "--json");
  assert.deepEqual([one.status, reportsOf(one).map(({ error }) => error.methods)], [2, [libraryNames]]);
  const all = reportsOf(checkText(library, "--json", "--all"));
  assert.deepEqual([namesOf(all), all[2].error.line], [libraryNames, 12]);
  assert.ok(reportsOf(checkText(methods.depthTwo, "--json", "--all"))[0].typed.certificate);
});

test("an embedded method is mentioned, and is a row only with --all", () => {
  const main = checkText(withEmbedded);
  assert.equal(main.status, 0);
  assert.match(main.stdout, /^standard input: A-stable\n[^]*method \(embedded\)[^]*Classical order: 2/);
  const all = checkText(withEmbedded, "--all");
  assert.equal(all.status, 1);
  assert.match(all.stdout, /method \(embedded\) +2 +1 {2}not A-stable/);
});

test("--method gives the full report, with its name and flags", () => {
  const { stdout } = checkText(library, "--method", "mistyped");
  assert.match(stdout, /^[^\n]*not consistent.*\n\nMethod: mistyped \(lines 16-[^]*\nFlags: .*inconsistent/);
  const unknown = checkText(library, "--method", "euler");
  assert.deepEqual([unknown.status, unknown.stdout], [2, ""]);
  assert.match(unknown.stderr, /trapezoid, heun[^]*--method NAME/);
  assert.match(checkText("G = [1, 2", "--all").stderr, /^standard input:1:/);
});

test("tables keep the order of the files on any number of threads", (t) => {
  const cwd = folderWith(t, { "a.py": thetaMethods(30), "b.txt": methods.given, "c.py": library });
  const files = ["a.py", "b.txt", "missing", "c.py"];
  for (const flags of [["--brief"], ["--all", "--json", "--no-search"]]) {
    const [one, three] = ["1", "3"].map((jobs) =>
      peerstab(["check", ...files, ...flags, "--jobs", jobs], { cwd }),
    );
    assert.deepEqual([three.status, three.stdout, three.stderr], [2, one.stdout, one.stderr]);
    assert.match(one.stdout, /theta_0[^]*theta_29[^]*trapezoid/);
  }
});

test("the extension gives the notation, and --notation goes before it", (t) => {
  const cwd = folderWith(t, { "script.m": bareScript, "script.py": bareScript });
  const reports = (...args) => reportsOf(peerstab(["check", "--json", "--no-search", ...args], { cwd }));
  const [script, other] = reports("script.m", "script.py", "--jobs", "2");
  assert.deepEqual(script.typed.method.G[1], ["1/4", "1/2"]);
  assert.notEqual(other.reading?.notation, script.reading.notation);
  assert.deepEqual(reports("script.py", "--notation", "MATLAB"), [script]);
  assert.match(checkText(bareScript, "--notation", "cobol").stderr, /--notation takes one of plain, matlab/);
});

test("a role may be given to a Greek name", () => {
  const result = checkText("A = [5/12, -1/12; 3/4, 1/4]\nα = [3/4, 1/4]", "--json", "--role", "α=b");
  assert.equal(reportsOf(result)[0].typed.classicalOrder, 3);
});

test("every export takes --method, and those that hold the text carry it and the notation", async (t) => {
  const cwd = folderWith(t, { "library.py": library });
  const exported = (...args) => peerstab(["export", ...args, "library.py"], { cwd });
  const chosen = (format) => exported(format, "--method", "heun").stdout;
  for (const format of ["latex", "link", "paper"]) {
    const { status, stdout, stderr } = exported(format);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /heun[^]*--method NAME/);
  }
  assert.equal(JSON.parse(chosen("json")).name, "heun");
  assert.match(chosen("latex"), /not A-stable/);
  const { options } = await readLink(chosen("link").trim().split("#")[1]);
  assert.deepEqual(options, { method: "heun", notation: "python", search: true });
  assert.match(chosen("embed"), /<peer-stability method="heun" notation="python" fingerprint=/);
  assert.match(chosen("html"), /<h2>heun<\/h2>[^]*method <code>heun<\/code> and the notation <code>python</);
});

test("a name from a file stays text", async () => {
  const name = "</script><img src=x>\n  fake";
  const report = { ...(await check(methods.given)), name };
  const supplement = {
    title: "",
    authors: [],
    methods: [{ name, text: "", options: { method: name }, report }],
  };
  assert.doesNotMatch(supplementHtml(supplement, { source: "", integrity: "" }), /<img/);
  assert.doesNotMatch(new MethodTable([{ name, lines: [1, 1], stages: 3 }]).row(0, report), /\n/);
});
