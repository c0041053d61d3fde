import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Windows names them in PATHEXT. */
const extensions = (process.env.PATHEXT ?? "").toLowerCase().split(";");

/** The path of the first of these programs that is on the PATH. */
export function which(...names) {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.flatMap((path) => extensions.map((extension) => path + extension)).find(existsSync);
}

/** On Windows, npm and Emscripten's tools are batch files, which only a shell can start. */
function spawn(program, args, options) {
  if (!/\.(bat|cmd)$/.test(which(program) ?? "")) return spawnSync(program, args, options);
  return spawnSync([which(program), ...args].map((word) => `"${word}"`).join(" "), {
    ...options,
    shell: true,
  });
}

export function succeeds(program, ...args) {
  return spawn(program, args, { stdio: "ignore" }).status === 0;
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
  const { status, error } = spawn(program, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: ["inherit", output, "inherit"],
  });
  if (status !== 0) fail(`failed: ${[program, ...args].join(" ")}${error ? ` (${error.message})` : ""}`);
}
