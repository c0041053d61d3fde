// The shape of "#core", which the build makes from wasm/bindings.cpp.

type Listener = (event: string) => void;

/** Arguments are UTF-8; answers and events are JSON. */
export interface Core {
  check(text: Uint8Array, options: Uint8Array, listener?: Listener): string;
  checkAll(text: Uint8Array, options: Uint8Array, listener?: Listener): string;
  range(text: Uint8Array, options: Uint8Array, listener?: Listener): string;
  structure(request: Uint8Array): string;
  plot(request: Uint8Array): string;
  construct(request: Uint8Array, listener?: Listener): string;
  design(request: Uint8Array, listener?: Listener): string;
  heapInUse(): number;
  heapSize(): number;
}

/** The WebAssembly binary, gzipped, in base 64. */
export const packedBinary: string;

export default function createCore(settings: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): object;
  printErr(line: string): void;
}): Promise<Core>;
