// The polynomials of a report under their usual names: those of a method's own family, and of the Schur chain.
import type { Analysis, ChainStep, Exact, Family, Method, Polynomial } from "../types/report.js";

export interface NamedPolynomial {
  name: "P" | "Q" | "E" | "ρ" | "σ" | "δ";
  /** For θ, the powers are those of cos θ. */
  argument: "z" | "y" | "ζ" | "θ";
  coefficients: Polynomial;
}

/** Those in y are even, and are stored in the variable y². */
export const powerAt = ({ argument }: NamedPolynomial, index: number) =>
  argument === "y" ? 2 * index : index;

export interface ClassicalPolynomials {
  family: "runge-kutta" | "multistep";
  polynomials: NamedPolynomial[];
}

const opposite = (value: Exact): Exact =>
  value === "0"
    ? value
    : (value.startsWith("-") ? value.slice(1) : `-${value}`).replace(/ [+-] /g, (sign) =>
        sign === " + " ? " - " : " + ",
      );

/** The first row of the peer form holds them, with α_k = 1; a restored method has no other coefficients. */
const characteristicPolynomials = ({ G, B, A }: Method): NamedPolynomial[] => [
  { name: "ρ", argument: "ζ", coefficients: ["1", ...B[0].map(opposite)].reverse() },
  { name: "σ", argument: "ζ", coefficients: [G[0][0], ...A[0]].reverse() },
];

/** What a referee expects of a Runge-Kutta or multistep method. A report of the first release has none. */
export function classicalPolynomials(analysis: Analysis, family: Family): ClassicalPolynomials | undefined {
  const { method, stabilityFunction, boundaryPolynomial } = analysis;
  if (!boundaryPolynomial) return undefined;
  if (family === "multistep") {
    const boundary: NamedPolynomial = { name: "E", argument: "θ", coefficients: boundaryPolynomial };
    return { family, polynomials: [...characteristicPolynomials(method), boundary] };
  }
  if (family !== "runge-kutta" || !stabilityFunction) return undefined;
  const polynomials: NamedPolynomial[] = [
    { name: "P", argument: "z", coefficients: stabilityFunction.numerator },
    { name: "Q", argument: "z", coefficients: stabilityFunction.denominator },
    { name: "E", argument: "y", coefficients: boundaryPolynomial },
  ];
  return { family, polynomials };
}

/** More terms than this would bury the chain. */
const mostTermsOfDelta = 6;

/** The δ of a step, unless only its degree is to be told. `full` asks for it however long it is. */
export function deltaOf({ delta }: ChainStep, full = false): NamedPolynomial | undefined {
  if (!delta || (!full && delta.filter((value) => value !== "0").length > mostTermsOfDelta)) return undefined;
  return { name: "δ", argument: "y", coefficients: delta };
}
