// A link carries the input in its fragment, which no server sees: "#m1=" and then, in base64url, the
// zlib stream of the JSON { text, options }. The 1 is the format, and zlib's checksum reveals damage.
import { isNotation } from "../files/notation.js";
import type { InputOptions } from "../input-options.js";

export interface SharedInput {
  text: string;
  options: InputOptions;
}

const linkFormat = 1;
export const maxLinkLength = 200_000;
const maxContentBytes = 1_100_000;

const oversized = (what: string) =>
  new Error(`${what} A link holds at most 200,000 characters and 1 MB of text; share a supplement instead.`);

const damaged = () =>
  new Error("This link is damaged. It may have been cut short or changed when it was copied.");

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const isBoolean = (value: unknown) => typeof value === "boolean";
const isString = (value: unknown) => typeof value === "string";

/** The options that say what is asked. Time limits stay with the reader. */
const sharedOptions = new Map<string, (value: unknown) => boolean>([
  ["method", isString],
  ["notation", isNotation],
  ["parameter", isString],
  ["from", isString],
  ["to", isString],
  ["value", isString],
  ["search", isBoolean],
  ["angle", isBoolean],
  ["stepRatios", isBoolean],
  ["stepRatioInterval", (value) => Array.isArray(value) && value.length === 2 && value.every(isString)],
  ["literal", isBoolean],
  ["algebraic", isBoolean],
  ["tolerance", isString],
  ["roles", (value) => isRecord(value) && Object.values(value).every(isString)],
]);

const isShared = ([name, value]: [string, unknown]) => sharedOptions.get(name)?.(value) ?? false;

/** Nothing once the result passes `limit` bytes. It is fed in small pieces, so little more is ever unpacked. */
async function transform(bytes: Uint8Array, stream: GenericTransformStream, limit: number) {
  let fed = 0;
  const pieces = new ReadableStream({
    pull: (queue) => (fed < bytes.length ? queue.enqueue(bytes.slice(fed, (fed += 1024))) : queue.close()),
  });
  const reader = pieces.pipeThrough<Uint8Array>(stream).getReader();
  const result = new Uint8Array(limit);
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    if (size + next.value.length > limit) return void reader.cancel().catch(() => {});
    result.set(next.value, size);
    size += next.value.length;
  }
  return result.subarray(0, size);
}

/** The fragment for this input, with its "#". */
export async function writeLink({ text, options }: SharedInput): Promise<string> {
  const shared = Object.fromEntries(Object.entries(options).filter(isShared));
  const content = new TextEncoder().encode(JSON.stringify({ text, options: shared }));
  const packed =
    content.length <= maxContentBytes &&
    (await transform(content, new CompressionStream("deflate"), (maxLinkLength * 3) / 4));
  if (!packed) throw oversized("This input is too large for a link.");
  const base64 = btoa(Array.from(packed, (byte) => String.fromCharCode(byte)).join(""));
  return `#m${linkFormat}=${base64.replace(/\+/g, "-").replace(/\//g, "_").replace(/=/g, "")}`;
}

async function unpack(payload: string): Promise<{ content: unknown } | undefined> {
  const characters = atob(payload.replace(/-/g, "+").replace(/_/g, "/"));
  const packed = Uint8Array.from(characters, (character) => character.charCodeAt(0));
  const bytes = await transform(packed, new DecompressionStream("deflate"), maxContentBytes);
  return bytes && { content: JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes)) };
}

const linkHead = /^#?m(\d+)(?:=|%3D)/i;

export const isLink = (fragment: string) => linkHead.test(fragment);

/** Null for a fragment that is no link to a method. A link that cannot be read rejects, with the reason. */
export async function readLink(fragment: string): Promise<SharedInput | null> {
  const head = linkHead.exec(fragment);
  if (!head) return null;
  if (Number(head[1]) > linkFormat) {
    throw new Error(
      `This link was made by a newer version of peerstab (link format ${Number(head[1])}). Open it with that version.`,
    );
  }
  if (Number(head[1]) !== linkFormat) throw damaged();
  // Copying from a paper adds line breaks, and the punctuation of the sentence.
  const body = fragment.slice(head[0].length).replace(/\s|%20|%0A|%0D/gi, "");
  const payload = body.replace(/[.,;)\]=]{1,4}$/, "");
  if (payload.length > maxLinkLength) throw oversized("This link is too large.");

  const unpacked = await unpack(payload).catch(() => Promise.reject(damaged()));
  if (!unpacked) throw oversized("This link is too large once unpacked.");
  const { text, options } = isRecord(unpacked.content) ? unpacked.content : ({} as Record<string, unknown>);
  if (typeof text !== "string" || !isRecord(options) || !Object.entries(options).every(isShared))
    throw damaged();
  return { text, options };
}
