// Whatever is done to a report or to a script's data, the script confirms only what is true.
import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportScript } from "peerstab";

import { methods } from "./support/methods.js";
import { runScripts, withSympy } from "./support/sympy.js";

const sources = {
  certificate: [methods.trapezoidal],
  twoStages: ["c = [0, 1]\nG = diag(1/2, 1)"],
  point: [methods.explicitEuler],
  pole: [methods.pole],
  restored: ["G = [0.49995]\nB = [1]\nA = [0.50005]", { tolerance: "1e-4" }],
};
const reports = {};
for (const [name, source] of Object.entries(sources)) reports[name] = await check(...source);

const verdicts = ["a-stable", "a-stable-within-rounding", "not-a-stable", "undecided", "proven"];

function replacementsFor(value) {
  if (Array.isArray(value)) return [[], [[]], value.slice(1), [...value, value[0]], value.toReversed()];
  if (typeof value === "number") return [-1, 0, value + 1];
  if (typeof value === "boolean") return [!value];
  if (typeof value !== "string") return [{}];
  return ["0", "-1", "1/4", "3", "1e-9", "point", "pole"];
}

/** Every copy of `value` in which one field, at any depth, is changed or missing. */
function* mutantsOf(value) {
  yield* [undefined, null, ...replacementsFor(value)];
  if (typeof value !== "object" || value === null) return;
  for (const [key, inner] of Object.entries(value)) {
    for (const mutant of mutantsOf(inner)) {
      yield Array.isArray(value) ? value.with(Number(key), mutant) : { ...value, [key]: mutant };
    }
  }
}

/** Each report with a part of any analysis, its own other one included, under each verdict. */
function* transplantsInto(report) {
  const donors = Object.values(reports).flatMap(({ typed, restored }) => [typed, restored ?? typed]);
  const emptied = { ...reports.certificate.typed.certificate, Z: [], W: [], rank: 0 };
  for (const donor of [...donors, { certificate: emptied, witness: { kind: "oracle", re: "-1", im: "0" } }]) {
    const { method, certificate, witness } = donor;
    for (const part of [{ method }, { certificate, witness }]) {
      for (const verdict of verdicts) {
        yield { ...report, verdict, typed: { ...report.typed, ...part } };
        yield { ...report, verdict, restored: { distance: "1e-4", ...(report.restored ?? donor), ...part } };
      }
    }
  }
}

/** The forgeries that can be exported at all, one for each different script. */
function byScript(forgeries) {
  const found = new Map();
  for (const forgery of forgeries) {
    try {
      found.set(exportScript(forgery, "sympy"), forgery);
    } catch (failure) {
      assert.ok(failure instanceof TypeError || failure instanceof SyntaxError, failure);
    }
  }
  return found;
}

/** By the core's exact decision, which shares nothing with the script. It refuses what is no method. */
async function isAStable({ G, B, A }) {
  for (const rows of [G, B, A]) assert.ok([rows, ...rows].every(({ length }) => length === G.length));
  const text = Object.entries({ G, B, A }).map(([name, rows]) => `${name} = [${rows.join("; ")}]`);
  return (await check(text.join("\n"), { literal: true, search: false })).typed.aStable;
}

const fraction = (text) => [...text.split("/"), 1].slice(0, 2).map(BigInt);

function isWithin(distance, first, second) {
  const entries = ({ G, B, A }) => [G, B, A].flat(2).map(fraction);
  const [[p, q], others] = [fraction(distance), entries(second)];
  return (
    first.G.length === second.G.length &&
    entries(first).every(([a, b], k) => {
      const [c, d] = others[k];
      return ((a * d - c * b) * q) ** 2n <= (p * b * d) ** 2n;
    })
  );
}

