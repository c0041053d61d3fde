import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The path of the first of these programs that is on the PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function succeeds(program, ...args) {
  return spawnSync(program, args, { stdio: "ignore" }).status === 0;
}

/** Progress goes to standard error, because `npm pack` prints the tarball's name on standard output. */
export function say(message) {
  console.error(`peerstab: ${message}`);
}

export function fail(message) {
  say(message);
  process.exit(1);
}

/** Runs a program in the project's root, and ends this script if it fails. */
export function run(program, args, { env, output = process.stderr } = {}) {
  const { status, error } = spawnSync(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["inherit", output, "inherit"],
  });
  if (status !== 0) fail(`failed: ${[program, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
}
