// Each folder of cases through the command, with every proof checked again by the oracle in Python.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, test } from "node:test";

import { root } from "../../wasm/tools/shell.js";
import { folderWith, script } from "../wasm/support/command.js";
import { python, withSympy } from "../wasm/support/sympy.js";

const cases = join(root, "tests/cases");

const runCases = (folder) =>
  new Promise((resolve) => {
    const env = { ...process.env, PEERSTAB: `"${process.execPath}" "${script}"` };
    execFile(python, ["-B", join(root, "tests/oracle/run_cases.py"), folder], { env }, (_, stdout, stderr) =>
      resolve(stdout + stderr),
    );
  });

describe("the cases", withSympy, () => {
  for (const { name } of readdirSync(cases, { withFileTypes: true }).filter((entry) => entry.isDirectory())) {
    test(name, async () => {
      const count = Object.keys(JSON.parse(readFileSync(join(cases, name, "expected.json"), "utf8"))).length;
      assert.equal(readdirSync(join(cases, name)).length, count + 1);
      assert.equal(await runCases(join(cases, name)), `${count} passed, 0 failed\n`);
    });
  }

  test("the oracle objects to a wrong verdict", async (t) => {
    const expected = JSON.stringify({ "euler.txt": { verdict: "a-stable" } });
    const folder = folderWith(t, { "euler.txt": "G = [0]\nB = [1]\nA = [1]", "expected.json": expected });
    assert.match(await runCases(folder), /verdict is not-a-stable, expected a-stable\n0 passed, 1 failed/);
  });
});
