// What MAT-files, Octave's text and NumPy's arrays have in common.
import { expectIntact, Refusal } from "./refusal.js";

export type Entry = number | bigint;

/** Entries are read on demand, so a large array costs nothing. */
export interface Matrix {
  kind: "matrix";
  rows: number;
  columns: number;
  singlePrecision: boolean;
  at(row: number, column: number): Entry;
}

export type Value =
  | Matrix
  | { kind: "text"; text: string }
  | { kind: "struct"; fields: Variable[] }
  /** A cell array or a struct array, in the order of its linear indices. */
  | { kind: "list"; items: Value[] }
  /** `what` continues "it is". */
  | { kind: "unreadable"; what: string; shape: number[] };

export interface Variable {
  name: string;
  value: Value;
}

export const unreadable = (what: string, shape = [2, 2]): Value => ({ kind: "unreadable", what, shape });

export function countOf(shape: number[]): number {
  expectIntact(shape.every((length) => Number.isInteger(length) && length >= 0));
  return shape.reduce((count, length) => count * length, 1);
}

interface Storage {
  byRows?: boolean;
  singlePrecision?: boolean;
}

/** An array from its entries in storage order, which is by columns by default. */
export function denseArray(shape: number[], entry: (index: number) => Entry, storage: Storage = {}): Value {
  if (shape.length > 2) return unreadable(`an array of size ${shape.join(" by ")}`);
  const [rows, columns] = [1, 1, ...shape].slice(-2);
  const { byRows, singlePrecision = false } = storage;
  const at = (row: number, column: number) => entry(byRows ? row * columns + column : column * rows + row);
  return { kind: "matrix", rows, columns, singlePrecision, at };
}

/** `nonzeros` lists row, column and entry, with indices from 0. It is called only if the matrix is written. */
export function sparseArray(
  [rows, columns]: number[],
  nonzeros: () => Iterable<[number, number, Entry]>,
  storage?: Storage,
): Value {
  let entries: Map<number, Entry> | undefined;
  const gather = () => {
    const found = new Map<number, Entry>();
    for (const [row, column, entry] of nonzeros()) {
      const index = column * rows + row;
      expectIntact(row >= 0 && row < rows && column >= 0 && column < columns && !found.has(index));
      found.set(index, entry);
    }
    return found;
  };
  return denseArray([rows, columns], (index) => (entries ??= gather()).get(index) ?? 0, storage);
}

/** A struct array with one element is a struct. */
export function structArray(elements: Variable[][]): Value {
  const items = elements.map((fields): Value => ({ kind: "struct", fields }));
  return items.length === 1 ? items[0] : { kind: "list", items };
}

/** Bounds the number of values in a file, and their nesting. */
export class Census {
  private values = 0;

  admit(depth: number, count = 1): void {
    if (depth > 16) throw new Refusal("its structs or cells are nested beyond the limit of 16 levels");
    this.values += count;
    if (this.values > 20_000) {
      throw new Refusal(
        "it has more than the limit of 20,000 variables, fields and cells. Save the coefficients alone",
      );
    }
  }
}
