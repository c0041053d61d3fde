// The parts of the text report that are polynomials: those of the method's own family, and the Schur chain.
import {
  classicalPolynomials,
  type ClassicalPolynomials,
  deltaOf,
  type NamedPolynomial,
} from "../../report/classical.js";
import { polynomialPieces } from "../../report/polynomial-text.js";
import type { Analysis, ChainStep, Family } from "../../types/report.js";
import { filled, indent, paragraph } from "./layout.js";

function polynomialLines(polynomial: NamedPolynomial, full: boolean): string[] {
  const [left, ...terms] = polynomialPieces(polynomial, full);
  return filled(terms, left.length + 5).map((line, i) => `${i ? " ".repeat(left.length) : left} ${line}`);
}

const introductions: Record<ClassicalPolynomials["family"], string[]> = {
  "runge-kutta": [
    "The stability function is R(z) = P(z)/Q(z), in lowest terms. A-stability needs the E-polynomial",
    "E(y) = |Q(iy)|^2 - |P(iy)|^2 to be non-negative for all real y.",
  ],
  multistep: [
    "The characteristic polynomials are ρ and σ, scaled so that ρ has the leading coefficient 1.",
    "A-stability needs E(θ) = Re(ρ(exp(iθ)) σ(exp(-iθ))) to be non-negative for all real θ.",
  ],
};

export function classicalLines(analysis: Analysis, family: Family, full: boolean): string[] {
  const classical = classicalPolynomials(analysis, family);
  if (!classical) return [];
  return [
    ...introductions[classical.family],
    ...classical.polynomials.flatMap((polynomial) => polynomialLines(polynomial, full)),
  ];
}

function stepLines(step: ChainStep, full: boolean): string[] {
  const start = `From degree ${step.degree}:`;
  if (step.derivative)
    return paragraph(`${start} it is its own reflection in the unit circle, so its derivative follows.`);
  const delta = deltaOf(step, full);
  return delta
    ? [start, ...indent(polynomialLines(delta, full))]
    : [`${start} δ has degree ${step.deltaDegree}.`];
}

export function chainLines(chain: ChainStep[], full: boolean): string[] {
  const onAxis =
    chain.length === 0
      ? "All eigenvalues of M(z) are 0, so the chain has no step."
      : "On the imaginary axis no eigenvalue of M(iy) lies outside the unit circle. Each step of the chain " +
        "lowers the degree of the characteristic polynomial. Its δ(y), a positive multiple of " +
        "|leading coefficient|^2 - |constant coefficient|^2, is non-negative for all real y.";
  return [
    ...paragraph(
      "Proven by the Schur chain, in exact arithmetic. Two Schur-Cohn tests show that M(z) has no pole in " +
        `the open left half-plane, and that M(-1) has spectral radius below 1. ${onAxis}`,
    ),
    ...indent(chain.flatMap((step) => stepLines(step, full))),
  ];
}
