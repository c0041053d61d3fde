import assert from "node:assert/strict";
import { get } from "node:http";
import { join } from "node:path";
import { test } from "node:test";

import { check, examples } from "peerstab";

import { serve } from "../../wasm/lib/cli/serve.js";
import { textExports } from "../../wasm/lib/export/index.js";
import { folderWith, manifest, peerstab, script, startServing } from "./support/command.js";
import { methods } from "./support/methods.js";

const checkText = (input, ...flags) => peerstab(["check", "-", ...flags], { input });
const reportsOf = ({ stdout }) => stdout.trimEnd().split("\n").map(JSON.parse);

test("the text puts the verdict first, then the method and its certificate", () => {
  const { status, stdout } = checkText(methods.given);
  assert.equal(status, 0);
  assert.match(stdout, /^standard input: A-stable\n/);
  assert.match(stdout, /20\/29[^]*Zero-stable: yes[^]*size\s+6[^]*rank\s+3[^]*145\/24/);
});

test("the text shows witnesses, rejected weights, restoring and a failure of zero-stability", () => {
  assert.match(
    checkText(methods.sideCondition).stdout,
    /not A-stable[^]*rejected[^]*Witness, checked exactly: at z = -/,
  );
  assert.match(
    checkText(methods.rounded).stdout,
    /within rounding.*\n[^]*0\.5544770574[^]*The restored method/,
  );
  assert.match(checkText(methods.notZeroStable, "--brief").stdout, /^[^\n]*: A-stable, NOT ZERO-STABLE\n$/);
});

test("the first line says when the weights given are not the proof", () => {
  const firstLine = (input) => checkText(input, "--brief").stdout;
  assert.match(firstLine(methods.given.replace("25/4", "26/4")), /: A-stable, given weights rejected\n$/);
  assert.match(firstLine(methods.rounded), /: A-stable within rounding, given weights repaired\n$/);
});

test("rounding that only lifts the eigenvalue 1 of B raises no alarm about zero-stability", () => {
  const { stdout } = checkText("G = [1/4]\nB = [1.000000000001]\nA = [3/4]");
  assert.match(stdout, /^standard input: not A-stable\n[^]*Zero-stable: no[^]*Zero-stable: yes/);
});

