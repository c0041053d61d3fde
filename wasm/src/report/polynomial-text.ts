// A polynomial as plain text, for the terminal and for copying.
import { type NamedPolynomial, powerAt } from "./classical.js";
import { hasUnitFactor, type Summand, sumOf } from "./sum.js";

function factorText({ factor }: Summand): string {
  if ("rounded" in factor) return factor.rounded;
  return factor.isSum ? `(${factor.exact})` : factor.exact;
}

/** The left side with = or ≈, and then each term with its sign. */
export function polynomialPieces(polynomial: NamedPolynomial, full: boolean): string[] {
  const { name, argument, coefficients } = polynomial;
  const { summands, exact } = sumOf(coefficients, full);
  const variable = argument === "θ" ? "cos(θ)" : argument;
  const terms = summands.map((summand, place) => {
    const power = powerAt(polynomial, summand.index);
    const sign = place > 0 ? (summand.negative ? "- " : "+ ") : summand.negative ? "-" : "";
    if (power === 0) return sign + factorText(summand);
    const factor = hasUnitFactor(summand) ? "" : `${factorText(summand)}*`;
    return `${sign}${factor}${variable}${power > 1 ? `^${power}` : ""}`;
  });
  return [`${name}(${argument}) ${exact ? "=" : "≈"}`, ...(terms.length > 0 ? terms : ["0"])];
}

export const exactPolynomialText = (polynomial: NamedPolynomial) =>
  polynomialPieces(polynomial, true).join(" ");
