import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";

import { root, run, which } from "./shell.js";

// Debian's Emscripten finds its own Node modules only on this path when Node is not Debian's.
const env = { NODE_PATH: [process.env.NODE_PATH, "/usr/share/nodejs"].filter(Boolean).join(delimiter) };

/** Configures `folder` if it is new, and builds it. `launcher` is a program that wraps cmake. */
export function buildWithCmake(folder, settings, launcher = [], target = "all") {
  if (!["build.ninja", "Makefile"].some((name) => existsSync(join(root, folder, name)))) {
    const [program, ...args] = [...launcher, "cmake", "-S", ".", "-B", folder];
    if (which("ninja") && !existsSync(join(root, folder, "CMakeCache.txt"))) args.push("-G", "Ninja");
    if (process.env.PEERSTAB_HEADERS) args.push(`-DPEERSTAB_HEADERS=${process.env.PEERSTAB_HEADERS}`);
    run(program, [...args, `-DPEERSTAB_DOWNLOADS=${join(root, "build/downloads")}`, ...settings], { env });
  }
  const jobs = process.env.CMAKE_BUILD_PARALLEL_LEVEL ?? String(availableParallelism());
  run("cmake", ["--build", folder, "--target", target, "--parallel", jobs], { env });
}
