// Coefficients and weights in as little room as a paper can spare.
import { asTypedDecimal } from "../../report/numbers.js";
import type { Coefficient, ExactMatrix } from "../../types/report.js";
import { fraction, latexDecimal, latexMatrix, widthOf } from "./matrix.js";

/** In digits: what a line holds in a journal's narrow measure, on the exported page, and there in small type. */
const [narrowLine, fullLine, smallLine] = [68, 88, 100];

/** A symbol and its entries, in LaTeX. A vector is one row. */
export interface Table {
  symbol: string;
  cells: string[][];
}

const symbols: Record<string, string> = { alpha: "\\alpha", beta: "\\beta" };

/** Trailing zeros stay, since they tell how far an entry was rounded. */
export function typedTable({
  name,
  value,
  digits,
}: Pick<Coefficient, "name" | "value"> & Partial<Coefficient>): Table {
  if (!/^(\w|alpha|beta)$/.test(name)) throw new TypeError(`${JSON.stringify(name)} is no coefficient.`);
  const cells = value.map((row, i) =>
    row.map((entry, j) => {
      const typed = digits?.[i][j] ?? "";
      if (/^-?\d+(\.\d*)?(e[+-]?\d+)?$/i.test(typed)) return latexDecimal(typed);
      return (/^-?\d+\/\d+$/.test(typed) ? undefined : asTypedDecimal(entry)) ?? fraction(entry);
    }),
  );
  return { symbol: symbols[name] ?? name, cells: isVector(name) ? [cells.flat()] : cells };
}

const isVector = (name: string) => !/^[A-Z]/.test(name);

const mirrored = "\\ast";

/** The upper triangle of a symmetric matrix. */
export const triangle = (symbol: string, rows: ExactMatrix): Table => ({
  symbol,
  cells: rows.map((row, i) => row.map((entry, j) => (j < i ? mirrored : fraction(entry)))),
});

function equationOf({ symbol, cells }: Table): { latex: string; width: number } {
  const list = (prefix: string, entries: string[]) => ({
    latex: `${symbol} = ${prefix}\\bigl(${entries.join(", ").replaceAll("\\frac", "\\tfrac")}\\bigr)`,
    width: entries.reduce((width, entry) => width + widthOf(entry) - 0.5, prefix ? 10 : 6),
  });
  if (cells.length === 1 && !/^[A-Z]|hat|tilde/.test(symbol)) return list("", cells[0]);
  const isDiagonal = cells.every((row, i) =>
    row.every((entry, j) => i === j || entry === "0" || entry === mirrored),
  );
  if (isDiagonal && cells.length > 1 && cells.length === cells[0].length)
    return list(
      "\\operatorname{diag}",
      cells.map((row, i) => row[i]),
    );
  const { latex, width } = latexMatrix(cells);
  // Fractions in neighbouring rows would touch.
  const spaced = latex.includes("\\frac") ? latex.replaceAll("\\\\\n", "\\\\[2pt]\n") : latex;
  return { latex: `${symbol} = ${spaced}`, width: width + 5 };
}

export const fitsLine = (table: Table) => equationOf(table).width <= smallLine;

/** Those that are not zero. The last is always given, since it tells the size. */
export function entriesOf({ symbol, cells }: Table): string[] {
  const isLast = (i: number, j: number) => i === cells.length - 1 && j === cells[i].length - 1;
  return cells.flatMap((row, i) =>
    row.flatMap((entry, j) => {
      const index = cells.length === 1 ? `${j + 1}` : `${i + 1},${j + 1}`;
      return entry !== "0" || isLast(i, j) || cells.length === 1 ? [`${symbol}_{${index}} = ${entry}`] : [];
    }),
  );
}

/** As few displayed lines as hold the tables, each of which `fitsLine`. */
export function displayed(tables: Table[]): string {
  const lines: { latex: string; width: number }[] = [];
  for (const next of tables.map(equationOf)) {
    const last = lines.at(-1);
    if (last && last.width + next.width + 2 <= narrowLine) {
      last.latex += `, \\quad ${next.latex}`;
      last.width += next.width + 2;
    } else {
      lines.push(next);
    }
  }
  const display = `\\begin{gather*}\n${lines.map(({ latex }) => latex).join(", \\\\\n")}.\n\\end{gather*}`;
  return lines.some(({ width }) => width > fullLine)
    ? `\\begingroup\\footnotesize\n${display}\n\\endgroup`
    : display;
}
