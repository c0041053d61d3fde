// Unpacking, with checksums and within a limit. The limit counts the bytes that come out, not those announced.
import { configure, type FileEntry, Uint8ArrayReader, ZipReader } from "./libraries.js";
import { expectIntact, Refusal } from "./refusal.js";

/** A piece grows at most 1032-fold, which bounds what is unpacked beyond the limit. */
const pieceSize = 4096;
const maxZipEntries = 10_000;

/** What is left of one file's limit. */
export class Allowance {
  private left: number;

  constructor(private readonly megabytes = 64) {
    this.left = megabytes * 2 ** 20;
  }

  /** The bytes that `unpack` writes. */
  async collect(unpack: (sink: WritableStream<Uint8Array>) => Promise<unknown>): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    const write = (piece: Uint8Array) => {
      this.left -= piece.length;
      if (this.left < 0) {
        throw new Refusal(
          `unpacked, it is larger than the limit of ${this.megabytes} MB. Save the coefficients alone`,
        );
      }
      pieces.push(piece);
    };
    await unpack(new WritableStream({ write }));
    const whole = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
    let offset = 0;
    for (const piece of pieces) {
      whole.set(piece, offset);
      offset += piece.length;
    }
    return whole;
  }
}

/** Unpacks a zlib stream. */
export function inflate(bytes: Uint8Array, allowance: Allowance): Promise<Uint8Array> {
  return allowance.collect((sink) => {
    let fed = 0;
    const pieces = new ReadableStream({
      pull: (queue) =>
        fed < bytes.length ? queue.enqueue(bytes.subarray(fed, (fed += pieceSize))) : queue.close(),
    });
    return pieces.pipeThrough(new DecompressionStream("deflate")).pipeTo(sink);
  });
}

export interface Zip {
  names: string[];
  read(name: string, allowance: Allowance): Promise<Uint8Array>;
}

export async function openZip(bytes: Uint8Array): Promise<Zip> {
  configure({ useWebWorkers: false, chunkSize: pieceSize });
  // The reader slices its bytes, and a slice of Node's Buffer is no copy.
  const reader = new ZipReader(new Uint8ArrayReader(new Uint8Array(bytes)), {
    checkCrc32: true,
    checkLocalFilename: true,
  });
  const files = new Map<string, FileEntry>();
  let count = 0;
  for await (const entry of reader.getEntriesGenerator()) {
    if (++count > maxZipEntries) throw new Refusal("it holds more than the limit of 10,000 files");
    if (entry.encrypted) throw new Refusal("it has a password. Save it without one");
    if (!entry.directory) files.set(entry.filename, entry);
  }
  return {
    names: [...files.keys()],
    read(name, allowance) {
      const file = files.get(name);
      expectIntact(file);
      return allowance.collect((sink) => file.getData(sink));
    },
  };
}
