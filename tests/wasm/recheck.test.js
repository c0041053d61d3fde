import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportScript } from "peerstab";

import { textExports } from "../../wasm/lib/export/index.js";
import { maple } from "../../wasm/lib/export/recheck/maple.js";
import { mathematica } from "../../wasm/lib/export/recheck/mathematica.js";
import { execute } from "./support/command.js";
import { flagged } from "./support/flagged.js";
import { hostileComment, methods } from "./support/methods.js";
import { python, runScripts, withSympy } from "./support/sympy.js";

const texts = {
  ...methods,
  bdf2: "alpha = [1/2, -2, 3/2]\nbeta = [0, 0, 1]",
  radau: "A = [5/12, -1/12; 3/4, 1/4]\nb = [3/4, 1/4]",
  gauss: "A = [1/4, 1/4 - sqrt(3)/6; 1/4 + sqrt(3)/6, 1/4]\nb = [1/2, 1/2]",
  polesOnAxis: "G = [0, 1; -1, 0]\nB = [0, 0; 0, 0]",
  unusedPole: "A = [1, 0; 0, -1/3]\nb = [1, 0]",
  poleAtMinusOne: "A = [1, 0; 0, -1]\nb = [1, 0]",
  // The eigenvalue 1 is there for every z, so only the test at z = -1 refutes it.
  constantEigenvalue: "G = diag(1, 0)\nB = diag(1, 1)",
  repeatedTrapezoidal: "G = diag(1/2, 1/2)\nB = diag(1, 1)\nA = diag(1/2, 1/2)",
};

/** Each case is [description, report, exit code, pattern for the output]. They share one Python process. */
async function expectOutcomes(t, cases) {
  const outcomes = runScripts(cases.map(([, report]) => exportScript(report, "sympy")));
  for (const [k, [description, , status, pattern]] of cases.entries()) {
    await t.test(description, () => {
      const output = outcomes[k].lines.join("\n");
      assert.equal(outcomes[k].status, status, output);
      assert.match(status === 0 ? output : outcomes[k].last, pattern);
    });
  }
}

const reports = new Map();

/** A copy, which may be changed. */
async function reportOf(name) {
  if (!reports.has(name))
    reports.set(name, await check(texts[name], { angle: true, stepRatios: name === "squareRoot" }));
  return structuredClone(reports.get(name));
}

const evidence = {
  given: /of rank 3\n[^]*CONFIRMED: the method as typed is A-stable/,
  squareRoot: /of rank 3\n[^]*CONFIRMED.*for all step ratios.*for some step ratios/,
  threeRoots: /of rank 1\n[^]*CONFIRMED/,
  trapezoidal: /of rank 0\n[^]*CONFIRMED/,
  depthTwo: /test matrix[^]*CONFIRMED/,
  rounded: /typed: M\(z\) is unstable[^]*restored: .* of rank 6\n[^]*moved[^]*CONFIRMED: the restored method/,
  barelyUnstable: /unstable at a point[^]*CONFIRMED: the method as typed is not A-stable/,
  // Nothing but the poles (-1 ± i√2)/3 limits its sector.
  pole: /I - zG is singular[^]*is not A-stable.*alpha >= 54\.735.*alpha <= 54\.735/,
  bdf2: /where steps can lie[^]*A-stable\. Also confirmed for it: classical order 2, zero-stable, L-stable, alpha = 90/,
  radau: /where steps can lie[^]*: classical order 3, zero-stable, L-stable/,
  gauss: /: classical order 4, zero-stable, not L-stable/,
  notZeroStable: /Schur chain[^]*is A-stable\. Also confirmed for it: order 1, not zero-stable.*WARNING/,
  bdf3: /not A-stable.*classical order 3, zero-stable, not L-stable, alpha >= 86\.032\d degrees, alpha <= 86\.032/,
  explicitEuler: /not L-stable, alpha <= 0\.000\d degrees\./,
  poleAtMinusOne: /alpha <= 0\.0000 degrees\./,
};

test("SymPy confirms what is true", withSympy, async (t) => {
  const cases = [];
  for (const [name, pattern] of Object.entries(evidence))
    cases.push([name, await reportOf(name), 0, pattern]);
  cases.push(["undecided", { ...(await reportOf("given")), verdict: "undecided" }, 3, /^NOT RE-CHECKED/]);
  await expectOutcomes(t, cases);
});

