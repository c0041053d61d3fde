// `node tests/languages/run.js [--count N] [--seed S] [--language L]`: gives N generated snippets of each
// language to the language itself and to the reader, which must agree with it or refuse.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";

import { installSystemPackages } from "../../wasm/tools/setup.js";
import { fail, root } from "../../wasm/tools/shell.js";
import { resultsOf } from "./batch.js";
import * as c from "./c.js";
import * as fortran from "./fortran.js";
import { times } from "./grammar.js";
import * as matlab from "./matlab.js";
import * as python from "./python.js";
import { read } from "./reader.js";

/** The keys are the values of the option `notation`. */
const languages = { matlab, python, c, fortran };
const batchSize = 250;
/** Below these shares a run proves too little to pass. */
const leastRun = 0.5;
const leastRead = 0.05;

function settings() {
  const usage = `usage: run.js [--count N] [--seed S] [--language ${Object.keys(languages).join("|")}]`;
  const options = { count: { type: "string" }, seed: { type: "string" }, language: { type: "string" } };
  try {
    const { count = "500", seed = "1", language } = parseArgs({ options }).values;
    if (!/^[1-9]\d*$/.test(count) || (language !== undefined && !Object.hasOwn(languages, language)))
      fail(usage);
    return { count: Number(count), seed, names: language ? [language] : Object.keys(languages) };
  } catch (error) {
    fail(`${error.message}\n${usage}`);
  }
}

function generate(name, seed, index) {
  const generator = new languages[name].Generator(`${name} ${seed} ${index}`);
  return { ...generator.program(), index, size: generator.size, tolerance: generator.single ? 1e-5 : 1e-9 };
}

/** Cancellation leaves an entry with the rounding errors of larger numbers, hence the floor. */
function agree(expected, actual, tolerance) {
  const floor = Math.max(1, ...expected.map((x) => Math.abs(x) / 10));
  const close = (x, k) => Math.abs(x - actual[k]) <= tolerance * Math.max(Math.abs(x), floor);
  return expected.length === actual.length && expected.every(close);
}

function shown(entries) {
  const size = Math.sqrt(entries.length);
  const numbers = entries.map((x) => Number(x.toPrecision(12)));
  return `[${times(size, (i) => numbers.slice(i * size, (i + 1) * size).join(", ")).join("; ")}]`;
}

/** What is wrong with a reading, as lines. */
function faultsOf(reading, expected, tolerance) {
  if (reading.error) return [`the reader broke down: ${reading.error.message}`];
  return ["G", "B"]
    .filter((key) => !agree(expected[key], reading[key], tolerance))
    .flatMap((key) => [
      `language: ${key} = ${shown(expected[key])}`,
      `reader:   ${key} = ${shown(reading[key])}`,
    ]);
}

async function compare(name, seed, snippets, tally) {
  const folder = mkdtempSync(join(tmpdir(), "peerstab-"));
  try {
    const results = resultsOf(languages[name].run(folder, snippets), snippets);
    for (const [k, { text, index, tolerance }] of snippets.entries()) {
      if (!results[k]) continue;
      tally.run++;
      const failures = new Map();
      for (const way of tally.ways) {
        const reading = await read(folder, text, way.notation);
        if (reading.error && reading.error.kind !== "internal") {
          const message = reading.error.message.replace(/"[^"]*"/g, '"…"').replace(/\d+/g, "N");
          tally.refusals.set(message, (tally.refusals.get(message) ?? 0) + 1);
          way.refused++;
          continue;
        }
        const faults = faultsOf(reading, results[k], tolerance).join("\n");
        way[faults ? "misread" : "agreed"]++;
        if (faults) failures.set(faults, [...(failures.get(faults) ?? []), way.label]);
      }
      for (const [faults, labels] of failures)
        console.log(
          `MISREAD ${labels.join(" and ")}: ${name}, seed ${seed}, snippet ${index}\n${text}${faults}\n`,
        );
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Prints the tally, and returns the reasons to fail. */
function summarise(name, count, { run, ways, refusals }) {
  const problems = [];
  console.log(`${name}: ${count} snippets, ${count - run} dropped because the language gave no result`);
  if (run < leastRun * count) problems.push(`${name}: only ${run} of ${count} snippets ran`);
  for (const { label, agreed, refused, misread } of ways) {
    console.log(`  ${label}: ${agreed} agreed, ${refused} refused, ${misread} misread`);
    if (misread > 0) problems.push(`${name}: ${misread} misread ${label}`);
    if (agreed + misread < leastRead * run) problems.push(`${name}: almost all refused ${label}`);
  }
  for (const [message, number] of [...refusals].sort((x, y) => y[1] - x[1]).slice(0, 8))
    console.log(`  ${String(number).padStart(6)}  ${message}`);
  console.log();
  return problems;
}

const { count, seed, names } = settings();
const reader = process.env.PEERSTAB_NATIVE || join(root, "wasm/lib/index.js");
if (!existsSync(reader))
  fail(`there is no ${reader}. Run \`npm run build\`, or set PEERSTAB_NATIVE to a binary`);
installSystemPackages("compare");

const problems = [];
for (const name of names) {
  const way = (label, notation) => ({ label, notation, agreed: 0, refused: 0, misread: 0 });
  const tally = { run: 0, refusals: new Map(), ways: [way("as pasted"), way("with notation", name)] };
  for (let first = 0; first < count; first += batchSize) {
    const snippets = times(Math.min(batchSize, count - first), (k) => generate(name, seed, first + k));
    await compare(name, seed, snippets, tally);
  }
  problems.push(...summarise(name, count, tally));
}
if (problems.length > 0) fail(`the comparison failed with seed ${seed}:\n  ${problems.join("\n  ")}`);
