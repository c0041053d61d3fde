// `node wasm/tools/tidy.js [FOLDER...]`: clang-tidy on the C++ of these folders, by default on all.
// Analysing Boost and Eigen takes most of the time, so the files are joined into a few units.
import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { dirname, join, resolve, sep } from "node:path";

import { fail, root } from "./shell.js";

process.chdir(root);
const headers = [process.env.PEERSTAB_HEADERS, "build/native/peerstab-headers", "build/wasm/peerstab-headers"]
  .filter(Boolean)
  .find(existsSync);
if (!headers) fail("run `npm run build` first, or set PEERSTAB_HEADERS to a folder with boost/ and Eigen/");

// Boost.JSON's own source is not ours to lint, and a case is input.
const sources = (process.argv.length > 2 ? process.argv.slice(2) : ["core", "tests"])
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".cpp") && !path.endsWith("boost_json.cpp"))
  .filter((path) => !path.startsWith(join("tests", "cases")))
  .sort();
const joined = [join("core", "read"), "core", join("tests", "core")];
const unitOf = (path) => joined.find((folder) => path.startsWith(folder + sep)) ?? dirname(path);
const folders = [...new Set(sources.map(unitOf))];

function tidy(folder) {
  const unit = `build/tidy/${folder.replaceAll("/", "-")}.cpp`;
  const members = sources.filter((path) => unitOf(path) === folder);
  writeFileSync(unit, members.map((path) => `#include "${resolve(path)}"\n`).join(""));
  const flags = ["-std=c++20", "-DNDEBUG", `-DPEERSTAB_ROOT="${root}"`, "-Icore", "-Ibuild/tidy"];
  return new Promise((done) => {
    execFile("clang-tidy", ["--quiet", unit, "--", ...flags, "-isystem", headers], (error, findings, log) => {
      console.log(error ? `${findings}${log}clang-tidy: ${folder} failed` : `clang-tidy: ${folder} is clean`);
      if (error) process.exitCode = 1;
      done();
    });
  });
}

mkdirSync("build/tidy", { recursive: true });
// tests/package includes the headers by their installed names.
if (!existsSync("build/tidy/peerstab")) symlinkSync("../../core", "build/tidy/peerstab");
await Promise.all(
  Array.from({ length: availableParallelism() }, async () => {
    while (folders.length > 0) await tidy(folders.shift());
  }),
);
