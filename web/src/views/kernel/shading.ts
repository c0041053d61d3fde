// From an exact matrix to the shapes of its heat map.
import { type Estimate, estimate, logarithm } from "#peerstab/report/estimate";
import type { ExactMatrix } from "#peerstab/types/report";

export const shadeCount = 5;

/** One tiny entry must not flatten the rest: below this many decades, all take the lightest shade. */
const widestRange = 8;

export interface Shading {
  entries: Estimate[][];
  /** The extreme moduli among the entries that are not zero. */
  range?: { smallest: Estimate; largest: Estimate };
  /** From 1 to shadeCount, or 0 for an exact zero. */
  shades: number[][];
  /** One path a class of cells, in units of cells, so that even a large matrix has few nodes. */
  paths: Map<string, string>;
  /** A bar in each negative cell, and a dot in each zero one. */
  minusSigns: { onFaint: string; onStrong: string };
  zeroDots: string;
}

export const cellClass = ({ mantissa }: Estimate, shade: number) =>
  shade === 0 ? "zero" : `${mantissa < 0 ? "negative" : "positive"} shade-${shade}`;

function shade(matrix: ExactMatrix): Shading {
  const entries = matrix.map((row) => row.map(estimate));
  let range: Shading["range"];
  for (const { mantissa, exponent } of entries.flat()) {
    if (mantissa === 0) continue;
    const size = { mantissa: Math.abs(mantissa), exponent };
    range ??= { smallest: size, largest: size };
    if (logarithm(size) < logarithm(range.smallest)) range.smallest = size;
    if (logarithm(size) > logarithm(range.largest)) range.largest = size;
  }
  const top = range ? logarithm(range.largest) : 0;
  const decades = range ? Math.min(widestRange, Math.max(1, top - logarithm(range.smallest))) : 1;
  const shadeOf = (entry: Estimate) =>
    Math.max(1, shadeCount - Math.floor((shadeCount * (top - logarithm(entry))) / decades));
  const shades = entries.map((row, i) => row.map((entry, j) => (matrix[i][j] === "0" ? 0 : shadeOf(entry))));

  const minusSigns = { onFaint: "", onStrong: "" };
  const shading: Shading = { entries, range, shades, paths: new Map(), minusSigns, zeroDots: "" };
  entries.forEach((row, i) =>
    row.forEach((entry, j) => {
      if (shades[i][j] === 0) {
        shading.zeroDots += `M${j}.5 ${i}.5h0`;
        return;
      }
      const kind = cellClass(entry, shades[i][j]);
      shading.paths.set(kind, `${shading.paths.get(kind) ?? ""}M${j} ${i}h1v1h-1z`);
      if (entry.mantissa < 0) minusSigns[shades[i][j] > 3 ? "onStrong" : "onFaint"] += `M${j}.3 ${i}.5h.4`;
    }),
  );
  return shading;
}

const known = new WeakMap<ExactMatrix, Shading>();

export function shadingOf(matrix: ExactMatrix): Shading {
  const shading = known.get(matrix) ?? shade(matrix);
  known.set(matrix, shading);
  return shading;
}
