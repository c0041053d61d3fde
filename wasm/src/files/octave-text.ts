// What Octave's `save` writes by default: for each variable, comments with its name, type and size, then its entries.
import { decodeText } from "./file-text.js";
import { expectIntact, Refusal } from "./refusal.js";
import { quoted } from "./safe-text.js";
import {
  Census,
  countOf,
  denseArray,
  type Entry,
  sparseArray,
  structArray,
  unreadable,
  type Value,
  type Variable,
} from "./variables.js";

const lineFeed = 0x0a;

/** Works on bytes, because the lengths of strings count them. */
class Lines {
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {}

  private end(): number {
    const end = this.bytes.indexOf(lineFeed, this.offset);
    // Without its line end, the last number may have lost digits.
    expectIntact(end >= 0);
    return end;
  }

  /** The next line that is not blank, or "" at the end. */
  peek(): string {
    while (this.bytes[this.offset] <= 0x20) this.offset++;
    return this.offset < this.bytes.length
      ? decodeText(this.bytes.subarray(this.offset, this.end())).trim()
      : "";
  }

  next(): string {
    const line = this.peek();
    this.offset = this.end() + 1;
    return line;
  }

  /** The value of the next line, if that is "# key: value". */
  optional(key: string): string | undefined {
    return this.peek().startsWith(` ${key}:`, 1)
      ? this.next()
          .slice(key.length + 3)
          .trim()
      : undefined;
  }

  required(key: string): string {
    const value = this.optional(key);
    expectIntact(value !== undefined);
    return value;
  }

  count(key: string): number {
    return countOf([Number(this.required(key))]);
  }

  /** Everything up to the next comment. */
  words(): string[] {
    const words: string[] = [];
    while (/^[^#%]/.test(this.peek())) for (const word of this.next().split(/\s+/)) words.push(word);
    return words;
  }

  characters(count: number): string {
    expectIntact(this.offset + count < this.bytes.length);
    return decodeText(this.bytes.subarray(this.offset, (this.offset += count)));
  }
}

function entryOf(word: string): Entry {
  if (/^-?\d{16,20}$/.test(word)) return BigInt(word);
  if (/^-?(NaN|NA)$/.test(word)) return NaN;
  const entry = Number(word.replace("Inf", "Infinity"));
  expectIntact(!Number.isNaN(entry));
  return entry;
}

/** Entries are listed by rows after "rows" and "columns", and by columns after "ndims". */
function readShape(lines: Lines): { shape: number[]; byRows: boolean } {
  if (lines.optional("ndims")) return { shape: lines.next().split(/\s+/).map(Number), byRows: false };
  return { shape: [lines.count("rows"), lines.count("columns")], byRows: true };
}

function readNumbers(lines: Lines, type: string): Value {
  const nonzeros = type.startsWith("sparse") ? lines.count("nnz") : undefined;
  const { shape, byRows } = type.endsWith("matrix") ? readShape(lines) : { shape: [1, 1], byRows: true };
  const words = lines.words();
  if (type.includes("complex")) return unreadable("complex", shape);
  const entry = (index: number) => entryOf(words[index]);
  const singlePrecision = type.startsWith("float");
  if (nonzeros !== undefined) {
    expectIntact(words.length === 3 * nonzeros);
    const index = (k: number) => Number(words[k]) - 1;
    return sparseArray(shape, () =>
      Array.from({ length: nonzeros }, (_, k) => [index(3 * k), index(3 * k + 1), entry(3 * k + 2)]),
    );
  }
  if (type.includes("diagonal")) {
    expectIntact(words.length === Math.min(...shape));
    return sparseArray(shape, () => words.map((_, k) => [k, k, entry(k)]), { singlePrecision });
  }
  expectIntact(words.length === countOf(shape));
  return denseArray(shape, entry, { byRows, singlePrecision });
}

function readPermutation(lines: Lines): Value {
  const size = lines.count("size");
  const ofColumns = lines.required("orient") === "c";
  const places = lines.words().map((word) => Number(word) - 1);
  expectIntact(places.length === size);
  return sparseArray([size, size], () =>
    places.map((place, k) => (ofColumns ? [place, k, 1] : [k, place, 1])),
  );
}

function readRange(lines: Lines): Value {
  lines.next();
  const [base, limit, step] = lines.words().map((word) => Number(entryOf(word)));
  const length = Math.max(0, Math.floor(((limit - base) / step) * (1 + 3 * Number.EPSILON)) + 1);
  if (!Number.isFinite(length)) return unreadable("a range without an end", [1, 2]);
  const clamp = step > 0 ? Math.min : Math.max;
  return denseArray([1, length], (k) => clamp(base + k * step, limit));
}

function readText(lines: Lines): Value {
  if (lines.optional("ndims")) {
    lines.characters(countOf(lines.next().split(/\s+/).map(Number)));
    return unreadable("text");
  }
  const rows = Array.from({ length: lines.count("elements") }, () => lines.characters(lines.count("length")));
  return rows.length > 1 ? unreadable("text") : { kind: "text", text: rows[0] ?? "" };
}

/** Each field of a struct array is a cell array, with one item for each element. */
function elementsOf(fields: Variable[], count: number): Variable[][] {
  return Array.from({ length: fields.length && count }, (_, k) =>
    fields.map(({ name, value }) => {
      expectIntact(value.kind === "list" && value.items.length === count);
      return { name, value: value.items[k] };
    }),
  );
}

function readValue(lines: Lines, type: string, readInner: (count: number) => Variable[]): Value {
  switch (type) {
    case "permutation matrix":
      return readPermutation(lines);
    case "range":
    case "double_range":
      return readRange(lines);
    case "string":
    case "sq_string":
    case "null_string":
    case "null_sq_string":
      return readText(lines);
    case "lazy_index":
      return readInner(1)[0].value;
    case "cell":
      return { kind: "list", items: readInner(countOf(readShape(lines).shape)).map(({ value }) => value) };
    case "scalar struct":
      readShape(lines);
      return { kind: "struct", fields: readInner(lines.count("length")) };
    case "struct": {
      const count = countOf(readShape(lines).shape);
      return structArray(elementsOf(readInner(lines.count("length")), count));
    }
    case "class":
    case "function handle":
      for (const key of ["classname", "octaveroot", "path", "subtype"]) lines.optional(key);
      lines.words();
      // Its own variables follow, and must not pass for the file's.
      readInner(Number(lines.optional("length") ?? 0));
      return type === "class" ? unreadable("an object") : unreadable("a function", []);
  }
  if (/(^| |_)(scalar|matrix|bool)$/.test(type)) return readNumbers(lines, type);
  throw new Refusal(`it has a variable of the type ${quoted(type)}. Save the coefficients alone`);
}

function readVariable(lines: Lines, census: Census, depth: number): Variable {
  census.admit(depth);
  const name = lines.required("name");
  const type = lines.required("type").replace(/^global /, "");
  const readInner = (length: number) => Array.from({ length }, () => readVariable(lines, census, depth + 1));
  return { name, value: readValue(lines, type, readInner) };
}

export function readOctaveText(bytes: Uint8Array): Variable[] {
  const lines = new Lines(bytes);
  const census = new Census();
  const variables: Variable[] = [];
  while (lines.peek() !== "") {
    // With -append, the header may come again.
    if (lines.peek().startsWith(" Created by Octave", 1)) lines.next();
    else variables.push(readVariable(lines, census, 0));
  }
  return variables;
}
