import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportScript } from "peerstab";

import { textExports } from "../../wasm/lib/export/index.js";
import { execute } from "./support/command.js";
import { hostileComment, methods } from "./support/methods.js";
import { python, withSympy } from "./support/sympy.js";

const recheck = (report) => execute(python, ["-"], { input: exportScript(report, "sympy") });

for (const [name, evidence] of Object.entries({
  given: /of rank 3\n[^]*CONFIRMED: the method as typed is A-stable/,
  squareRoot: /of rank 3\n[^]*CONFIRMED/,
  threeRoots: /of rank 1\n[^]*CONFIRMED/,
  trapezoidal: /of rank 0\n[^]*CONFIRMED/,
  depthTwo: /test matrix[^]*CONFIRMED/,
  rounded: /typed: M\(z\) is unstable[^]*restored: .* of rank 6\n[^]*moved[^]*CONFIRMED: the restored method/,
  barelyUnstable: /unstable at a point[^]*CONFIRMED: the method as typed is not A-stable/,
  pole: /I - zG is singular[^]*CONFIRMED: the method as typed is not A-stable/,
})) {
  test(`SymPy confirms: ${name}`, withSympy, async () => {
    const { status, stdout, stderr } = recheck(await check(methods[name]));
    assert.equal(status, 0, stdout + stderr);
    assert.match(stdout, evidence);
  });
}

const stablePoint = { kind: "point", re: "-1/2", im: "3" };

for (const [what, name, corrupt, failure] of [
  ["a changed weight", "given", ({ typed }) => (typed.certificate.Z[0][0] = "625001/100000"), /test matrix/],
  ["an asymmetric weight", "given", ({ typed }) => (typed.certificate.W[1][0] = "5"), /W is/],
  ["a wrong rank", "given", ({ typed }) => (typed.certificate.rank = 4), /test matrix/],
  ["a singular Z", "trapezoidal", ({ typed }) => (typed.certificate.Z = [["0"]]), /Z is/],
  [
    "a weight that is negative by 1e-25",
    "trapezoidal",
    ({ typed }) => (typed.certificate.W = [["2140758220993/1513744654945 - sqrt(2)"]]),
    /W is/,
  ],
  [
    "weights that miss only the side condition",
    "sideCondition",
    ({ typed }) => (typed.certificate = { ...typed.weights, rank: 1 }),
    /M\(-1\)/,
  ],
  ["a stable point", "given", ({ typed }) => (typed.witness = stablePoint), /unstable/],
  ["a point on the axis", "explicitEuler", ({ typed }) => (typed.witness.re = "0"), /Re z < 0/],
  ["a disc without a pole", "pole", ({ typed }) => (typed.witness.re = "-7"), /singular/],
  ["a disc that crosses the axis", "pole", ({ typed }) => (typed.witness.radius = "1"), /Re z < 0/],
  [
    "an unknown kind of witness",
    "explicitEuler",
    ({ typed }) => (typed.witness.kind = "oracle"),
    /a point or a pole/,
  ],
  [
    "empty weights",
    "given",
    ({ typed }) => Object.assign(typed.certificate, { Z: [], W: [], rank: 0 }),
    /Z and W/,
  ],
  [
    "weights that are too small",
    "given",
    ({ typed }) => Object.assign(typed.certificate, { Z: [["1"]], W: [["1"]] }),
    /multiple/,
  ],
  ["too small a distance", "rounded", ({ restored }) => (restored.distance = "1e-12"), /moved/],
]) {
  test(`SymPy rejects ${what}`, withSympy, async () => {
    const report = await check(methods[name]);
    corrupt(report);
    const { status, stdout, stderr } = recheck(report);
    assert.deepEqual([status, stderr], [1, ""]);
    assert.match(stdout.trimEnd().split("\n").at(-1), new RegExp(`^FAILED: .*${failure.source}`));
  });
}

test("no check is an assert, which python -O would switch off", async () => {
  assert.doesNotMatch(exportScript(await check(methods.given), "sympy"), /\bassert\b/);
});

test("without a certificate the script says that it confirms nothing", withSympy, async () => {
  const { status, stdout } = recheck(await check(methods.searched, { search: false }));
  assert.equal(status, 3);
  assert.match(stdout, /^NOT RE-CHECKED/);
});

test("Maple and Mathematica get the same numbers and checks, in balanced brackets", async () => {
  const report = await check(methods.squareRoot);
  for (const [language, entry, call] of [
    ["maple", "207/500 + 3/100*sqrt(65)", 'checkCertificate("typed", typed, typedZ, typedW, 3)'],
    ["mathematica", "207/500 + 3/100*Sqrt[65]", 'checkCertificate["typed", typed, typedZ, typedW, 3]'],
  ]) {
    const script = exportScript(report, language);
    assert.ok(script.includes(entry) && script.includes(call), language);
    let brackets = script.replace(/[^()[\]{}]/g, "");
    while (/\(\)|\[\]|\{\}/.test(brackets)) brackets = brackets.replace(/\(\)|\[\]|\{\}/g, "");
    assert.equal(brackets, "", language);
  }
});

test("no export carries the user's comments, or code from a forged report", async () => {
  const report = await check(hostileComment + methods.given);
  const forged = structuredClone(report);
  forged.typed.method.G[0][0] = '1"); print("MARKER';
  for (const { write } of Object.values(textExports)) {
    assert.doesNotMatch(write(report), /MARKER|script>/);
    assert.throws(() => write(forged), /not an exact number/);
  }
});
