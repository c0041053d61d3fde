// Rational numbers as a range writes them. They place a slider and are typeset; nothing here decides.
import type { RationalText } from "../types/range.js";
import { terminating } from "./numbers.js";

/** The denominator is positive. */
export type Rational = readonly [numerator: bigint, denominator: bigint];

/** Nothing for text that is no decimal or fraction. */
export function parseRational(text: string): Rational | undefined {
  const parts = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?(?:\/(0*[1-9]\d*))?$/i.exec(
    text.trim(),
  );
  if (!parts) return undefined;
  const [, sign, whole, places = "", exponent = "0", divisor = "1"] = parts;
  const shift = BigInt(exponent) - BigInt(places.length);
  const [digits, below] = [BigInt(sign + whole + places), BigInt(divisor)];
  return shift < 0n ? [digits, below * 10n ** -shift] : [digits * 10n ** shift, below];
}

/** Throws for anything else, so a forged range cannot put code into an export. */
export function rational(text: RationalText): Rational {
  const number = parseRational(text);
  if (!number) throw new TypeError(`${JSON.stringify(text)} is not a rational number.`);
  return number;
}

export function compare([a, b]: Rational, [c, d]: Rational): number {
  return Math.sign(Number(a * d - c * b));
}

/** As a decimal where it is one. */
export function rationalText([numerator, denominator]: Rational): RationalText {
  const fraction = `${numerator}/${denominator}`;
  return terminating(fraction, denominator.toString(2).length) ?? fraction;
}
