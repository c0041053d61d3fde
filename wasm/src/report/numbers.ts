// Takes a report's numbers apart, to write them in other notations. All arithmetic stays in the core.
import type { Decimal, Exact } from "../types/report.js";

/** ± numerator/denominator · √radicand, in digits, with "1" for a part that is absent. */
export interface Term {
  negative: boolean;
  numerator: string;
  denominator: string;
  radicand: string;
}

/** Throws for anything but an exact number, so a forged report cannot put code into an export. */
export function termsOf(number: Exact): Term[] {
  return number.split(/ (?=[+-] )/).map((text) => {
    const parts =
      /^(?:([+-]) ?)?(?=\d|sqrt)(?:0*(0|[1-9]\d*)(?:\/0*([1-9]\d*))?)?(?:\*?sqrt\(0*(0|[1-9]\d*)\))?$/.exec(
        text,
      );
    if (!parts) throw new TypeError(`${JSON.stringify(number)} is not an exact number.`);
    const [, sign, numerator = "1", denominator = "1", radicand = "1"] = parts;
    return { negative: sign === "-", numerator, denominator, radicand };
  });
}

/** The terms with their signs between them; `write` leaves the sign out. */
export function writeSum(terms: Term[], write: (term: Term) => string): string {
  const signOf = ({ negative }: Term, index: number) =>
    index === 0 ? (negative ? "-" : "") : negative ? " - " : " + ";
  return terms.map((term, index) => signOf(term, index) + write(term)).join("");
}

/** The value is digits · 10^exponent. */
export function decimalParts(number: Decimal): { digits: bigint; exponent: number } {
  const parts = /^(-?\d+)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(number);
  if (!parts) throw new TypeError(`${JSON.stringify(number)} is not a decimal.`);
  const [, whole, fraction = "", exponent = "0"] = parts;
  return { digits: BigInt(whole + fraction), exponent: Number(exponent) - fraction.length };
}

/** The same number as a decimal, if one of at most `mostPlaces` places equals it. */
export function terminating(number: Exact, mostPlaces = 24): Decimal | undefined {
  const [{ negative, numerator, denominator, radicand }, ...others] = termsOf(number);
  if (others.length > 0 || radicand !== "1") return undefined;
  const scaled = BigInt(numerator) * 10n ** BigInt(mostPlaces);
  if (scaled % BigInt(denominator) !== 0n) return undefined;
  const digits = String(scaled / BigInt(denominator)).padStart(mostPlaces + 1, "0");
  const places = digits.slice(-mostPlaces).replace(/0+$/, "");
  return `${negative ? "-" : ""}${digits.slice(0, -mostPlaces)}${places && "."}${places}`;
}

/** A long fraction whose decimal expansion ends, as that expansion: most likely it was typed so. */
export const asTypedDecimal = (number: Exact): Decimal | undefined =>
  termsOf(number)[0].denominator.length > 4 ? terminating(number, 60) : undefined;
