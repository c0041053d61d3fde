// What the command says beside a verdict that would mislead by itself.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import { check } from "peerstab";

import { cautionsOf } from "../../wasm/lib/report/facts.js";
import { firstLine } from "../../wasm/lib/report/phrases.js";
import { folderWith, peerstab } from "./support/command.js";
import { flagged, imexPair, rounded, sdirk } from "./support/flagged.js";
import { methods } from "./support/methods.js";
import { library } from "./support/several.js";

const checkText = (input, ...flags) => peerstab(["check", "-", "--no-search", ...flags], { input });
const brief = (input, ...flags) => checkText(input, "--brief", ...flags).stdout;
const storedReport = readFileSync(new URL("compatibility/report-1.json", import.meta.url), "utf8");

test("a typo is named in the first line, and then placed and corrected", () => {
  const { status, stdout } = checkText(flagged.typo);
  assert.equal(status, 0);
  assert.match(stdout, /^standard input: A-stable, probable typo in A\(4,2\)/);
  assert.match(stdout, /WARNING: A\(4,2\)[^]*\n {2}Line 2, column 15: write -137\/2720\n/);
  assert.doesNotMatch(stdout, /conditions that fail|condition fails/);
});

test("without a typo, the failing rows are listed by size", () => {
  assert.match(checkText(flagged.twoTypos).stdout, /the largest first\n {2}Row 3[^]*\n {2}Row 2/);
});

test("the first line keeps the caveat that a value was cut", () => {
  assert.match(brief(flagged.approximated), /^standard input: .*40 digits.*\n$/);
});

test("a caveat of the reading stands beside the verdict, and is no warning", () => {
  assert.match(brief(imexPair), /^standard input: A-stable \(This is the implicit part.*\)\n$/);
  assert.match(brief(imexPair, "--all"), /A-stable +\(This is the implicit part/);
  const { status, stdout } = checkText(imexPair, "--strict");
  assert.equal(status, 0);
  assert.match(stdout, /^standard input: A-stable\n\n.*\nThis is the implicit part/);
  assert.doesNotMatch(stdout, /WARNING/);
});

test("few digits come with the option that allows for them, and it works", () => {
  const { stdout } = checkText(flagged.fewDigits);
  assert.match(stdout, /^.*few digits[^]*Classical order: 4 \(within the digits\)/);
  const tolerance = /: --tolerance (\S+)\n/.exec(stdout)[1];
  assert.equal(checkText(flagged.fewDigits, "--tolerance", tolerance, "--strict").status, 0);
  assert.match(brief(flagged.fewDigits, "--all"), / 4\* .*few digits.*\n {2}\* .*rounding/);
});

test("the angle and L-stability that rounding spoils are told of the restored method", () => {
  assert.match(brief(rounded.bdf3, "--angle"), /: not A-stable, .*α in \[86\.03.*\] once restored\n$/);
  const { stdout } = checkText(rounded.nearlyLStable);
  assert.match(stdout, /L-stable: only once restored/);
  assert.doesNotMatch(stdout, /L-stable: no/);
});

test("the stage order and the spectral radius at infinity are given", () => {
  const { stdout } = checkText("A = [3/4]\nb = [1]");
  assert.match(stdout, /Classical order: 1\n {2}Stage order: 1\n/);
  assert.match(stdout, /L-stable: no \(spectral radius 0\.3333 at infinity\)/);
});

test("--strict fails on a flag, in any file or row, and yields to the graver codes", (t) => {
  const method = (name, alpha) =>
    `def ${name}():\n    alpha = ${alpha}\n    beta = [0, 0, 2]\n    return alpha, beta\n`;
  const cwd = folderWith(t, {
    clean: sdirk,
    typo: flagged.typo,
    "two.py": `${method("bdf2", "[1, -4, 3]")}\n${method("mistyped", "[1, -4, 5]")}`,
    "library.py": library,
    slow: methods.depthTwo,
  });
  const status = (...args) => peerstab(["check", "--no-search", "--jobs", "1", ...args], { cwd }).status;
  assert.equal(status("clean", "typo", "two.py"), 0);
  assert.equal(status("--strict", "clean"), 0);
  assert.equal(status("--strict", "typo", "clean"), 1);
  assert.equal(status("--strict", "--all", "--json", "two.py"), 1);
  assert.equal(status("--strict", "typo", "library.py"), 2);
  assert.equal(status("--strict", "typo", "slow", "--time-limit", "1e-9"), 3);
});

test("--fingerprint accepts the method that it was printed for, and no other", () => {
  const fingerprint = /Fingerprint: ([\da-f]{12})\n/.exec(checkText(sdirk).stdout)[1];
  assert.equal(checkText(`# a comment\n${sdirk}`, "--fingerprint", fingerprint).status, 0);
  for (const [text, given] of [
    [flagged.typo, fingerprint],
    [sdirk, ""],
  ]) {
    const { status, stdout, stderr } = checkText(text, "--fingerprint", given);
    assert.deepEqual([status, stdout], [2, ""]);
    assert.match(stderr, /fingerprint/);
  }
});

test("a stored report without its digits holds only if its tolerance does", () => {
  assert.match(checkText(storedReport).stdout.replace(/\s+/g, " "), /they hold if its tolerance is right/);
});

test("a report of the first release keeps its warnings in the first line", async () => {
  const asReleased = async (text) => {
    const { flags: _flags, cautions: _cautions, ...report } = await check(text, { search: false });
    return { ...report, warnings: report.warnings.map(() => "Other words.") };
  };
  assert.equal(firstLine(JSON.parse(storedReport)), "A-stable within rounding, α = 90°");
  assert.equal(firstLine(await asReleased(methods.notZeroStable)), "A-stable, NOT ZERO-STABLE");
  const mistyped = await asReleased(flagged.typo);
  assert.equal(firstLine(mistyped), "A-stable, with a warning");
  assert.equal(cautionsOf(mistyped)[0].text, "Other words.");
});
