// MAT-files of versions 5 to 7: a header, then tagged elements, which version 7 compresses one by one.
import { type Numbers, numbersIn, type NumberType, viewOf } from "./binary.js";
import { decodeText } from "./file-text.js";
import { expectIntact } from "./refusal.js";
import { Allowance, inflate } from "./unpack.js";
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

const headerSize = 128;
const Tag = { array: 14, compressed: 15, utf8: 16 } as const;
const Class = {
  cell: 1,
  struct: 2,
  char: 4,
  sparse: 5,
  double: 6,
  single: 7,
  uint64: 15,
  function: 16,
  opaque: 17,
} as const;
const Flag = { logical: 0x200, complex: 0x800 } as const;

/** By tag; the last three hold characters. An array of any class may be stored in a smaller type. */
// prettier-ignore
const numberTypes: Record<number, NumberType | undefined> = {
  1: "i1", 2: "u1", 3: "i2", 4: "u2", 5: "i4", 6: "u4", 7: "f4", 9: "f8", 12: "i8", 13: "u8", 16: "u1", 17: "u2", 18: "u4",
};

interface Element {
  tag: number;
  data: Uint8Array;
}

class Elements {
  private offset = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly littleEndian: boolean,
  ) {}

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  next(): Element {
    const view = viewOf(this.bytes);
    const word = view.getUint32(this.offset, this.littleEndian);
    // Up to four bytes of data may follow a tag and a size that share one word.
    const small = word >>> 16 !== 0;
    const tag = word & 0xffff;
    const size = small ? word >>> 16 : view.getUint32(this.offset + 4, this.littleEndian);
    const start = this.offset + (small ? 4 : 8);
    expectIntact(start + size <= this.bytes.length && !(small && size > 4));
    this.offset = start + (small ? 4 : tag === Tag.compressed ? size : Math.ceil(size / 8) * 8);
    return { tag, data: this.bytes.subarray(start, start + size) };
  }

  within(bytes: Uint8Array): Elements {
    return new Elements(bytes, this.littleEndian);
  }

  numbers({ tag, data } = this.next()): Numbers {
    const type = numberTypes[tag];
    expectIntact(type);
    return numbersIn(data, type, this.littleEndian);
  }

  /** The first `most` of the next element's numbers. */
  integers(most: number, element?: Element): number[] {
    const { length, at } = this.numbers(element);
    return Array.from({ length: Math.min(length, most) }, (_, k) => Number(at(k)));
  }
}

const nameIn = (bytes: Uint8Array) =>
  decodeText(bytes.subarray(0, Math.min(256, (bytes.indexOf(0) + 1 || 257) - 1)));

function readText(parts: Elements, shape: number[]): Value {
  if (countOf(shape) === 0) return { kind: "text", text: "" };
  if (shape[0] > 1) return unreadable("text");
  const element = parts.next();
  if (element.tag === Tag.utf8) return { kind: "text", text: nameIn(element.data) };
  return { kind: "text", text: String.fromCharCode(...parts.integers(256, element)) };
}

/** Stored by columns: the row of each entry, where each column starts, and the entries. */
function readSparse(parts: Elements, shape: number[], logical: boolean): Value {
  const rows = parts.numbers();
  const starts = parts.numbers();
  expectIntact(shape.length === 2 && starts.length === shape[1] + 1);
  const stored = parts.next();
  // MATLAB tags logical entries as doubles, but writes one byte for each.
  const asBytes = logical && stored.data.length < 8 * Number(starts.at(shape[1]));
  const entries = asBytes ? numbersIn(stored.data, "u1", true) : parts.numbers(stored);
  return sparseArray(shape, function* (): Generator<[number, number, Entry]> {
    for (let column = 0; column < shape[1]; column++) {
      for (let k = Number(starts.at(column)); k < starts.at(column + 1); k++) {
        yield [Number(rows.at(k)), column, entries.at(k)];
      }
    }
  });
}

function readStruct(parts: Elements, count: number, census: Census, depth: number): Value {
  const [nameSize] = parts.integers(1);
  const names = parts.next().data;
  const fieldCount = names.length && names.length / nameSize;
  expectIntact(Number.isInteger(fieldCount) && fieldCount >= 0);
  const readField = (_: unknown, k: number): Variable => ({
    name: nameIn(names.subarray(k * nameSize, (k + 1) * nameSize)),
    value: readArray(parts, parts.next(), census, depth + 1).value,
  });
  census.admit(depth, count);
  return structArray(Array.from({ length: count }, () => Array.from({ length: fieldCount }, readField)));
}

function readContent(parts: Elements, flags: number, shape: number[], census: Census, depth: number): Value {
  const kind = flags & 0xff;
  const count = countOf(shape);
  if (flags & Flag.complex) return unreadable("complex", shape);
  if (kind === Class.char) return readText(parts, shape);
  if (kind === Class.sparse) return readSparse(parts, shape, (flags & Flag.logical) !== 0);
  if (kind === Class.struct) return readStruct(parts, count, census, depth);
  if (kind === Class.cell) {
    const items: Value[] = [];
    while (items.length < count) items.push(readArray(parts, parts.next(), census, depth + 1).value);
    return { kind: "list", items };
  }
  if (kind === Class.function) return unreadable("a function", shape);
  if (kind < Class.double || kind > Class.uint64) return unreadable("an object");
  const numbers = parts.numbers();
  expectIntact(numbers.length === count);
  return denseArray(shape, numbers.at, { singlePrecision: kind === Class.single });
}

function readArray(outer: Elements, { tag, data }: Element, census: Census, depth: number): Variable {
  expectIntact(tag === Tag.array);
  census.admit(depth);
  if (data.length === 0) return { name: "", value: denseArray([0, 0], () => 0) };
  const parts = outer.within(data);
  const [flags] = parts.integers(1);
  if ((flags & 0xff) === Class.opaque) {
    return {
      name: nameIn(parts.next().data),
      value: unreadable("an object, such as a sym, a string or a table"),
    };
  }
  const shape = parts.integers(64);
  expectIntact(shape.length >= 2);
  return { name: nameIn(parts.next().data), value: readContent(parts, flags, shape, census, depth) };
}

export async function readMat(bytes: Uint8Array): Promise<Variable[]> {
  expectIntact(bytes.length >= headerSize);
  const file = new Elements(bytes.subarray(headerSize), String.fromCharCode(bytes[126]) === "I");
  const allowance = new Allowance();
  const census = new Census();
  const variables: Variable[] = [];
  while (!file.done) {
    let element = file.next();
    if (element.tag === Tag.compressed) element = file.within(await inflate(element.data, allowance)).next();
    const variable = readArray(file, element, census, 0);
    // An array without a name holds the insides of the file's objects.
    if (variable.name !== "") variables.push(variable);
  }
  return variables;
}