test("the chain decides from the coefficients alone", withSympy, async (t) => {
  const stable = /axis, by the Schur chain\n[^]*CONFIRMED: the method as typed is A-stable/;
  const cases = [];
  for (const [name, pattern] of Object.entries({
    squareRoot: stable,
    threeRoots: stable,
    gauss: stable,
    polesOnAxis: stable,
    repeatedTrapezoidal: stable,
    barelyUnstable: /false that the spectral radius is at most 1/,
    unusedPole: /false that I - zG is regular/,
    poleAtMinusOne: /false that M\(-1\)/,
    constantEigenvalue: /false that M\(-1\)/,
  })) {
    const report = await check(texts[name], { search: false });
    Object.assign(report.typed, { certificate: null, restrictedCertificate: null, witness: null });
    cases.push([name, report, 0, pattern]);
  }
  await expectOutcomes(t, cases);
});

const stablePoint = { kind: "point", re: "-1/2", im: "3" };

const claim = (fields) => (report) => Object.assign(report.typed, fields);

/** Moves one bound of the angle by so many times 0.0001°. */
const shift = (end, units) => (report) => {
  const { angle } = report.typed;
  angle[end] = (Number(angle[end]) + units / 1e4).toFixed(4);
};

const corruptions = [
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
  [
    "a changed restricted weight",
    "bdf2",
    ({ typed }) => (typed.restrictedCertificate.W[0][0] = "1000000"),
    /steps can lie/,
  ],
  [
    "a wrong restricted rank",
    "radau",
    ({ typed }) => (typed.restrictedCertificate.rank += 1),
    /steps can lie/,
  ],
  [
    "restricted weights as a certificate",
    "bdf2",
    ({ typed }) => (typed.certificate = typed.restrictedCertificate),
    /test matrix/,
  ],
  [
    "restricted weights of another method",
    "bdf2",
    ({ typed }) => (typed.method.G[0][0] = "1/3"),
    /steps can lie/,
  ],
  [
    "A-stability without a proof",
    "barelyUnstable",
    (report) =>
      Object.assign(report, { verdict: "a-stable", typed: { ...report.typed, witness: null, angle: null } }),
    /verdict/,
  ],
  ["instability without a proof", "notZeroStable", (report) => (report.verdict = "not-a-stable"), /verdict/],
  ["too high an order", "given", claim({ order: 3 }), /has order 3/],
  ["too low an order", "given", claim({ order: 1 }), /order 1/],
  ["other nodes", "given", ({ typed }) => (typed.method.c[0] = "1/7"), /has order 2/],
  ["too high a Runge-Kutta order", "gauss", claim({ classicalOrder: 5 }), /has classical order 5/],
  ["too low a Runge-Kutta order", "radau", claim({ classicalOrder: 2 }), /classical order 2/],
  ["too high a multistep order", "bdf2", claim({ classicalOrder: 3 }), /has classical order 3/],
  ["a classical order of a peer method", "given", claim({ classicalOrder: 1 }), /those of a Runge-Kutta/],
  ["another family", "radau", ({ reading }) => (reading.family = "multistep"), /those of a multistep/],
  ["false zero-stability", "notZeroStable", claim({ zeroStable: true }), /zero-stable/],
  ["zero-stability denied", "repeatedTrapezoidal", claim({ zeroStable: false }), /not zero-stable/],
  ["false L-stability", "gauss", claim({ lStable: true }), /L-stable/],
  ["L-stability without A-stability", "bdf3", claim({ lStable: true }), /L-stable/],
  ["L-stability denied", "radau", claim({ lStable: false }), /not L-stable/],
  ["too high a lower bound", "bdf3", shift("lower", 2), /alpha >=/],
  ["too low an upper bound", "bdf3", shift("upper", -2), /alpha <=/],
  [
    "a point beyond the upper bound",
    "bdf3",
    claim({ angle: { lower: "0", upper: "80", point: { re: "-1/100", im: "1" } } }),
    /point lies in the sector/,
  ],
  ["a sector with a pole", "pole", shift("lower", 2), /alpha >=/],
  ["a bound short of the pole", "pole", shift("upper", -2), /alpha <=/],
  ["an angle of 0°", "bdf3", claim({ angle: { lower: "0", upper: "0" } }), /alpha <=/],
  ["an angle of 90°", "bdf3", claim({ angle: { lower: "90", upper: "90" } }), /alpha = 90/],
];

