// NumPy's .npy, and .npz, which is a zip archive of them. Pickled objects are never opened.
import { isNumberType, numbersIn, viewOf } from "./binary.js";
import { expectIntact } from "./refusal.js";
import { Allowance, type Zip } from "./unpack.js";
import { countOf, denseArray, unreadable, type Value, type Variable } from "./variables.js";

const otherKinds: Record<string, string> = {
  c: "complex",
  f: "in half or extended precision",
  O: "an array of Python objects",
  S: "text",
  U: "text",
};

export function readNpy(bytes: Uint8Array): Value {
  const view = viewOf(bytes);
  expectIntact(view.getUint8(0) === 0x93);
  const [start, length] = bytes[6] === 1 ? [10, view.getUint16(8, true)] : [12, view.getUint32(8, true)];
  const header = new TextDecoder().decode(bytes.subarray(start, start + length));
  if (/['"]descr['"]:\s*\[/.test(header)) return unreadable("an array of records");

  const type = /['"]descr['"]:\s*['"]([<>|=]?)(\w+)/.exec(header);
  const order = /['"]fortran_order['"]:\s*(True|False)/.exec(header);
  const lengths = /['"]shape['"]:\s*\(([\d\sL,]{0,999})\)/.exec(header);
  expectIntact(type && order && lengths);
  const shape = lengths[1].match(/\d+/g)?.map(Number) ?? [];
  const code = type[2] === "b1" ? "u1" : type[2];
  if (!isNumberType(code)) return unreadable(otherKinds[code[0]] ?? "not an array of numbers", shape);

  const numbers = numbersIn(bytes.subarray(start + length), code, type[1] !== ">");
  expectIntact(numbers.length === countOf(shape));
  return denseArray(shape, numbers.at, { byRows: order[1] === "False", singlePrecision: code === "f4" });
}

/** Keys such as "radau/A" become fields. */
function insert(variables: Variable[], [name, ...rest]: string[], value: Value): void {
  if (rest.length === 0) return void variables.push({ name, value });
  const group = variables.findLast((known) => known.name === name)?.value;
  const fields = group?.kind === "struct" ? group.fields : [];
  if (group?.kind !== "struct") variables.push({ name, value: { kind: "struct", fields } });
  insert(fields, rest, value);
}

export async function readNpz(zip: Zip): Promise<Variable[]> {
  const allowance = new Allowance();
  const variables: Variable[] = [];
  // The archiver of macOS adds a folder of metadata.
  for (const name of zip.names.filter((name) => !name.startsWith("__MACOSX/"))) {
    const bytes = await zip.read(name, allowance);
    const value = name.endsWith(".npy") ? readNpy(bytes) : unreadable("no .npy file");
    insert(
      variables,
      name
        .replace(/\.npy$/, "")
        .split(/[/.]/)
        .slice(-16),
      value,
    );
  }
  return variables;
}
