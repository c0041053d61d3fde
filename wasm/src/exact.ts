// Takes a report's numbers apart, to write them in other notations. All arithmetic stays in the core.
import type { Decimal, Exact } from "./types/report.js";

/** numerator / denominator · √radicand */
export interface Term {
  numerator: bigint;
  denominator: bigint;
  radicand: bigint;
}

/** Throws for anything but an exact number, so a forged report cannot put code into an export. */
export function termsOf(number: Exact): Term[] {
  return number.split(/ (?=[+-] )/).map((text) => {
    const parts = /^(?:([+-]) ?)?(?=\d|sqrt)(?:(\d+)(?:\/(0*[1-9]\d*))?)?(?:\*?sqrt\((\d+)\))?$/.exec(text);
    if (!parts) throw new TypeError(`${JSON.stringify(number)} is not an exact number.`);
    const [, sign, numerator = "1", denominator = "1", radicand = "1"] = parts;
    return {
      numerator: sign === "-" ? -BigInt(numerator) : BigInt(numerator),
      denominator: BigInt(denominator),
      radicand: BigInt(radicand),
    };
  });
}

/** The terms with their signs between them; `write` gets each without its sign. */
export function writeSum(terms: Term[], write: (term: Term) => string): string {
  return terms
    .map((term, index) => {
      const negative = term.numerator < 0n;
      const sign = index === 0 ? (negative ? "-" : "") : negative ? " - " : " + ";
      return sign + write({ ...term, numerator: negative ? -term.numerator : term.numerator });
    })
    .join("");
}

/** The value is digits · 10^exponent. */
export function decimalParts(number: Decimal): { digits: bigint; exponent: number } {
  const parts = /^(-?\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(number);
  if (!parts) throw new TypeError(`${JSON.stringify(number)} is not a decimal.`);
  const [, whole, fraction = "", exponent = "0"] = parts;
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** A long fraction whose decimal expansion ends, as that expansion: most likely it was typed so. */
export function asTypedDecimal(number: Exact): string | undefined {
  const [{ numerator, denominator, radicand }, ...others] = termsOf(number);
  if (others.length > 0 || radicand !== 1n || denominator < 10000n) return undefined;
  let power = 1n;
  for (let places = 1; places <= 60; places++) {
    power *= 10n;
    if (power % denominator !== 0n) continue;
    const magnitude = numerator < 0n ? -numerator : numerator;
    const digits = String((magnitude * power) / denominator).padStart(places + 1, "0");
    return `${numerator < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  }
  return undefined;
}
