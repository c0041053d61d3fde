// A sum of exact multiples of named things, prepared for any notation: signs apart, long numbers rounded.
import type { Decimal, Exact } from "../types/report.js";
import { estimate, rounded } from "./estimate.js";

export interface Summand {
  /** The place of its coefficient in the list. */
  index: number;
  negative: boolean;
  /** Without that sign. One that is itself a sum keeps its signs, and needs brackets. */
  factor: { exact: Exact; isSum: boolean } | { rounded: Decimal };
}

export interface Sum {
  /** Those that are not zero. */
  summands: Summand[];
  /** False if a coefficient was rounded. */
  exact: boolean;
}

const isLong = (value: Exact) => value.length > 40 || /\d{10}/.test(value);

function exactSummand(value: Exact, index: number): Summand {
  const isSum = value.includes(" ");
  const negative = !isSum && value.startsWith("-");
  return { index, negative, factor: { exact: negative ? value.slice(1) : value, isSum } };
}

/** To significant digits and not to places, so that a tiny coefficient keeps its size and sign. */
function roundedSummand(value: Exact, index: number): Summand {
  const { mantissa, exponent } = estimate(value);
  const size = rounded({ mantissa: Math.abs(mantissa), exponent }, 6);
  return { index, negative: mantissa < 0, factor: { rounded: size } };
}

/** One long coefficient rounds all but the small integers, unless `full` asks for every digit. */
export function sumOf(coefficients: Exact[], full = false): Sum {
  const exact = full || !coefficients.some(isLong);
  const summands = coefficients.flatMap((value, index) => {
    if (value === "0") return [];
    return exact || /^-?\d{1,5}$/.test(value) ? exactSummand(value, index) : roundedSummand(value, index);
  });
  return { summands, exact };
}

/** Then the factor is left out before a symbol. */
export const hasUnitFactor = ({ factor }: Summand) => "exact" in factor && factor.exact === "1";
