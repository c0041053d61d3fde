// The engine as the main thread sees it: a queue of calls in front of a few workers.
import type { Engine } from "#peerstab/engine";
import { errorReport, messageOf } from "#peerstab/errors";
import type { RangeOptions } from "#peerstab/types/range";
import type { CheckOptions, ErrorReport } from "#peerstab/types/report";
import type { FromWorker, Operation, ToWorker } from "./protocol.js";

export interface CallOptions<Event = never> {
  /** Aborting rejects the call with the signal's reason, and no event follows. */
  signal?: AbortSignal;
  onEvent?: (event: Event) => void;
  /** An urgent call goes first and may use the last free worker. Only `check` is urgent by default. */
  urgent?: boolean;
}

type Request<Name extends Operation> = Parameters<Engine[Name]>[0];
type Answer<Name extends Operation> = Promise<ReturnType<Engine[Name]> | ErrorReport>;
type EventOf<Listener> = NonNullable<Listener> extends (event: infer Event) => void ? Event : never;
type Options<Name extends Operation, Position extends number = 1> = CallOptions<
  EventOf<Parameters<Engine[Name]>[Position]>
>;

interface Job {
  message: ToWorker;
  urgent: boolean;
  onEvent?: (event: never) => void;
  finish(answer: unknown): void;
}

interface Slot {
  worker: Worker;
  job?: Job;
  /** Set while the worker is still busy with a job that was aborted. */
  reprieve?: ReturnType<typeof setTimeout>;
}

/** Most aborted jobs end by themselves within this many milliseconds, which saves their worker. */
const reprieveTime = 150;

/** Every failure, a crashed worker included, comes as an ErrorReport. Only an aborted call rejects. */
export class EngineClient {
  private readonly slots = new Set<Slot>();
  private readonly queue: Job[] = [];
  private module?: WebAssembly.Module;

  /** Workers start when needed. With two or more, one is always left for urgent calls. */
  constructor(
    private readonly createWorker: () => Worker,
    private readonly maxWorkers = 1,
  ) {}

  check(text: string, options: CheckOptions = {}, call: Options<"check", 2> = {}): Answer<"check"> {
    return this.enqueue("check", [text, options], { urgent: true, ...call });
  }

  checkAll(text: string, options: CheckOptions = {}, call: Options<"checkAll", 2> = {}): Answer<"checkAll"> {
    return this.enqueue("checkAll", [text, options], call);
  }

  range(text: string, options: RangeOptions, call: Options<"range", 2> = {}): Answer<"range"> {
    return this.enqueue("range", [text, options], call);
  }

  structure(request: Request<"structure">, call: CallOptions = {}): Answer<"structure"> {
    return this.enqueue("structure", [request], call);
  }

  plot(request: Request<"plot">, call: CallOptions = {}): Answer<"plot"> {
    return this.enqueue("plot", [request], call);
  }

  construct(request: Request<"construct">, call: Options<"construct"> = {}): Answer<"construct"> {
    return this.enqueue("construct", [request], call);
  }

  design(request: Request<"design">, call: Options<"design"> = {}): Answer<"design"> {
    return this.enqueue("design", [request], call);
  }

  private enqueue<Result>(operation: Operation, inputs: unknown[], call: CallOptions): Promise<Result> {
    const { signal, onEvent, urgent = false } = call;
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const abort = () => {
        this.abandon(job);
        reject(signal?.reason);
      };
      const finish = (answer: unknown) => {
        signal?.removeEventListener("abort", abort);
        resolve(answer as Result);
      };
      const job: Job = { message: { kind: "call", operation, inputs }, urgent, onEvent, finish };
      signal?.addEventListener("abort", abort, { once: true });
      this.queue.push(job);
      this.dispatch();
    });
  }

  private abandon(job: Job): void {
    if (this.queue.includes(job)) this.queue.splice(this.queue.indexOf(job), 1);
    for (const slot of this.slots) {
      if (slot.job !== job) continue;
      slot.job = undefined;
      slot.reprieve = setTimeout(() => this.release(slot, true), reprieveTime);
    }
  }

  private dispatch(): void {
    for (let job = this.nextJob(); job; job = this.nextJob()) {
      const idle = [...this.slots].find((slot) => !slot.job && !slot.reprieve);
      if (!idle && this.slots.size >= this.maxWorkers) return;
      this.queue.splice(this.queue.indexOf(job), 1);
      try {
        const slot = idle ?? this.spawn();
        slot.worker.postMessage(job.message);
        slot.job = job;
      } catch (thrown) {
        job.finish(errorReport("internal", `The engine could not start: ${messageOf(thrown)}`));
      }
    }
  }

  private nextJob(): Job | undefined {
    const leisurely = [...this.slots].filter(({ job }) => job && !job.urgent).length;
    const hasRoom = leisurely < Math.max(1, this.maxWorkers - 1);
    return this.queue.find((job) => job.urgent) ?? (hasRoom ? this.queue[0] : undefined);
  }

  private spawn(): Slot {
    const slot: Slot = { worker: this.createWorker() };
    this.slots.add(slot);
    slot.worker.onmessage = ({ data }: MessageEvent<FromWorker>) => this.receive(slot, data);
    slot.worker.onerror = (event) => {
      event.preventDefault();
      const cause = event.message || "the browser did not let its worker run";
      slot.job?.finish(errorReport("internal", `The engine stopped: ${cause}`));
      this.release(slot, true);
    };
    slot.worker.postMessage({ kind: "start", module: this.module } satisfies ToWorker);
    return slot;
  }

  private receive(slot: Slot, message: FromWorker): void {
    if (message.kind === "compiled") {
      this.module = message.module;
    } else if (message.kind === "event") {
      slot.job?.onEvent?.(message.event as never);
    } else {
      slot.job?.finish(message.answer);
      this.release(slot, message.spent);
    }
  }

  private release(slot: Slot, terminate: boolean): void {
    clearTimeout(slot.reprieve);
    slot.job = slot.reprieve = undefined;
    if (terminate) {
      slot.worker.terminate();
      this.slots.delete(slot);
    }
    this.dispatch();
  }
}
