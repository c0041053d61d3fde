// Time and memory against size. Each row has a fresh engine, whose heap then shows the peak.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

import { getEngine } from "peerstab/engine";

import { contractive, highOrder, seeded, weighted } from "./methods.js";
import { timeWasm } from "./sides.js";
import { rounded, row } from "./speed.js";

const works = [
  ["given weights", weighted, [4, 8, 16, 40]],
  ["verdict, contractive", contractive, [4, 8, 12, 16]],
  ["verdict, random nodes", highOrder, [4, 8, 12, 16]],
];

export async function growth() {
  row("Work", "Stages", "Fractions", "16 digits", "160 digits");
  row(...Array(5).fill("---"));
  for (const [work, generate, sizes] of works) {
    for (const s of sizes) {
      const cells = [];
      for (const digits of [0, 16, 160]) {
        const worker = new Worker(new URL(import.meta.url), { workerData: generate(seeded(s), s, digits) });
        const [{ verdict, ms, bytes }] = await once(worker, "message");
        cells.push(
          `${rounded(ms)} ms, ${Math.round(bytes / 2 ** 20)} MB${verdict === "undecided" ? ", undecided" : ""}`,
        );
      }
      row(work, s, ...cells);
    }
  }
}

if (!isMainThread) {
  for (const [, generate] of works) await timeWasm(generate(seeded(0), 5, 16), { search: false });
  const { report, ms } = await timeWasm(workerData, { search: false });
  parentPort.postMessage({ verdict: report.verdict, ms, bytes: (await getEngine()).memory().size });
}
