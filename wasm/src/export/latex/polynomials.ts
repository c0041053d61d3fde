// The polynomials of the method's own family, and the Schur chain. As in document.ts, the prose avoids equations.
import { classicalPolynomials, deltaOf, type NamedPolynomial, powerAt } from "../../report/classical.js";
import { hasUnitFactor, type Summand, sumOf } from "../../report/sum.js";
import type { Analysis, ChainStep, Family } from "../../types/report.js";
import { fraction, latexDecimal } from "./matrix.js";

const letters: Record<string, string> = { ρ: "\\rho", σ: "\\sigma", δ: "\\delta", ζ: "\\zeta", θ: "\\theta" };
const letter = (name: string) => letters[name] ?? name;

function factorLatex({ factor }: Summand): string {
  if ("rounded" in factor) return latexDecimal(factor.rounded);
  return factor.isSum ? `(${fraction(factor.exact)})` : fraction(factor.exact);
}

/** Such as "$E(y)$ is $\frac{1}{36}y^{4}$". */
function polynomialClause(polynomial: NamedPolynomial): string {
  const { name, argument, coefficients } = polynomial;
  const { summands, exact } = sumOf(coefficients);
  const terms = summands.map((summand, place) => {
    const power = powerAt(polynomial, summand.index);
    const sign = summand.negative ? "- " : place > 0 ? "+ " : "";
    if (power === 0) return sign + factorLatex(summand);
    const exponent = power > 1 ? `^{${power}}` : "";
    const symbol = argument === "θ" ? `\\cos${exponent}\\theta` : letter(argument) + exponent;
    return sign + (hasUnitFactor(summand) ? symbol : `${factorLatex(summand)}\\,${symbol}`);
  });
  const verb = exact ? "is" : "is, rounded to six digits,";
  return `$${letter(name)}(${letter(argument)})$ ${verb} $${terms.join(" ") || "0"}$`;
}

const listing = (lines: string[]) => [
  String.raw`\begin{flushleft}`,
  lines.join(" \\\\[1ex]\n"),
  String.raw`\end{flushleft}`,
];

const introductions = {
  "runge-kutta": [
    String.raw`\paragraph{The stability function.}`,
    "In lowest terms, $R(z)$ is $P(z)/Q(z)$. The E-polynomial $E(y)$ is $|Q(iy)|^2 - |P(iy)|^2$,",
    "and A-stability needs it to be non-negative for all real $y$.",
  ],
  multistep: [
    String.raw`\paragraph{The characteristic polynomials.}`,
    String.raw`They are scaled so that $\rho$ has the leading coefficient 1. Let $E(\theta)$ be the real part of`,
    String.raw`$\rho(e^{i\theta})\,\sigma(e^{-i\theta})$. A-stability needs it to be non-negative for all real $\theta$.`,
  ],
};

export function classicalPart(analysis: Analysis, family: Family): string[] {
  const classical = classicalPolynomials(analysis, family);
  if (!classical) return [];
  const { polynomials } = classical;
  const exact = polynomials.every(({ coefficients }) => sumOf(coefficients).exact);
  return [
    ...introductions[classical.family],
    ...(exact
      ? []
      : [String.raw`The exact coefficients are in the output of \texttt{peerstab check -{}-full}.`]),
    ...listing(polynomials.map((polynomial) => `${polynomialClause(polynomial)}.`)),
  ];
}

function stepSentence(step: ChainStep): string {
  const start = `From degree ${Number(step.degree)}:`;
  if (step.derivative)
    return `${start} it is its own reflection in the unit circle, so its derivative follows.`;
  const delta = deltaOf(step);
  return `${start} ${delta ? polynomialClause(delta) : `$\\delta$ has degree ${Number(step.deltaDegree)}`}.`;
}

export function chainProof(chain: ChainStep[]): string[] {
  const tests = [
    "Two exact Schur--Cohn tests show that $M(z)$ exists in the open left half-plane,",
    "and that $M(-1)$ has spectral radius below 1.",
  ];
  if (chain.length === 0) return [...tests, "In fact all eigenvalues of $M(z)$ are 0."];
  return [
    ...tests,
    "On the imaginary axis no eigenvalue of $M(iy)$ lies outside the unit circle, by the Schur chain",
    "(J.~J.~H. Miller, 1971) of the characteristic polynomial. Each step lowers its degree. Where it is not its own",
    String.raw`reflection, the squared modulus of its leading coefficient exceeds that of its constant one by a polynomial`,
    String.raw`that is non-negative for all real $y$, a positive multiple of $\delta(y)$.`,
    ...listing(chain.map(stepSentence)),
    "The maximum principle gives the claim.",
  ];
}
