// What users have stored must keep its meaning. Never regenerate the files in compatibility/.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";

import Ajv from "ajv/dist/2020.js";
import { check, exportLatex, exportScript } from "peerstab";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
const storedReport = read("compatibility/report-1.json");

const fieldsOf = (value, path = "") =>
  value && typeof value === "object" && !Array.isArray(value)
    ? Object.entries(value).flatMap(([key, inner]) => [path + key, ...fieldsOf(inner, `${path}${key}.`)])
    : [];

test("an input file of format 1 gives the same method and certificate", async () => {
  const { verdict, typed } = await check(read("compatibility/input-1.txt"));
  assert.deepEqual([verdict, typed.weights.accepted, typed.certificate.rank], ["a-stable", true, 3]);
  assert.deepEqual(typed.method.G[1], ["0", "20/29", "0"]);
  assert.deepEqual(typed.method.B[2], ["-5/22", "7/22", "10/11"]);
  assert.deepEqual(typed.certificate.W[2], ["-91/12", "-167/12", "59/3"]);
});

test("a report of format 1 is confirmed by its own proofs, and none of its fields is gone", async () => {
  const stored = JSON.parse(storedReport);
  const fresh = await check(storedReport, { search: false });
  assert.deepEqual([fresh.verdict, fresh.discrepancies], ["a-stable-within-rounding", []]);
  assert.deepEqual(fresh.typed.witness, stored.typed.witness);
  assert.deepEqual(fresh.restored.certificate.Z, stored.restored.certificate.Z);
  const fields = new Set(fieldsOf(fresh));
  assert.deepEqual(
    fieldsOf(stored).filter((field) => !fields.has(field)),
    [],
  );
});

test("a report of format 1 follows the schema and can be exported", () => {
  const stored = JSON.parse(storedReport);
  const ajv = new Ajv();
  assert.ok(ajv.validate(JSON.parse(read("../../docs/report.schema.json")), stored), ajv.errorsText());
  assert.match(exportLatex(stored), /This method is A-stable/);
  assert.match(exportScript(stored, "sympy"), /checkCertificate\("restored"/);
});
