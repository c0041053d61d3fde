// A family and its range. As in document.ts, only the coefficients may read back as definitions.
import { familyNames } from "../../report/phrases.js";
import { rational } from "../../report/rational.js";
import {
  isEnclosure,
  isPoint,
  type Stretch,
  stretchesOf,
  stretchWords,
  zeroStabilityStretches,
  zeroStableThroughout,
} from "../../report/stretches.js";
import { hasUnitFactor, sumOf } from "../../report/sum.js";
import type { Range, RationalFunction, RationalText } from "../../types/range.js";
import type { Exact, Family, Polynomial } from "../../types/report.js";
import { latexText } from "../spelling.js";
import { fraction, inlineNumber, latexTable } from "./matrix.js";

/** The parameter in the document: its name for our reader, and its symbol. */
interface Variable {
  name: string;
  symbol: string;
}

/** Any other name could be markup, a product of letters or a coefficient's own, so it becomes t. */
function variableFor(name: string): Variable {
  const indexed = name.replace(/_?(\d)$/, "_$1");
  if (/^[gpqrtx](_\d)?$/.test(indexed)) return { name: indexed, symbol: indexed };
  if (/^(gamma|delta|eta|theta|kappa|lambda|mu|nu|xi|tau|omega)$/.test(name))
    return { name, symbol: `\\${name}` };
  return { name: "t", symbol: "t" };
}

function polynomial(coefficients: Polynomial, symbol: string, write: (value: Exact) => string): string {
  const terms = sumOf(coefficients, true).summands.map((summand, place) => {
    const { index, negative, factor } = summand;
    if (!("exact" in factor)) throw new TypeError("A coefficient was rounded.");
    const sign = negative ? (place > 0 ? "- " : "-") : place > 0 ? "+ " : "";
    const number = factor.isSum ? `(${write(factor.exact)})` : write(factor.exact);
    const power = index > 1 ? `${symbol}^{${index}}` : symbol;
    const times = write === fraction ? "" : "\\cdot";
    return sign + (index === 0 ? number : hasUnitFactor(summand) ? power : `${number}${times} ${power}`);
  });
  return terms.join(" ") || "0";
}

function definition({ name, value }: Range["coefficients"][number], family: Family, symbol: string): string {
  const entry =
    (write: typeof fraction, divide: (above: string, below: string) => string) =>
    ({ numerator, denominator }: RationalFunction) => {
      const above = polynomial(numerator, symbol, write);
      return denominator.length > 1 ? divide(above, polynomial(denominator, symbol, write)) : above;
    };
  const isVector = value[0].length === 1 && (family !== "general-linear" || name === "c");
  return latexTable(
    name === "alpha" || name === "beta" ? `\\${name}` : latexText(name),
    isVector ? [value.flat()] : value,
    entry(fraction, (above, below) => `\\dfrac{${above}}{${below}}`),
    entry(inlineNumber, (above, below) => `(${above})/(${below})`),
  );
}

const conventions: Record<Family, string[]> = {
  peer: [
    "A step of size $h$ finds the stages $Y_m$, with their derivatives $F_m$,",
    "for which $Y_m - hGF_m$ equals $BY_{m-1} + hAF_{m-1}$, where $A$ is zero unless it is given.",
  ],
  "runge-kutta": ["The coefficients are those of the Butcher tableau."],
  "general-linear": [
    "The stages are $hAF + Uy$ and the outputs $hBF + Vy$, for the inputs $y$ and the stages' derivatives $F$.",
  ],
  multistep: ["The coefficients of the values and of the derivatives are listed from the oldest step on."],
};

function familyPart({ family, parameter, coefficients, derivedB }: Range, { name, symbol }: Variable) {
  const renamed = name === parameter ? "" : `, which the input calls \\texttt{${latexText(parameter)}}`;
  return [
    String.raw`\paragraph{The family.}`,
    `These ${familyNames[family]} methods depend on the parameter $${symbol}$${renamed}.`,
    ...conventions[family],
    ...(coefficients.some(({ name }) => name === "H") ? ["The matrix $H$ is the inverse of $G$."] : []),
    ...(derivedB
      ? ["The matrix $B$ follows from the conditions for order $s-1$, where $s$ counts the stages."]
      : []),
    "All that follows is about exactly these coefficients:",
    ...coefficients.map((coefficient) => definition(coefficient, family, symbol)),
  ];
}

function number(text: RationalText): string {
  const [numerator, denominator] = rational(text);
  return /^-?[\d.]{1,60}$/.test(text) ? text : inlineNumber(`${numerator}/${denominator}`);
}

function stretchList(stretches: Stretch[], range: Range, symbol: string): string[] {
  const relation = (included: boolean) => (included ? "\\le" : "<");
  const items = stretches.map((stretch) => {
    const [from, to] = [stretch.from, stretch.to].map(number);
    const where = isPoint(stretch)
      ? `At the value $${from}$`
      : `For $${from} ${relation(stretch.includesFrom)} ${symbol} ${relation(stretch.includesTo)} ${to}$`;
    const words = isEnclosure(stretch, range)
      ? "not decided; this interval encloses a critical value"
      : stretchWords(stretch, range);
    return `\\item ${where}: ${words}.`;
  });
  return [String.raw`\begin{itemize}\raggedright`, ...items, String.raw`\end{itemize}`];
}

function statementPart(range: Range, { symbol }: Variable): string[] {
  const zeroStability = zeroStabilityStretches(range);
  return [
    String.raw`\paragraph{Statement.}`,
    "A method is A-stable if its stability matrix exists and has spectral radius below 1 in the open left half-plane.",
    `Each of these verdicts holds for every real $${symbol}$ that it names.`,
    ...stretchList(stretchesOf(range), range, symbol),
    ...(zeroStability.length > 0
      ? [
          "A method that is not zero-stable does not converge, even if it is A-stable.",
          ...stretchList(zeroStability, range, symbol),
        ]
      : [zeroStableThroughout]),
  ];
}

function proofPart({ from, to }: Range, { name }: Variable): string[] {
  const [start, end] = [from, to].map(latexText);
  return [
    String.raw`\paragraph{Proof.}`,
    "The verdicts were proven by peerstab in exact arithmetic, for whole intervals and not from samples.",
    "A critical value is one at which the verdict may change. This command proves them again from this file:",
    String.raw`\begin{flushleft}`,
    String.raw`\texttt{peerstab range FILE -{}-parameter ${name.replace("_", "\\_")} -{}-from ${start} -{}-to ${end}}`,
    String.raw`\end{flushleft}`,
  ];
}

/** The parts of the document, after its verdict. */
export function rangeParts(range: Range): string[][] {
  const variable = variableFor(range.parameter);
  return [familyPart, statementPart, proofPart].map((part) => part(range, variable));
}
