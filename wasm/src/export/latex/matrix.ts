// Numbers and matrices in LaTeX that fits the page and that our reader takes back.
import { asTypedDecimal, decimalParts, termsOf, writeSum } from "../../report/numbers.js";
import type { Decimal, Exact, ExactMatrix } from "../../types/report.js";

/** About how many digits fill a line. */
const lineDigits = 90;
const chunkDigits = 60;

const root = (radicand: string) => (radicand === "1" ? "" : `\\sqrt{${radicand}}`);

export function fraction(value: Exact): string {
  return writeSum(termsOf(value), ({ numerator, denominator, radicand }) => {
    if (denominator !== "1") return `\\frac{${numerator}}{${denominator}}${root(radicand)}`;
    return (numerator === "1" && root(radicand)) || `${numerator}${root(radicand)}`;
  });
}

/** TeX cannot break a number, so a long one becomes a sum of pieces with powers of ten. */
function breakableInteger(digits: string): string {
  if (digits.length <= chunkDigits) return digits;
  const pieces: string[] = [];
  for (let shift = 0; shift < digits.length; shift += chunkDigits) {
    const piece = BigInt(digits.slice(-shift - chunkDigits, digits.length - shift));
    if (piece !== 0n) pieces.unshift(shift === 0 ? `${piece}` : `${piece}\\cdot10^{${shift}}`);
  }
  return `(${pieces.join(" + ")})`;
}

/** For running text, where lines may break inside it. */
export function inlineNumber(value: Exact): string {
  return writeSum(termsOf(value), ({ numerator, denominator, radicand }) => {
    const divisor = denominator === "1" ? "" : `/${breakableInteger(denominator)}`;
    const breakable = numerator.length > chunkDigits / 2 ? divisor.replace("/", "/\\allowbreak ") : divisor;
    return `${breakableInteger(numerator)}${breakable}${radicand === "1" ? "" : `\\cdot${root(radicand)}`}`;
  });
}

export function latexDecimal(value: Decimal): string {
  decimalParts(value);
  return value.replace(/e(.*)/i, (_, exponent) => `\\cdot10^{${Number(exponent)}}`);
}

/** In digits. Those of a fraction are smaller, and stand above each other. */
export function widthOf(entry: string): number {
  const flattened = entry.replace(/\\frac\{(\d+)\}\{(\d+)\}/g, (_, above: string, below: string) =>
    "0".repeat(Math.ceil(0.8 * Math.max(above.length, below.length))),
  );
  return flattened.replace(/\\(sqrt|ast|cdot)|[{}]/g, "0").length + 2;
}

export function latexDefinition(name: string, rows: ExactMatrix, inDecimals = false): string {
  const decimal = (value: Exact) => (inDecimals ? asTypedDecimal(value) : undefined);
  return latexTable(
    name,
    rows,
    (value) => decimal(value) ?? fraction(value),
    (value) => decimal(value) ?? inlineNumber(value),
  );
}

/** Entries that are LaTeX already, and the width in digits. */
export function latexMatrix(cells: string[][]): { latex: string; width: number } {
  const columns = cells[0].map((_, j) => Math.max(...cells.map((row) => widthOf(row[j]))));
  const body = cells.map((row) => `  ${row.join(" & ")}`).join(" \\\\\n");
  // pmatrix ends at ten columns.
  const latex =
    columns.length <= 10
      ? `\\begin{pmatrix}\n${body}\n\\end{pmatrix}`
      : `\\left(\\begin{array}{${"c".repeat(columns.length)}}\n${body}\n\\end{array}\\right)`;
  return { latex, width: columns.reduce((sum, width) => sum + width) };
}

/** A display, or one entry after another if that would be too wide. A vector is given as one row. */
export function latexTable<Entry>(
  name: string,
  rows: Entry[][],
  displayed: (entry: Entry) => string,
  inline: (entry: Entry) => string,
): string {
  const { latex, width } = latexMatrix(rows.map((row) => row.map(displayed)));
  if (width <= lineDigits) return `\\[ ${name} = ${latex} \\]`;
  const isVector = rows.length < rows[0].length;
  const entries = rows.flatMap((row, i) =>
    row.map((value, j) => {
      const index = isVector ? `${j + 1}` : `${i + 1},${j + 1}`;
      return `$${name}_{${index}} = ${inline(value)}$`;
    }),
  );
  return `\\begin{flushleft}\n${entries.join(" \\\\\n")}\n\\end{flushleft}`;
}
