// Starts the core without a request, a file or eval, so the same code serves Node, pages and Blob workers.
import createCore, { type Core, packedBinary } from "#core";

async function compile(): Promise<WebAssembly.Module> {
  const characters = atob(packedBinary);
  const packed = new Uint8Array(characters.length);
  for (let i = 0; i < packed.length; i++) packed[i] = characters.charCodeAt(i);

  // A gzip file ends with the size of its content.
  const binary = new Uint8Array(new DataView(packed.buffer).getUint32(packed.length - 4, true));
  const stream = new DecompressionStream("gzip");
  const writer = stream.writable.getWriter();
  const drain = async () => {
    const reader = stream.readable.getReader();
    for (let filled = 0, next = await reader.read(); !next.done; next = await reader.read()) {
      binary.set(next.value, filled);
      filled += next.value.length;
    }
  };
  await Promise.all([writer.write(packed), writer.close(), drain()]);
  return WebAssembly.compile(binary);
}

let compiled: Promise<WebAssembly.Module> | undefined;

/** The compiled core. A worker that is handed another's `ready` module need not compile it again. */
export function compiledCore(ready?: WebAssembly.Module): Promise<WebAssembly.Module> {
  return (compiled ??= ready ? Promise.resolve(ready) : compile());
}

/** A new instance with its own memory. */
export async function loadCore(): Promise<Core> {
  const module = await compiledCore();
  return new Promise((resolve, reject) => {
    createCore({
      instantiateWasm(imports, done) {
        WebAssembly.instantiate(module, imports).then(done).catch(reject);
        return {};
      },
      // The same text arrives as an exception.
      printErr() {},
    }).then(resolve, reject);
  });
}
