// Numbers in binary, of either byte order.
import { expectIntact } from "./refusal.js";
import type { Entry } from "./variables.js";

/** By NumPy's codes: a letter for the kind, and the size in bytes. */
const getters = {
  i1: "getInt8",
  u1: "getUint8",
  i2: "getInt16",
  u2: "getUint16",
  i4: "getInt32",
  u4: "getUint32",
  i8: "getBigInt64",
  u8: "getBigUint64",
  f4: "getFloat32",
  f8: "getFloat64",
} as const;

export type NumberType = keyof typeof getters;

export const isNumberType = (code: string): code is NumberType => Object.hasOwn(getters, code);

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export interface Numbers {
  length: number;
  at(index: number): Entry;
}

export function numbersIn(bytes: Uint8Array, type: NumberType, littleEndian: boolean): Numbers {
  const size = Number(type[1]);
  expectIntact(bytes.length % size === 0);
  const view = viewOf(bytes);
  return { length: bytes.length / size, at: (index) => view[getters[type]](index * size, littleEndian) };
}
