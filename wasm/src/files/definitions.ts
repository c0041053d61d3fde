// Variables as input text. One that cannot be written is defined as NaN, which the reader refuses in a coefficient:
// were it left out, B would follow from the nodes and A would be zero.
import { Refusal } from "./refusal.js";
import { comment, identifier, quoted } from "./safe-text.js";
import { type Entry, type Matrix, unreadable, type Value, type Variable } from "./variables.js";

/** The reader's limit for weights. */
const maxSide = 256;
/** So many entries with 17 digits fit into the reader's 1 MB. */
const maxEntries = 36_000;

interface Definition {
  name: string;
  value: Exclude<Value, { kind: "struct" | "list" }>;
  /** The name in the file, if it had to change. */
  original?: string;
}

const families = ["peer", "runge-kutta", "general-linear", "multistep"];

const namesFamily = ({ name, value }: Variable) =>
  name === "family" && value.kind === "text" && families.includes(value.text);

/** Fields become s.G, and the items of a list s1, s2. A name that is made here never takes one of the file's own. */
function* flatten(variables: Variable[], prefix = ""): Generator<Definition> {
  const taken = new Set(variables.map(({ name }) => name));
  const unused = (wanted: string) => {
    let name = wanted;
    for (let k = taken.size; taken.has(name); k++) name = `${wanted}_${k}`;
    taken.add(name);
    return name;
  };

  function* define(name: string, value: Value, original?: string): Generator<Definition> {
    if (value.kind === "struct") {
      yield* flatten(value.fields, `${prefix}${name}.`);
    } else if (value.kind === "list") {
      if (value.items.length === 0 || value.items.some(({ kind }) => kind !== "struct")) {
        const what = value.items.length === 0 ? "empty" : "a cell array, whose items follow";
        yield* define(name, unreadable(what), original);
      }
      const stem = /\d$/.test(name) ? `${name}_` : name;
      for (const [k, item] of value.items.entries()) yield* define(unused(`${stem}${k + 1}`), item);
    } else {
      yield { name: prefix + name, value, original };
    }
  }

  for (const variable of variables) {
    const { name, value } = variable;
    if (identifier(name) === name || namesFamily(variable)) yield* define(name, value);
    else yield* define(unused(identifier(name)), value, name);
  }
}

/** The smallest matrices are kept, since results of a run are larger than coefficients. */
function oversized(definitions: Definition[]): Set<Matrix> {
  const size = ({ rows, columns }: Matrix) => rows * columns;
  const matrices = definitions.flatMap(({ value }) => (value.kind === "matrix" ? [value] : []));
  let total = 0;
  const fits = (matrix: Matrix) =>
    size(matrix) === 0 ||
    (Math.max(matrix.rows, matrix.columns) <= maxSide && (total += size(matrix)) <= maxEntries);
  return new Set(matrices.sort((x, y) => size(x) - size(y)).filter((matrix) => !fits(matrix)));
}

/** The shortest decimal that gives the same number back in its own precision. */
function decimal(entry: Entry, singlePrecision: boolean): string {
  if (typeof entry === "bigint") return String(entry);
  if (!Number.isFinite(entry)) return String(entry).replace("Infinity", "Inf");
  for (let digits = 1; singlePrecision && digits <= 9; digits++) {
    const short = Number(entry.toPrecision(digits));
    if (Math.fround(short) === Math.fround(entry)) return String(short);
  }
  return String(entry);
}

function assignment(name: string, rows: string[][]): string {
  if (rows.length === 1 && rows[0].length === 1) return `${name} = ${rows[0][0]}`;
  const start = `${name} = [`;
  const indent = " ".repeat(Math.min(start.length, 24));
  return `${start}${rows.map((row) => row.join(", ")).join(`;\n${indent}`)}]`;
}

const table = (rows: number, columns: number, entry: (row: number, column: number) => string) =>
  Array.from({ length: columns && rows }, (_, i) => Array.from({ length: columns }, (_, j) => entry(i, j)));

/** It stays a number, a vector or a matrix, because the role of a name depends on that. */
function placeholder(name: string, what: string, shape: number[]): string[] {
  const [rows, columns] = [1, 1, ...shape].slice(-2).map((length) => (length === 1 ? 1 : 2));
  const entries = table(rows, columns, () => "NaN");
  return [comment(`${name} is not read: it is ${what}.`), assignment(name, entries)];
}

function matrixLines(name: string, { rows, columns, singlePrecision, at }: Matrix): string[] {
  const entries = table(rows, columns, (i, j) => decimal(at(i, j), singlePrecision));
  const lines = [assignment(name, entries)];
  if (singlePrecision) lines.unshift(comment(`${name} is stored in single precision, with about 7 digits.`));
  if (entries.flat().some((entry) => /NaN|Inf/.test(entry))) lines.unshift(comment(`${name} is not finite.`));
  return lines;
}

function linesOf({ name, value }: Definition, tooLarge: Set<Matrix>): string[] {
  switch (value.kind) {
    case "unreadable":
      return placeholder(name, value.what, value.shape);
    case "text":
      if (/(^|\.)family$/.test(name)) return [`${name} = "${value.text}"`];
      return placeholder(name, `the text ${quoted(value.text)}`, []);
    case "matrix": {
      if (!tooLarge.has(value)) return matrixLines(name, value);
      const shape = [value.rows, value.columns];
      return placeholder(name, `too large, with ${shape.join(" by ")} entries`, shape);
    }
  }
}

export function definitionsText(variables: Variable[]): string {
  const definitions = [...flatten(variables)];
  if (definitions.length === 0) throw new Refusal("it holds no variables");
  const tooLarge = oversized(definitions);
  const renaming = ({ name, original }: Definition) =>
    original === undefined ? [] : [comment(`${name} is called ${quoted(original)} in the file.`)];
  return definitions
    .flatMap((definition) => [...renaming(definition), ...linesOf(definition, tooLarge)])
    .join("\n");
}
