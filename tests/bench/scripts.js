// Runs the SymPy script of each method in some folders, with every claim, and fails unless all are confirmed.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";

import { check, exportScript } from "peerstab";

import { fail } from "../../wasm/tools/shell.js";
import { runScripts } from "../wasm/support/sympy.js";

const proofsIn = (script) => script.match(/(?<=^ +check)(\w*Certificate|BySchurChain|Point|Pole)/gm) ?? [];

export async function scripts({ folders, search }) {
  const files = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.endsWith(".txt"))
      .map((name) => join(folder, name)),
  );
  if (files.length === 0) fail("name a folder with methods in .txt files");
  console.log("| Method | Verdict | Proof | Lines | SymPy, s |\n| --- | --- | --- | --- | --- |");
  for (const file of files) {
    const report = await check(readFileSync(file, "utf8"), { angle: true, search });
    const script = exportScript(report, "sympy");
    const start = performance.now();
    const [{ status, last }] = runScripts([script]);
    const seconds = ((performance.now() - start) / 1000).toFixed(1);
    const row = [basename(file), report.verdict, proofsIn(script).join(", "), script.split("\n").length];
    console.log(`| ${[...row, seconds].join(" | ")} |`);
    if (status !== 0 || !last.startsWith("CONFIRMED")) fail(`${file}: ${last} (${status})`);
  }
}
