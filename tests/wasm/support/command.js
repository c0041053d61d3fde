import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";

import { root } from "../../../wasm/tools/shell.js";

export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
export const script = join(root, manifest.bin.peerstab);

/** Gives { status, stdout, stderr }. */
export function execute(program, args, options = {}) {
  return spawnSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

export const peerstab = (args, options) => execute(process.execPath, [script, ...args], options);

/** A new folder with these files, removed when the test `t` ends. */
export function folderWith(t, files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "peerstab-"));
  t.after(() => rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

/** Runs `peerstab serve` until the test `t` ends, and gives the address that it prints. */
export async function startServing(t, command, args = ["--port", "0"]) {
  const child = spawn(process.execPath, [command, "serve", ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  t.after(() => child.kill());
  const lines = createInterface(child.stdout);
  const [line = ""] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  return /http:\S+/.exec(line)[0];
}

/** Options for a test that needs a tool which users may lack. In CI it runs regardless, and so fails. */
export function needs(name, found) {
  return { skip: !found && !process.env.CI && `${name} is not installed` };
}
