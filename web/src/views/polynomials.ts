// What referees expect of the classical families: R(z) and the E-polynomial, or ρ, σ and its counterpart.
import { html, mathml, nothing, type TemplateResult } from "lit";

import {
  classicalPolynomials,
  type ClassicalPolynomials,
  type NamedPolynomial,
  powerAt,
} from "#peerstab/report/classical";
import { subjectOf } from "#peerstab/report/facts";
import { subjectName } from "#peerstab/report/phrases";
import { exactPolynomialText } from "#peerstab/report/polynomial-text";
import type { Analysis, Report } from "#peerstab/types/report";
import { copyableText, fold } from "./controls.js";
import { formula } from "./formula.js";
import { raised } from "./math.js";
import { equationStack, sumEquation } from "./sums.js";

export function polynomialEquation(polynomial: NamedPolynomial): TemplateResult {
  const { name, argument, coefficients } = polynomial;
  const variable = mathml`<mi>${argument}</mi>`;
  const symbol = (index: number) => {
    const power = powerAt(polynomial, index);
    if (power === 0) return undefined;
    const exponent = power > 1 ? raised(power) : nothing;
    if (argument !== "θ") return mathml`${variable}${exponent}`;
    return mathml`<mtext>cos</mtext>${exponent}<mspace width="0.15em" />${variable}`;
  };
  return sumEquation(
    mathml`<mi>${name}</mi><mtext>(</mtext>${variable}<mtext>)</mtext>`,
    coefficients,
    symbol,
  );
}

export const exactPolynomialsView = (polynomials: NamedPolynomial[]) =>
  fold("Exact values as text", () => copyableText(polynomials.map(exactPolynomialText).join("\n")));

const exponential = (sign: string) => html`e<sup>${sign}i<var>θ</var></sup>`;

// prettier-ignore
const families: Record<ClassicalPolynomials["family"], { title: string; introduction: TemplateResult }> = {
  "runge-kutta": {
    title: "The stability function",
    introduction: html`In lowest terms, ${formula("R(z) = P(z)/Q(z)")}. A-stability needs the E-polynomial
      <span class="formula">${formula("E(y)")} = |<var>Q</var>(i<var>y</var>)|<sup>2</sup> − |<var>P</var>(i<var>y</var>)|<sup>2</sup></span>
      to be non-negative for all real <var>y</var>.`,
  },
  multistep: {
    title: "The characteristic polynomials",
    introduction: html`They are scaled so that <var>ρ</var> has the leading coefficient 1. A-stability needs
      <span class="formula">${formula("E(θ)")} = Re <var>ρ</var>(${exponential("")}) <var>σ</var>(${exponential("−")})</span>
      to be non-negative for all real <var>θ</var>.`,
  },
};

export function classicalSection(report: Report): { title: string; body: TemplateResult } | undefined {
  const { typed, restored, reading } = report;
  const of = (analysis: Analysis | null) =>
    analysis ? classicalPolynomials(analysis, reading.family) : undefined;
  const decisive = subjectOf(report);
  const other = decisive === typed ? restored : typed;
  const [shown, folded] = [of(decisive), of(other)];
  if (!shown) return undefined;
  const { title, introduction } = families[shown.family];
  const listView = ({ polynomials }: ClassicalPolynomials) =>
    html`${equationStack(title, polynomials.map(polynomialEquation))} ${exactPolynomialsView(polynomials)}`;
  const body = html`<p>${introduction} ${restored ? `For ${subjectName(decisive, report)}:` : nothing}</p>
    ${listView(shown)}
    ${other && folded ? fold(`The same for ${subjectName(other, report)}`, () => listView(folded)) : nothing}`;
  return { title, body };
}
