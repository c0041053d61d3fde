// Runs the engine off the main thread, one call at a time.
import { getEngine } from "#peerstab/engine";
import { errorReport, isErrorReport, messageOf } from "#peerstab/errors";
import { compiledCore } from "#peerstab/load";
import type { FromWorker, Operation, ToWorker } from "./protocol.js";

/** A WebAssembly heap never shrinks, so only ending the worker gives a large one back. */
const largestHeapKept = 192 * 2 ** 20;

const send = (message: FromWorker) => postMessage(message);

async function start(ready?: WebAssembly.Module): Promise<void> {
  try {
    const module = await compiledCore(ready);
    if (!ready) send({ kind: "compiled", module });
    await getEngine();
  } catch {
    // Sharing the module is only a shortcut, and the first call reports a core that cannot start.
  }
}

async function call(operation: Operation, inputs: unknown[]): Promise<void> {
  try {
    const engine = await getEngine();
    const run = engine[operation] as (...inputs: unknown[]) => unknown;
    const answer = run(...inputs, (event: unknown) => send({ kind: "event", event }));
    const failed = isErrorReport(answer) && answer.error.kind !== "input";
    send({ kind: "answer", answer, spent: failed || engine.memory().size > largestHeapKept });
  } catch (thrown) {
    const answer = errorReport("internal", `The engine could not run: ${messageOf(thrown)}`);
    send({ kind: "answer", answer, spent: true });
  }
}

// If the browser refuses a "start" message for its module, the first call compiles one.
addEventListener("message", ({ data }: MessageEvent<ToWorker>) => {
  void (data.kind === "start" ? start(data.module) : call(data.operation, data.inputs));
});
