// Exact numbers rounded for display, from their leading digits. Nothing here decides anything.
import type { Decimal, Exact } from "../types/report.js";
import { type Term, termsOf } from "./numbers.js";

/** mantissa · 10^exponent with 1 ≤ |mantissa| < 10, or zero. Unlike a double, it cannot overflow. */
export interface Estimate {
  mantissa: number;
  exponent: number;
}

function normalised(mantissa: number, exponent: number): Estimate {
  if (mantissa === 0) return { mantissa: 0, exponent: 0 };
  const [digits, shift] = mantissa.toExponential().split("e");
  return { mantissa: Number(digits), exponent: exponent + Number(shift) };
}

function estimateTerm({ negative, numerator, denominator, radicand }: Term): Estimate {
  const leading = (digits: string) => Number(`0.${digits.slice(0, 18)}`);
  const size = (leading(numerator) / leading(denominator)) * Math.sqrt(Number(radicand));
  return normalised(negative ? -size : size, numerator.length - denominator.length);
}

function integerRoot(square: bigint): bigint {
  let root = 1n << BigInt(2 * square.toString(16).length);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return root;
}

/** For terms below 10^(top + 1) that nearly cancel: fixed point, with ever more digits. */
function estimateCancelling(terms: Term[], top: number): Estimate {
  for (let digits = 64; digits < 2 ** 18; digits *= 4) {
    const places = Math.max(0, digits - top);
    const scale = 10n ** BigInt(places);
    let sum = 0n;
    for (const { negative, numerator, denominator, radicand } of terms) {
      const size = integerRoot((BigInt(numerator) * scale) ** 2n * BigInt(radicand)) / BigInt(denominator);
      sum += negative ? -size : size;
    }
    const text = (sum < 0n ? -sum : sum).toString();
    if (text.length > 20) {
      return normalised(Number(`${sum < 0n ? "-" : ""}0.${text.slice(0, 18)}`), text.length - places);
    }
  }
  return { mantissa: 0, exponent: 0 };
}

/** Good to about ten digits, whatever the size. */
export function estimate(value: Exact): Estimate {
  const terms = termsOf(value);
  const parts = terms.map(estimateTerm);
  if (parts.length === 1) return parts[0];
  const top = Math.max(...parts.map(({ exponent }) => exponent));
  const sum = parts.reduce((total, { mantissa, exponent }) => total + mantissa * 10 ** (exponent - top), 0);
  return Math.abs(sum) > 1e-4 ? normalised(sum, top) : estimateCancelling(terms, top);
}

export function estimateDecimal(value: Decimal | number): Estimate {
  const [digits, exponent = 0] = String(value).toLowerCase().split("e");
  return normalised(Number(digits), Number(exponent));
}

export function approximate(value: Exact): number {
  const { mantissa, exponent } = estimate(value);
  return Number(`${mantissa}e${exponent}`);
}

export const logarithm = ({ mantissa, exponent }: Estimate) => Math.log10(Math.abs(mantissa)) + exponent;

/** With `digits` significant digits, as in "0.0125" or "1.25e-9". */
export function rounded({ mantissa, exponent }: Estimate, digits: number): Decimal {
  if (mantissa === 0) return "0";
  const [lead, carry] = mantissa.toExponential(digits - 1).split("e");
  const power = exponent + Number(carry);
  if (power < (digits < 3 ? -2 : -3) || power > Math.max(3, digits - 1)) return `${lead}e${power}`;
  return Number(`${lead}e${power}`).toFixed(Math.max(0, digits - 1 - power));
}
