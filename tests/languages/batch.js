// Running many snippets at once. Each runner prints one line for each snippet that succeeds:
// "@ INDEX", then the entries of G and of B by rows.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";

export function execute(folder, program, args) {
  const result = spawnSync(program, args, {
    cwd: folder,
    encoding: "utf8",
    env: { ...process.env, LC_ALL: "C", OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1" },
    maxBuffer: 2 ** 28,
    timeout: 300_000,
  });
  if (result.error) throw new Error(`${program} failed: ${result.error.message}`);
  return result;
}

export function outputOf(folder, program, args) {
  const { status, stdout, stderr } = execute(folder, program, args);
  if (status !== 0) throw new Error(`${program} failed:\n${stderr}`);
  return stdout;
}

export function writeSnippets(folder, snippets, extension) {
  snippets.forEach(({ text }, k) => writeFileSync(join(folder, `snippet${k}.${extension}`), text));
}

/**
 * Compiles `mainFor(indices)`, which includes those snippets, and leaves out the ones that the compiler
 * rejects. Each then runs in a process of its own, since a failed check ends the process.
 */
export function compileAndRun(folder, snippets, { extension, compiler, flags, mainFor }) {
  writeSnippets(folder, snippets, extension);
  let indices = snippets.map((_, k) => k);
  for (;;) {
    writeFileSync(join(folder, `main.${extension}`), mainFor(indices));
    const { status, stderr } = execute(folder, compiler, [
      ...["-w", "-fdiagnostics-plain-output", "-o", "main", `main.${extension}`],
      ...flags,
    ]);
    if (status === 0) break;
    const rejected = new Set([...stderr.matchAll(/^snippet(\d+)\./gm)].map((match) => Number(match[1])));
    if (!indices.some((k) => rejected.has(k))) throw new Error(`${compiler} failed:\n${stderr}`);
    indices = indices.filter((k) => !rejected.has(k));
  }
  return indices.map((k) => execute(folder, join(folder, "main"), [String(k)]).stdout).join("\n");
}

/** The entries of each snippet; undefined where the language failed, or gave no two finite matrices. */
export function resultsOf(output, snippets) {
  const results = snippets.map(() => undefined);
  for (const [, line] of output.matchAll(/^ *@ +(.*)$/gm)) {
    const [k, ...entries] = line.trim().split(/\s+/).map(Number);
    const count = entries.length / 2;
    if ([4, 9].includes(count) && entries.every(Number.isFinite))
      results[k] = { G: entries.slice(0, count), B: entries.slice(count) };
  }
  return results;
}
