// Paragraphs, numbers and matrices for a terminal.
import { estimate, rounded } from "../../report/estimate.js";
import { asTypedDecimal } from "../../report/numbers.js";
import type { Exact, ExactMatrix } from "../../types/report.js";

const width = 100;
const widestExactMatrix = 140;

export const indent = (lines: string[]) => lines.map((line) => line && `  ${line}`);

/** A name from a file must not start a line of its own, which could pass for another method's. */
export const oneLine = (text: string) => text.replace(/[\n\t]/g, " ");

/** As many words a line as fit beside a margin. */
export function filled(words: string[], margin = 2): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width - margin) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** Breaks lines at spaces, but not inside an equation or a sum. */
export const paragraph = (text: string) => filled(text.split(/(?<![ ][=+±/-]) (?![=+±/-] )/));

export const roundedTo = (digits: number, value: Exact) => rounded(estimate(value), digits);

/** The same number, as a decimal where that is easier to read. */
export function exactly(value: Exact): string {
  const decimal = asTypedDecimal(value)?.replace(
    /\b0\.(0{4,})(\d)(\d*)/,
    (_, zeros: string, first, rest) => `${first}${rest && "."}${rest}e-${zeros.length + 1}`,
  );
  return decimal ?? value;
}

function aligned(start: string, rows: string[][]): string[] {
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].length)));
  return rows.map((row, i) => {
    const entries = row.map((entry, j) => entry.padStart(widths[j])).join(", ");
    return `${i === 0 ? start : " ".repeat(start.length)}${entries}${i + 1 < rows.length ? ";" : "]"}`;
  });
}

export interface MatrixStyle {
  /** Print the exact entries however long they are. */
  full: boolean;
  /** The input had decimals, so show a decimal where it equals the entry. */
  inDecimals?: boolean;
}

/** In the input format, with aligned columns. One that would flood the screen is rounded, or only named. */
export function matrixLines(name: string, rows: ExactMatrix, { full, inDecimals }: MatrixStyle): string[] {
  const written = (write: (entry: Exact) => string) => rows.map((row) => row.map(write));
  const exact = aligned(`${name} = [`, inDecimals ? written((x) => asTypedDecimal(x) ?? x) : rows);
  if (full || exact[0].length <= widestExactMatrix) return exact;
  for (const digits of [6, 3]) {
    const lines = aligned(
      `${name} ≈ [`,
      written((x) => (/^-?\d{1,3}$/.test(x) ? x : roundedTo(digits, x))),
    );
    if (lines[0].length <= widestExactMatrix) return lines;
  }
  return [`${name} ≈ (${rows.length} × ${rows[0].length}, too wide to show)`];
}