test("SymPy rejects what is false", withSympy, async (t) => {
  const cases = [];
  for (const [what, name, corrupt, failure] of corruptions) {
    const report = await reportOf(name);
    corrupt(report);
    cases.push([what, report, 1, new RegExp(`^FAILED: .*${failure.source}`)]);
  }
  await expectOutcomes(t, cases);
});

test("the script itself measures the angle of a slope", withSympy, async () => {
  const script = exportScript(await reportOf("bdf3"), "sympy");
  // Each sector has the stability that is asked for, but says nothing about the bound.
  const edits = [
    script.replace(/(?<=">=", \d+, S\(")[^"]*/, "14"),
    script.replace(/(?<="<=", \d+, S\(")[^"]*/, "15"),
  ];
  for (const { last } of runScripts(edits))
    assert.match(last, /^FAILED: typed: the slope 1[45] is on the right side/);
});

test("a script runs as a file of its own", withSympy, async () => {
  const { status, stdout, stderr } = execute(python, ["-"], {
    input: exportScript(await reportOf("bdf2"), "sympy"),
  });
  assert.deepEqual([status, stderr], [0, ""]);
  assert.match(stdout, /\nCONFIRMED.*\n$/);
});

test("an order within the digits is not claimed, and the script says so", async () => {
  const script = exportScript(await check(flagged.fewDigits, { search: false }), "sympy");
  assert.match(script, /^# It does not re-check the classical order/m);
  assert.doesNotMatch(script, /checkRungeKuttaOrder/);
});

test("a script defines what it calls, and nothing else", async () => {
  const definitions = {
    sympy: /^def (\w+)/gm,
    maple: /^(\w+) := (?:proc|.*->)/gm,
    mathematica: /^(\w+)\[.*:=/gm,
  };
  const mayBeUnused = /^(observe|require|demand|areZero|bar|abs2|inverse|leading)$/;
  for (const [language, definition] of Object.entries(definitions)) {
    const scripts = [];
    for (const name of Object.keys(evidence)) scripts.push(exportScript(await reportOf(name), language));
    const namesIn = (script) => [...script.matchAll(definition)].map(([, name]) => name);
    const all = new Set(scripts.flatMap(namesIn));
    assert.ok(all.size > 35, language);
    for (const script of scripts) {
      const code = script.replace(/"""[^]*?"""|^#.*|^\(\*.*|"[^"\n]*"/gm, "");
      const defined = namesIn(script);
      for (const name of all) {
        const mentions = code.split(new RegExp(`\\b${name}\\b`)).length - 1;
        if (defined.includes(name))
          assert.ok(mentions > 1 || mayBeUnused.test(name), `${language} does not use ${name}`);
        else assert.equal(mentions, 0, `${language} lacks ${name}`);
      }
    }
  }
});

test("no check is an assert, which python -O would switch off", async () => {
  assert.doesNotMatch(exportScript(await check(methods.given), "sympy"), /\bassert\b/);
});

test("Maple and Mathematica get the same numbers and checks", async () => {
  const report = await reportOf("squareRoot");
  for (const [language, entry, call] of [
    ["maple", "207/500 + 3/100*sqrt(65)", 'checkCertificate("typed", typed, typedZ, typedW, 3)'],
    ["mathematica", "207/500 + 3/100*Sqrt[65]", 'checkCertificate["typed", typed, typedZ, typedW, 3]'],
  ]) {
    const script = exportScript(report, language);
    assert.ok(script.includes(entry) && script.includes(call), language);
  }
});

test("the brackets and blocks of Maple and Mathematica are balanced", () => {
  for (const [part, code] of [maple, mathematica].flatMap(({ library }) => Object.entries(library))) {
    let brackets = code.replace(/[^()[\]{}]/g, "");
    while (/\(\)|\[\]|\{\}/.test(brackets)) brackets = brackets.replace(/\(\)|\[\]|\{\}/g, "");
    assert.equal(brackets, "", part);
  }
  for (const [part, code] of Object.entries(maple.library)) {
    const open = [];
    for (const [, end, word] of code.replace(/#.*|"[^"]*"/g, "").matchAll(/\b(end )?(proc|if|do)\b/g)) {
      if (end) assert.equal(open.pop(), word, part);
      else open.push(word);
    }
    assert.deepEqual(open, [], part);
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
