// The programs that are timed. Each runs warm, and gives its answer and its median time in milliseconds.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";

import { check } from "peerstab";

const secondsEach = 0.3;
export const sympyLimit = 90;

const median = (times) => times.sort((a, b) => a - b)[Math.floor(times.length / 2)];
const run = (program, args, input, seconds = 600) =>
  spawnSync(program, args, { input, encoding: "utf8", timeout: seconds * 1000, maxBuffer: 2 ** 30 });

export async function timeWasm(text, options) {
  const times = [];
  let report;
  for (let spent = 0; spent < 1000 * secondsEach; spent += times.at(-1)) {
    const start = performance.now();
    report = await check(text, options);
    times.push(performance.now() - start);
  }
  return { report, ms: median(times) };
}

export function timeNative(program, text, options) {
  const flags = options.search === false ? ["--no-search"] : [];
  const [report, ms] = run(
    program,
    ["check", "-", "--time", String(secondsEach), ...flags],
    text,
  ).stdout.split("\n");
  return { report: JSON.parse(report), ms: Number(ms) };
}

const gpFlags = (script) => ["-q", "-D", "parisizemax=4000000000", "-s", "400000000", script];
const gpMatrix = (rows) => `Mat([${rows.map((row) => row.join(",")).join(";")}])`;
const gpArguments = ({ G, B, A }) => [G, B, A].map(gpMatrix).join(", ");

export const isRational = ({ G, B, A }) => !JSON.stringify([G, B, A]).includes("sqrt");
export const hasPari = (script) => existsSync(script) && run("gp", ["--version-short"]).status === 0;

/** `script` defines decide(G, B, A). PARI gets the matrices ready-made, so its time holds no parsing. */
export function timePari(script, method) {
  const program = `[G, B, A] = [${gpArguments(method)}];
    start = getwalltime(); answer = decide(G, B, A)[1]; first = getwalltime() - start; calls = 0; start = getwalltime();
    if (first < 2000, until(getwalltime() - start > ${1000 * secondsEach}, decide(G, B, A); calls++));
    printf("%d %.4f", answer, if (calls, (getwalltime() - start) / calls, first));\n`;
  const [answer, ms] = run("gp", gpFlags(script), program).stdout.split(" ");
  return ms === undefined ? undefined : { aStable: answer === "1", ms: Number(ms) };
}

/** One verdict a method; undefined where the script fails. */
export function pariVerdicts(script, methods) {
  const program = methods
    .map((method) => `print(iferr(decide(${gpArguments(method)})[1], error, "?"))\n`)
    .join("");
  const lines = run("gp", gpFlags(script), program, 3600).stdout.trim().split("\n");
  return lines.map((line) => ({ 0: false, 1: true })[line]);
}

/** Without an answer inside the limit, `rank` is missing. */
export function timeSympy(python, { method, certificate }) {
  const script = fileURLToPath(new URL("sympy_baseline.py", import.meta.url));
  const result = run(python, [script], JSON.stringify({ ...method, ...certificate }), sympyLimit);
  if (result.error?.code === "ETIMEDOUT") return { ms: 1000 * sympyLimit };
  if (result.status !== 0) throw new Error(result.stderr);
  return JSON.parse(result.stdout);
}
