// `node tests/fuzz/run.js [LIBFUZZER FLAGS]`: fuzzes the reader under the address and undefined-behaviour
// sanitizers. Without flags it makes a short run from a fixed seed; with them it keeps its corpus.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

import { findClang } from "../../wasm/tools/setup.js";
import { fail, root, run } from "../../wasm/tools/shell.js";

process.chdir(root);
const flags = process.argv.slice(2);
// A short run would spend far longer in the optimiser than in the reader.
const optimisation = flags.length > 0 ? "-O1" : "-O0";
const out = `build/fuzz${optimisation}`;
const compiler = findClang() ?? fail("fuzzing needs clang++");
const headers =
  [process.env.PEERSTAB_HEADERS, "build/native/peerstab-headers", "build/wasm/peerstab-headers"]
    .filter(Boolean)
    .find(existsSync) ??
  fail("run `npm run build` first, or set PEERSTAB_HEADERS to a folder with boost/ and Eigen/");

const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => join(folder, name));

async function compile(name, sources, flags) {
  const unit = join(out, `${name}.cpp`);
  const object = join(out, `${name}.o`);
  const inputs = [
    ...sources,
    ...["exact", "method", name].flatMap((folder) => filesIn(`core/${folder}`, ".hpp")),
  ];
  if (existsSync(object) && inputs.every((path) => statSync(path).mtimeMs < statSync(object).mtimeMs))
    return object;
  writeFileSync(unit, sources.map((path) => `#include "${resolve(path)}"\n`).join(""));
  await promisify(execFile)(compiler, [
    "-std=c++20",
    "-D_GLIBCXX_ASSERTIONS",
    "-Icore",
    "-isystem",
    headers,
    ...flags,
    "-c",
    unit,
    "-o",
    object,
  ]);
  return object;
}

function writeSeeds(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  filesIn("tests/core/read/samples", ".txt")
    .flatMap((path) => readFileSync(path, "utf8").split(/^@@ .*\n/m))
    .forEach((text, k) => writeFileSync(join(folder, String(k)), text));
}

mkdirSync(join(out, "corpus"), { recursive: true });
const sanitizers = ["-fsanitize=fuzzer,address,undefined", "-fno-sanitize-recover=all"];
const arithmetic = [
  ...filesIn("core/exact", ".cpp"),
  ...filesIn("core/method", ".cpp"),
  ...["checksum", "correction", "order_check", "typos"].map((name) => `core/explain/${name}.cpp`),
  "core/numeric/double_double.cpp",
  "core/text/decimal.cpp",
  "core/text/written_number.cpp",
];
// Only the reader is instrumented. Tracing its comparisons would slow it down more than it helps.
const objects = await Promise.all([
  compile(
    "read",
    [...filesIn("core/read", ".cpp"), "tests/fuzz/read_fuzzer.cpp"],
    [
      optimisation,
      "-fno-inline",
      "-gline-tables-only",
      ...sanitizers,
      "-fno-sanitize-coverage=trace-cmp,stack-depth",
    ],
  ),
  compile("exact", arithmetic, [optimisation]),
]);
const fuzzer = join(out, "read_fuzzer");
run(compiler, [...sanitizers, ...objects, "-o", fuzzer]);

writeSeeds(join(out, "seeds"));
run(fuzzer, [
  "-max_len=1024",
  "-timeout=60",
  // With a corpus of this size, the entropic schedule would take most of the time.
  "-entropic=0",
  "-verbosity=0",
  "-print_funcs=0",
  "-print_final_stats=1",
  `-artifact_prefix=${out}/`,
  ...(flags.length > 0 ? [...flags, join(out, "corpus")] : ["-seed=1", "-runs=2000"]),
  join(out, "seeds"),
]);
