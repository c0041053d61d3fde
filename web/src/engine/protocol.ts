// The messages between the engine's client and its workers.

export type Operation = "check" | "checkAll" | "range" | "structure" | "plot" | "construct" | "design";

export type ToWorker =
  { kind: "start"; module?: WebAssembly.Module } | { kind: "call"; operation: Operation; inputs: unknown[] };

export type FromWorker =
  | { kind: "compiled"; module: WebAssembly.Module }
  | { kind: "event"; event: unknown }
  /** `spent` asks for the worker to be replaced. */
  | { kind: "answer"; answer: unknown; spent: boolean };