async function isTrue(sentence, { typed, restored }) {
  if (sentence.startsWith("CONFIRMED: the method as typed is A-stable.")) return isAStable(typed.method);
  if (sentence.startsWith("CONFIRMED: the method as typed is not A-stable."))
    return (await isAStable(typed.method)) === false;
  const [, distance] = /^CONFIRMED: the restored method, at most (\S+) from the one typed, is A-stable/.exec(
    sentence,
  );
  return isWithin(distance, typed.method, restored.method) && isAStable(restored.method);
}

test("the reports cover every kind of proof", () => {
  const proofs = ({ certificate, witness }) => (certificate ? "certificate" : witness.kind);
  assert.deepEqual(
    Object.values(reports).map(({ typed, restored }) => [typed, ...(restored ? [restored] : [])].map(proofs)),
    [["certificate"], ["certificate"], ["point"], ["pole"], ["point", "certificate"]],
  );
});

for (const [name, report] of Object.entries(reports)) {
  test(`no forgery gets a false sentence confirmed: ${name}`, withSympy, async (t) => {
    const forgeries = byScript([report, ...mutantsOf(report), ...transplantsInto(report)]);
    const outcomes = runScripts([...forgeries.keys()]);
    const openings = { 0: /^CONFIRMED: /, 1: /^FAILED: /, 3: /^NOT RE-CHECKED: / };
    for (const [k, [script, forgery]] of [...forgeries].entries()) {
      const { status, last } = outcomes[k];
      const context = `${status}\n${last}\n${script.slice(script.indexOf("\ntypedG"))}`;
      assert.ok(openings[status]?.test(last), context);
      if (status === 0) assert.ok(await isTrue(last, forgery), context);
    }
    assert.equal(outcomes[0].status, 0);
    assert.deepEqual(new Set(outcomes.map(({ status }) => status)), new Set([0, 1, 3]));
    t.diagnostic(
      `${outcomes.length} scripts, ${outcomes.filter(({ status }) => status === 0).length} confirmed`,
    );
  });
}

test("no edit of a script's data confirms what its checks did not establish", withSympy, () => {
  const claimStable = [/^verdict = .*/m, 'verdict = "a-stable"'];
  const edits = [
    ["certificate", /^NOT/, [/^ +checkCertificate.*/m, "]) #"]],
    ["certificate", /^NOT/, [/^verdict = .*/m, 'verdict = "undecided"']],
    ["certificate", /Z and W/, ['typedW = [\n    [S("1")', 'typedW = [\n    [S("1.0")']],
    ["certificate", /G, B and A/, ['typedB = [\n    [S("1")', 'typedB = [\n    [S("I")']],
    ["certificate", /G, B and A/, ['typedG = [\n    [S("1/2")', "typedG = [\n    [1/2"]],
    ["certificate", /G, B and A/, ['typedG = [\n    [S("1/2")', 'typedG = [\n    [S("x")']],
    ["certificate", /G, B and A/, ['typedG = [\n    [S("1/2")', 'typedG = [\n    [S("1/0")']],
    ["point", /follows from the checks/, claimStable],
    ["point", /a point or a pole/, ['typed, "point"', 'typed, "oracle"']],
    ["restored", /follows from the checks/, claimStable],
    [
      "restored",
      /^NOT/,
      claimStable,
      [/^ +checkWitness.*/m, ""],
      ['("restored", restored', '("typed", restored'],
    ],
    ["restored", /follows from/, ["  checkDistance(typed,", "  checkDistance(restored,"]],
    [
      "restored",
      /follows from/,
      ["  checkDistance(typed, restored, distance", "  checkDistance(typed, restored, S(1)"],
    ],
  ];
  const scripts = edits.map(([name, , ...changes]) =>
    changes.reduce((script, change) => script.replace(...change), exportScript(reports[name], "sympy")),
  );
  for (const [k, { status, last }] of runScripts(scripts).entries()) {
    assert.ok(status === 1 || status === 3, `${k}: ${status}`);
    assert.match(last, edits[k][1], `${k}: ${last}`);
  }
});
