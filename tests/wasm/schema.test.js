import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import Ajv from "ajv/dist/2020.js";
import { getEngine } from "peerstab/engine";

import { methods } from "./support/methods.js";
import { library } from "./support/several.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const schema = JSON.parse(read("../../docs/report.schema.json"));
const ajv = new Ajv({ strict: true });
const validate = ajv.compile(schema);
const engine = await getEngine();

const keysIn = (value) =>
  value && typeof value === "object"
    ? [...(Array.isArray(value) ? [] : Object.keys(value)), ...Object.values(value).flatMap(keysIn)]
    : [];

test("real reports follow the schema, which names all their fields", () => {
  const events = [];
  const reports = [
    ...Object.values(methods).map((text) => engine.check(text, {}, (event) => events.push(event))),
    ...events.flatMap(({ report }) => report ?? []),
    engine.check(library),
    ...engine.checkAll(library, { search: false }).reports,
    engine.check(methods.bdf3, { angle: true }),
    engine.check(methods.trapezoidal, { algebraic: true }),
    engine.check(methods.depthTwo, { search: false, timeLimit: 1e-9 }),
    engine.check(methods.given.replace("25/4", "26/4"), { search: false }),
    engine.check(JSON.stringify(engine.check(methods.given))),
  ];
  const named = new Set(keysIn(schema));
  for (const report of reports) {
    assert.ok(validate(report), ajv.errorsText(validate.errors));
    const unnamed = keysIn(report).filter((key) => !named.has(key));
    assert.deepEqual(unnamed, []);
  }
});

test("the schema refuses damaged reports", () => {
  for (const damage of [
    (report) => (report.format = 2),
    (report) => (report.verdict = "stable"),
    (report) => (report.typed.method.G[0][0] = 0.4),
    (report) => (report.typed.certificate.Z[0][0] = "6.25"),
    (report) => delete report.typed.certificate.W,
  ]) {
    const report = engine.check(methods.given);
    damage(report);
    assert.equal(validate(report), false, String(damage));
  }
});
