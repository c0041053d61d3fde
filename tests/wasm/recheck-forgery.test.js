// Whatever is done to a report or to a script's data, the script confirms only what is true.
import assert from "node:assert/strict";
import { test } from "node:test";

import { check, exportScript } from "peerstab";

import { methods } from "./support/methods.js";
import { runScripts, withSympy } from "./support/sympy.js";

const sources = {
  certificate: [methods.trapezoidal],
  twoStages: ["c = [0, 1]\nG = diag(1/2, 1)"],
  restricted: ["G = [0, 0; 1/2, 1/2]\nB = [0, 1; 0, 1]"],
  chain: [methods.notZeroStable],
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
    const { method, certificate, restrictedCertificate, witness } = donor;
    for (const part of [{ method }, { certificate, restrictedCertificate, witness }]) {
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

const analyses = new Map();

/** By the core's exact decision, which shares nothing with the script. It refuses what is no method. */
async function analysisOf({ G, B, A }, nodes) {
  for (const rows of [G, B, A]) assert.ok([rows, ...rows].every(({ length }) => length === G.length));
  const lines = Object.entries({ G, B, A }).map(([name, rows]) => `${name} = [${rows.join("; ")}]`);
  const text = [...lines, ...(nodes ? [`c = [${nodes}]`] : [])].join("\n");
  if (!analyses.has(text)) analyses.set(text, (await check(text, { literal: true, search: false })).typed);
  return analyses.get(text);
}

async function isClaimTrue(claim, method) {
  const order = /^order (at least )?(-?\d+)$/.exec(claim);
  if (order) {
    const { order: found } = await analysisOf(method, method.c);
    return order[1] ? found >= Number(order[2]) : found === Number(order[2]);
  }
  const [, not, property] = /^(not )?(A|L|zero)-stable$/.exec(claim);
  return (await analysisOf(method))[`${property.toLowerCase()}Stable`] === !not;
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

async function isTrue(line, { typed, restored }) {
  const [, distance, verdict, others] =
    /^CONFIRMED: the (?:method as typed|restored method, at most (\S+) from the one typed,) is ((?:not )?A-stable)[^.]*\.(?: Also confirmed for it: ([^.]*)\.)?/.exec(
      line,
    );
  if (distance && !isWithin(distance, typed.method, restored.method)) return false;
  for (const claim of [verdict, ...(others?.split(", ") ?? [])])
    if (!(await isClaimTrue(claim, (distance ? restored : typed).method))) return false;
  return true;
}

test("the reports cover every kind of proof", () => {
  const proofs = (report) =>
    exportScript(report, "sympy")
      .match(/(?<=^ +check)(\w*Certificate|BySchurChain|Point|Pole)/gm)
      .join();
  assert.deepEqual(Object.values(reports).map(proofs), [
    "Certificate",
    "Certificate",
    "RestrictedCertificate",
    "BySchurChain",
    "Point",
    "Pole",
    "Point,Certificate",
  ]);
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
    ["certificate", /follows from the checks/, [/^ +checkCertificate.*/m, ""]],
    ["certificate", /^FAILED: zero-stable/, [/^ +checkZeroStability.*/m, ""]],
    ["certificate", /^FAILED: order 9/, ["claims = [", 'claims = ["order 9", ']],
    ["certificate", /^NOT/, [/^verdict = .*/m, 'verdict = "undecided"']],
    ["certificate", /Z and W/, ['typedW = [\n    [S("1")', 'typedW = [\n    [S("1.0")']],
    ["certificate", /G, B and A/, ['typedB = [\n    [S("1")', 'typedB = [\n    [S("I")']],
    ["certificate", /G, B and A/, ['typedG = [\n    [S("1/2")', "typedG = [\n    [1/2"]],
    ["certificate", /G, B and A/, ['typedG = [\n    [S("1/2")', 'typedG = [\n    [S("x")']],
    ["certificate", /G, B and A/, ['typedG = [\n    [S("1/2")', 'typedG = [\n    [S("1/0")']],
    ["point", /follows from the checks/, claimStable],
    ["restored", /follows from the checks/, claimStable],
    [
      "restored",
      /follows from the checks/,
      claimStable,
      [/^ +checkPoint.*/m, ""],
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