test("long numbers are rounded and marked, unless --full", async () => {
  const { Z } = (await check(methods.rounded)).restored.certificate;
  const short = checkText(methods.rounded).stdout;
  assert.match(short, /Z ≈ \[[^]*--full/);
  assert.ok(short.split("\n").every((line) => line.length <= 150));
  const full = checkText(methods.rounded, "--full").stdout;
  assert.ok(!full.includes("≈") && Z.flat().every((entry) => full.includes(entry)));
});

test("another family is shown in its own letters and in peer form", () => {
  assert.match(checkText(methods.bdf3).stdout, /alpha = \[-2\/11, [^]*in peer form\n {2}G = \[6\/11/);
});

test("a report is verified again, and a forged one is flagged in the first line", () => {
  const { stdout } = checkText(methods.barelyUnstable, "--json");
  assert.match(checkText(stdout).stdout, /: not A-stable\n[^]*checked again, and they\s+hold/);
  const forged = JSON.parse(stdout);
  Object.assign(forged, { verdict: "a-stable", summary: "The method is A-stable." });
  Object.assign(forged.typed, { aStable: true, witness: null, violation: null });
  forged.typed.certificate = { ...reportsOf(checkText(methods.depthTwo, "--json"))[0].typed.certificate };
  const again = checkText(JSON.stringify(forged));
  assert.equal(again.status, 1);
  assert.match(again.stdout, /^[^\n]*: not A-stable, STORED REPORT NOT CONFIRMED\n[^]*certificate fails/);
  assert.doesNotMatch(again.stdout, /The method is A-stable/);
});

test("--json prints the library's report", async () => {
  assert.deepEqual(reportsOf(checkText(methods.given, "--json")), [await check(methods.given)]);
});

test("flags reach the core, and the exit code follows the verdict", () => {
  const outcome = (input, ...flags) => {
    const result = checkText(input, "--json", "--no-search", ...flags);
    return [result.status, reportsOf(result)[0].verdict];
  };
  assert.deepEqual(outcome(methods.rounded), [0, "a-stable-within-rounding"]);
  assert.deepEqual(outcome(methods.rounded, "--literal"), [1, "not-a-stable"]);
  assert.deepEqual(outcome(methods.rounded, "--tolerance", "1e-14"), [1, "not-a-stable"]);
  assert.deepEqual(outcome(methods.depthTwo, "--time-limit", "1e-9"), [3, "undecided"]);
  assert.deepEqual(outcome("X = [1]\nY = [1]", "--role", "X=G", "--role", "Y=B"), [0, "a-stable"]);
  assert.match(checkText(methods.bdf3, "--angle", "--brief").stdout, /α in \[86\.03/);
});

test("bad input is marked in its line", () => {
  const { status, stdout, stderr } = checkText(methods.badInput);
  assert.deepEqual([status, stdout], [2, ""]);
  assert.match(stderr, /^standard input:2:\d+: .*zero.*\n {2}G = \[1\/0, 0; 0, 1\]\n {7,9}\^/);
});

test("control characters in a file do not reach the terminal", () => {
  const { stdout, stderr } = checkText("G = [1 \x1b[2J");
  assert.ok(stderr.length > 0 && !(stdout + stderr).includes("\x1b"));
});

test("a missing file and a folder are bad input, in JSON too", (t) => {
  const cwd = folderWith(t);
  const result = peerstab(["check", "--json", "absent.txt", "."], { cwd });
  assert.equal(result.status, 2);
  const [absent, folder] = reportsOf(result);
  assert.match(absent.error.message, /absent\.txt.*no such file/);
  assert.match(folder.error.message, /folder/);
  assert.match(peerstab(["check", "absent.txt"], { cwd }).stderr, /absent\.txt.*no such file/);
});

test("a binary file is refused as such", () => {
  const { status, stderr } = checkText(Buffer.from(Array.from({ length: 1024 }, (_, i) => i % 255)));
  assert.deepEqual([status, stderr], [2, "peerstab: Cannot read standard input: it is not a text file.\n"]);
});

test("a file in UTF-16 gives the same report", () => {
  const bytes = Buffer.from(`\ufeff${methods.given}`, "utf16le");
  assert.equal(checkText(bytes, "--json").stdout, checkText(methods.given, "--json").stdout);
});

test("many files keep their order on any number of threads", (t) => {
  const quick = Array.from({ length: 20 }, (_, i) => [`${i}.txt`, `G = [${i + 1}]\nB = [1]`]);
  const files = { "slow.txt": methods.depthTwo, ...Object.fromEntries(quick) };
  const run = (jobs) => peerstab(["check", "--json", "--jobs", jobs, ...Object.keys(files)], { cwd });
  const cwd = folderWith(t, files);
  const threaded = run("3");
  assert.equal(threaded.status, 0);
  const corners = reportsOf(threaded).map(({ typed }) => typed.method.G[0][0]);
  assert.deepEqual(corners, ["1/5", ...quick.map((_, i) => `${i + 1}`)]);
  assert.equal(threaded.stdout, run("1").stdout);
});

test("with several files, bad input outranks a refutation, which outranks success", (t) => {
  const cwd = folderWith(t, { good: methods.given, unstable: methods.explicitEuler, bad: methods.badInput });
  assert.equal(peerstab(["check", "unstable", "good"], { cwd }).status, 1);
  assert.equal(peerstab(["check", "good", "bad", "unstable"], { cwd }).status, 2);
});

test("a wrong command line is explained, with exit code 2", () => {
  for (const [args, message] of [
    [[], /Usage/],
    [["verify"], /no command "verify"/],
    [["check"], /Name a file/],
    [["check", "-", "--jsn"], /--jsn/],
    [["check", "-", "-"], /once/],
    [["check", "-", "--time-limit", "-1"], /positive/],
    [["check", "-", "--tolerance", "small"], /--tolerance takes/],
    [["check", "-", "--role", "R"], /NAME=ROLE/],
    [["examples", "absent"], /no example "absent"/],
    [["export", "word", "-"], /latex/],
    [["serve", "--port", "70000"], /65535/],
  ]) {
    const { status, stdout, stderr } = peerstab(args, { input: "" });
    assert.deepEqual([status, stdout], [2, ""], args.join(" "));
    assert.match(stderr, message);
  }
});

test("--version, and --help for every command", () => {
  assert.equal(peerstab(["--version"]).stdout, `${manifest.version}\n`);
  const overview = peerstab(["--help"]).stdout;
  for (const name of ["check", "examples", "construct", "export", "serve"]) {
    assert.match(overview, new RegExp(`^  ${name} `, "m"));
    const { status, stdout } = peerstab([name, "--help"]);
    assert.ok(status === 0 && stdout.includes(`peerstab ${name}`), name);
  }
});

test("examples lists names, and prints a text", () => {
  assert.equal(peerstab(["examples"]).stdout, examples.map(({ name }) => `${name}\n`).join(""));
  assert.equal(peerstab(["examples", "parallel-3"]).stdout, methods.given);
});

test("export prints each format, also for a refuted method, and nothing for bad input", async () => {
  const report = await check(methods.explicitEuler);
  for (const [format, { write }] of Object.entries(textExports)) {
    const { status, stdout } = peerstab(["export", format, "-"], { input: methods.explicitEuler });
    assert.deepEqual([status, stdout], [0, write(report)]);
  }
  const { status, stdout } = peerstab(["export", "latex", "-"], { input: methods.badInput });
  assert.deepEqual([status, stdout], [2, ""]);
});

test("serve gives the page on loopback, and names a port that is taken", async (t) => {
  const url = await startServing(t, script);
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  assert.match((await fetch(url)).headers.get("content-type"), /text\/html/);
  assert.equal((await fetch(`${url}peerstab.js`)).status, 200);
  const second = peerstab(["serve", "--port", new URL(url).port]);
  assert.equal(second.status, 2);
  assert.match(second.stderr, /Cannot listen on port/);
});

test("serve gives nothing outside its folder", async (t) => {
  const { server, url } = await serve(join(folderWith(t, { "beside.txt": "text" }), "site"));
  t.after(() => server.close());
  for (const path of ["/../beside.txt", "/..%2fbeside.txt", "/%"]) {
    const response = await new Promise((resolve) => get(url, { path, agent: false }, resolve));
    assert.equal(response.resume().statusCode, 404, path);
  }
});
