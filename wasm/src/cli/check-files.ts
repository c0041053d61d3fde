// Checks files on several threads. This module is also the script that each thread runs.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";

import { getEngine } from "../engine.js";
import { errorReport, messageOf, PeerstabError } from "../errors.js";
import type { CheckEvent, CheckOptions, ErrorReport, Report } from "../types/report.js";
import { readInput } from "./io.js";

type Answer = Report | ErrorReport;

export interface CheckedFile {
  name: string;
  /** Missing if the file could not be read. */
  text?: string;
  answer: Answer;
}

async function checkWith(name: string, check: (text: string) => Promise<Answer>): Promise<CheckedFile> {
  try {
    const text = await readInput(name);
    return { name, text, answer: await check(text) };
  } catch (failure) {
    const kind = failure instanceof PeerstabError ? failure.kind : "internal";
    return { name, answer: errorReport(kind, messageOf(failure)) };
  }
}

/** On this thread, with a line of progress if standard error is a terminal. */
export function checkFile(name: string, options: CheckOptions): Promise<CheckedFile> {
  const show = (line: string) => process.stderr.write(`\r\x1b[K${line.slice(0, process.stderr.columns - 1)}`);
  const listener = (event: CheckEvent) => event.kind === "progress" && show(event.message);
  return checkWith(name, async (text) => {
    const answer = (await getEngine()).check(text, options, process.stderr.isTTY ? listener : undefined);
    if (process.stderr.isTTY) show("");
    return answer;
  });
}

/** Delivers the results in the order of `names`, each as soon as all before it are done. */
export async function checkFiles(
  names: string[],
  options: CheckOptions,
  threads: number,
  deliver: (file: CheckedFile) => void,
): Promise<void> {
  if (names.length === 1 || threads === 1) {
    for (const name of names) deliver(await checkFile(name, options));
    return;
  }

  const waiting = new Map<number, CheckedFile>();
  let started = 0;
  let delivered = 0;

  async function runThread() {
    let worker: Worker | undefined;
    const check = async (text: string): Promise<Answer> => {
      worker ??= new Worker(new URL(import.meta.url), { workerData: { checkOptions: options } });
      worker.once("error", retire).postMessage(text);
      const [answer] = await once(worker, "message");
      worker.off("error", retire);
      return answer;
    };
    const retire = () => (worker = undefined);

    while (started < names.length) {
      const index = started++;
      waiting.set(index, await checkWith(names[index], check));
      for (let file; (file = waiting.get(delivered)); waiting.delete(delivered++)) deliver(file);
    }
    await worker?.terminate();
  }
  await Promise.all(Array.from({ length: Math.min(threads, names.length) }, runThread));
}

if (!isMainThread && workerData?.checkOptions) {
  parentPort?.on("message", async (text: string) => {
    parentPort?.postMessage((await getEngine()).check(text, workerData.checkOptions));
  });
}
