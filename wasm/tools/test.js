// `node wasm/tools/test.js [core] [cases] [wasm] [web]`: builds what the named suites need and runs them, all by default.
import { readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";

import { buildWithCmake } from "./cmake.js";
import { installSystemPackages } from "./setup.js";
import { fail, root, run } from "./shell.js";

const suites = ["core", "cases", "wasm", "web"];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((name) => !suites.includes(name));
if (unknown) fail(`there is no test suite "${unknown}"; choose from ${suites.join(", ")}`);

const jobs = String(availableParallelism());
const output = process.stdout;
installSystemPackages("build", "test");

if (chosen.includes("core")) {
  // -O1 compiles much faster than -O3, and without NDEBUG Eigen checks every index.
  buildWithCmake("build/native", ["-DCMAKE_CXX_FLAGS_RELEASE=-O1"]);
  run("ctest", ["--test-dir", "build/native", "--parallel", jobs, "--output-on-failure"], { output });
}

const files = chosen
  .filter((suite) => suite !== "core")
  .flatMap((suite) => readdirSync(join(root, "tests", suite)).map((name) => join("tests", suite, name)))
  .filter((path) => path.endsWith(".test.js"));
if (files.length > 0) {
  run(process.execPath, ["wasm/tools/build.js"]);
  run(process.execPath, ["--test", "--test-reporter=spec", `--test-concurrency=${jobs}`, ...files], {
    output,
  });
}
