import type { Core } from "#core";

import { errorReport, messageOf } from "./errors.js";
import { loadCore } from "./load.js";
import type { ConstructEvent, Construction, ConstructRefusal, ConstructRequest } from "./types/construct.js";
import type { Design, DesignEvent, DesignRequest } from "./types/design.js";
import type { PlotData, PlotRequest } from "./types/plot.js";
import type { Range, RangeEvent, RangeOptions } from "./types/range.js";
import type {
  CheckAllEvent,
  CheckEvent,
  CheckOptions,
  ErrorReport,
  MethodResult,
  Report,
} from "./types/report.js";
import type { Structure, StructureRequest } from "./types/structure.js";

/** Called while the engine works. A listener that throws cancels the call, which then throws the same. */
export type Listener<Event> = (event: Event) => void;

/** The core, synchronously. A failure is returned as an ErrorReport, so it survives a worker's boundary. */
export interface Engine {
  check(text: string, options?: CheckOptions, listener?: Listener<CheckEvent>): Report | ErrorReport;
  checkAll(
    text: string,
    options?: CheckOptions,
    listener?: Listener<CheckAllEvent>,
  ): { format: 1; reports: MethodResult[] } | ErrorReport;
  range(text: string, options: RangeOptions, listener?: Listener<RangeEvent>): Range | ErrorReport;
  structure(request: StructureRequest): Structure | ErrorReport;
  plot<Request extends PlotRequest>(request: Request): PlotData<Request> | ErrorReport;
  construct(request: ConstructRequest, listener?: Listener<ConstructEvent>): Construction | ConstructRefusal;
  design(request: DesignRequest, listener?: Listener<DesignEvent>): Design | ErrorReport;
  /** In bytes: what is allocated now, and the size of the heap, which never shrinks. */
  memory(): { inUse: number; size: number };
}

/** Far above every limit of the core. It keeps the copy into the heap from failing. */
const maxRequestLength = 32 * 2 ** 20;

const encoder = new TextEncoder();

function wrap(core: Core, retire: () => void): Engine {
  let stopped = false;

  function call<Answer, Event>(
    texts: string[],
    run: (inputs: Uint8Array[], relay?: (event: string) => void) => string,
    listener?: Listener<Event>,
  ): Answer | ErrorReport {
    if (stopped) return errorReport("internal", "This engine has stopped; getEngine() gives a new one.");
    if (texts.some((text) => text.length > maxRequestLength)) {
      return errorReport("input", "The input is too large: a method's text has a size limit of 1 MB.");
    }
    let cancellation: { reason: unknown } | undefined;
    const relay = (event: string) => {
      try {
        listener?.(JSON.parse(event));
      } catch (reason) {
        cancellation = { reason };
        throw reason;
      }
    };
    try {
      const inputs = texts.map((text) => encoder.encode(text));
      return JSON.parse(run(inputs, listener && relay));
    } catch (thrown) {
      // A trap or a foreign exception leaves the stack and the heap in an unknown state.
      stopped = true;
      retire();
      if (cancellation) throw cancellation.reason;
      return thrown instanceof RangeError
        ? errorReport("limit", `The engine reached a limit of its host: ${thrown.message}`)
        : errorReport("internal", `The engine stopped: ${messageOf(thrown)}`);
    }
  }

  const json = JSON.stringify;
  return {
    check: (text, options = {}, listener) =>
      call([text, json(options)], ([input, settings], relay) => core.check(input, settings, relay), listener),
    checkAll: (text, options = {}, listener) =>
      call(
        [text, json(options)],
        ([input, settings], relay) => core.checkAll(input, settings, relay),
        listener,
      ),
    range: (text, options, listener) =>
      call([text, json(options)], ([input, settings], relay) => core.range(input, settings, relay), listener),
    structure: (request) => call([json(request)], ([input]) => core.structure(input)),
    plot: (request) => call([json(request)], ([input]) => core.plot(input)),
    construct: (request, listener) =>
      call([json(request)], ([input], relay) => core.construct(input, relay), listener),
    design: (request, listener) =>
      call([json(request)], ([input], relay) => core.design(input, relay), listener),
    memory: () => ({ inUse: core.heapInUse(), size: core.heapSize() }),
  };
}

let current: Promise<Engine> | undefined;

/** This thread's engine. Ask again for each call: an engine that has trapped or was cancelled is replaced. */
export function getEngine(): Promise<Engine> {
  const retire = () => (current = undefined);
  current ??= loadCore().then(
    (core) => wrap(core, retire),
    (failure) => {
      retire();
      throw failure;
    },
  );
  return current;
}

/** Runs `work` on an engine that no other caller has stopped while this one was waiting for it. */
export async function withEngine<Result>(work: (engine: Engine) => Result): Promise<Result> {
  const awaited = getEngine();
  const engine = await awaited;
  return awaited === current ? work(engine) : withEngine(work);
}
