// Where the engine runs: in a Blob worker, or on the main thread where that is refused.
import type { CheckOptions } from "#peerstab/types/report";
import type { ToWorker } from "./protocol.js";

/**
 * The bundle of worker.ts, which the build wraps in this function. Its text makes a worker, and calling
 * it needs no eval, so one copy of the WebAssembly serves both ways.
 */
declare function PEERSTAB_ENGINE(
  postMessage: (data: unknown) => void,
  addEventListener: (type: "message", listener: (event: { data: unknown }) => void) => void,
): void;

let workerUrl: string | undefined;
let workersRefused = false;

export const runsOnMainThread = (): boolean => workersRefused;

/** Work on the main thread freezes the page and cannot be cancelled. */
export const mainThreadSearchSeconds = 5;

function withShortSearch(message: ToWorker): ToWorker {
  if (message.kind !== "call" || !message.operation.startsWith("check")) return message;
  const [text, options] = message.inputs as [string, CheckOptions];
  const searchTimeLimit = options.searchTimeLimit ?? mainThreadSearchSeconds;
  return { ...message, inputs: [text, { ...options, searchTimeLimit }] };
}

/** As much of a Worker as the client uses. A policy refuses a worker only later, so messages are held. */
class EngineThread {
  onmessage?: (event: { data: unknown }) => void;
  onerror?: (event: ErrorEvent) => void;
  private worker?: Worker;
  private deliver?: (data: ToWorker) => void;
  private readonly held: ToWorker[] = [];
  private ended = false;

  constructor() {
    try {
      if (!workersRefused) this.startWorker();
    } catch {
      workersRefused = true;
    }
    if (workersRefused) this.startHere();
  }

  postMessage(data: ToWorker): void {
    if (this.deliver) this.deliver(data);
    else this.held.push(data);
  }

  terminate(): void {
    this.ended = true;
    this.worker?.terminate();
  }

  private startWorker(): void {
    const source = `(${PEERSTAB_ENGINE})(postMessage.bind(self), addEventListener.bind(self)); postMessage("ready");`;
    workerUrl ??= URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
    const worker = (this.worker = new Worker(workerUrl, { name: "peerstab" }));
    worker.onmessage = (event) => {
      if (event.data === "ready") this.open((data) => worker.postMessage(data));
      else this.onmessage?.(event);
    };
    worker.onerror = (event) => {
      if (this.deliver) return this.onerror?.(event);
      event.preventDefault();
      worker.terminate();
      workersRefused = true;
      this.startHere();
    };
  }

  private startHere(): void {
    // A task for each message lets the page paint between calls.
    const later = (task: () => void) => void setTimeout(() => this.ended || task());
    PEERSTAB_ENGINE(
      (data) => later(() => this.onmessage?.({ data })),
      (_, listener) => this.open((data) => later(() => listener({ data: withShortSearch(data) }))),
    );
  }

  private open(deliver: (data: ToWorker) => void): void {
    this.deliver = deliver;
    for (const data of this.held.splice(0)) deliver(data);
  }
}

/** It needs no request, so it also starts from file:// and from another origin. */
export const createEngineThread = () => new EngineThread() as unknown as Worker;
