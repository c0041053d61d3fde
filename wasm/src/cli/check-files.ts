// Checks files on several threads. This module is also the script that each thread runs.
import { on } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

import { failureReport } from "../errors.js";
import type { CheckOptions, ErrorReport, Report } from "../types/report.js";
import { examine, type Finding, type Task } from "./examine.js";
import { readInput, showProgress } from "./io.js";

export interface InputFile {
  name: string;
  /** Missing if the file could not be read. */
  text?: string;
  /** Those asked for, with the notation that the file suggests. */
  options: CheckOptions;
}

export interface CheckedFile extends InputFile {
  answer: Report | ErrorReport;
}

/** All findings on a file come with the same object. */
export type Deliver = (file: InputFile, finding: Exclude<Finding, { kind: "progress" }>) => void;

async function checkWith(run: typeof examine, name: string, task: Task, deliver: Deliver): Promise<void> {
  const file: InputFile = { name, options: task.options };
  try {
    const { text, notation } = await readInput(name);
    file.text = text;
    file.options = { ...task.options, notation: task.options.notation ?? notation };
    await run(text, { ...task, options: file.options }, (finding) => {
      if (finding.kind !== "progress") deliver(file, finding);
    });
  } catch (failure) {
    deliver(file, { kind: "answer", answer: failureReport(failure) });
  }
}

/** On this thread, with a line of progress if standard error is a terminal. */
const examineHere: typeof examine = (text, task, tell) =>
  examine(text, task, (finding) => {
    showProgress(finding.kind === "progress" ? finding.message : "");
    tell(finding);
  });

/** The report on the file's one method, or on that of `options.method`. */
export function checkFile(name: string, options: CheckOptions): Promise<CheckedFile> {
  return new Promise((resolve) => {
    void checkWith(examineHere, name, { options, scope: "one" }, (file, finding) => {
      if (finding.kind === "answer") resolve({ ...file, answer: finding.answer });
    });
  });
}

/** Delivers the findings in the order of `names`, each as soon as all files before it are done. */
export async function checkFiles(
  names: string[],
  task: Task,
  threads: number,
  deliver: Deliver,
): Promise<void> {
  if (names.length === 1 || threads === 1) {
    for (const name of names) await checkWith(examineHere, name, task, deliver);
    return;
  }

  const queues = names.map(() => ({ waiting: [] as Parameters<Deliver>[], done: false }));
  let started = 0;
  let delivered = 0;

  function flush() {
    for (; delivered < queues.length; delivered++) {
      for (const delivery of queues[delivered].waiting.splice(0)) deliver(...delivery);
      if (!queues[delivered].done) return;
    }
  }

  async function runThread() {
    let worker: Worker | undefined;
    const examineThere: typeof examine = async (text, task, tell) => {
      worker ??= new Worker(new URL(import.meta.url), { workerData: { checksFiles: true } });
      worker.once("error", retire).postMessage({ text, task });
      for await (const [finding] of on(worker, "message")) {
        if (finding === null) break;
        tell(finding);
      }
      worker?.off("error", retire);
    };
    const retire = () => (worker = undefined);

    while (started < names.length) {
      const queue = queues[started];
      await checkWith(examineThere, names[started++], task, (...delivery) => {
        queue.waiting.push(delivery);
        flush();
      });
      queue.done = true;
      flush();
    }
    await worker?.terminate();
  }
  await Promise.all(Array.from({ length: Math.min(threads, names.length) }, runThread));
}

if (!isMainThread && workerData?.checksFiles) {
  parentPort?.on("message", async ({ text, task }: { text: string; task: Task }) => {
    await examine(text, task, (finding) => parentPort?.postMessage(finding));
    // The end of this text's findings.
    parentPort?.postMessage(null);
  });
}
