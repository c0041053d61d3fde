// From the bytes of a file to text, for the command line and the page alike.

// Windows-1252 is Latin-1 but for 0x80 to 0x9F. TextDecoder cannot be trusted with it: some versions of Node
// decode it as Latin-1, which turns the dash that stands for a minus sign into a control character.
const windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";

function decodeWindows1252(bytes: Uint8Array): string {
  let text = "";
  for (const byte of bytes) text += windows1252[byte - 0x80] ?? String.fromCharCode(byte);
  return text;
}

/** Without a byte-order mark, UTF-16 shows in the zero half of its ASCII characters. */
function utf16Variant(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  const pairs = Math.min(bytes.length >> 1, 2048);
  let zeroFirst = 0;
  let zeroSecond = 0;
  for (let k = 0; k < pairs; k++) {
    if (bytes[2 * k] === 0) zeroFirst++;
    if (bytes[2 * k + 1] === 0) zeroSecond++;
  }
  if (Math.abs(zeroFirst - zeroSecond) * 4 <= pairs) return undefined;
  return zeroSecond > zeroFirst ? "utf-16le" : "utf-16be";
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, and any other bytes as Windows-1252. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = utf16Variant(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const marked = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  try {
    return new TextDecoder("utf-8", { fatal: !marked }).decode(bytes);
  } catch {
    return decodeWindows1252(bytes);
  }
}
