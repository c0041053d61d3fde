// Equations whose right side is a sum, which breaks into lines between its terms.
import { html, mathml, nothing, type TemplateResult } from "lit";

import { hasUnitFactor, type Summand, sumOf } from "#peerstab/report/sum";
import type { Exact } from "#peerstab/types/report";
import { decimalMath, fractionMath, minus } from "./math.js";

const thinSpace = mathml`<mspace width="0.12em" />`;

function factorMath({ factor }: Summand): TemplateResult {
  if ("rounded" in factor) return decimalMath(factor.rounded);
  const number = fractionMath(factor.exact);
  return factor.isSum ? mathml`<mrow class="bracketed">${number}</mrow>` : number;
}

/** `left` = the sum of each coefficient times its `symbol`; a constant term has none. */
export function sumEquation(
  left: TemplateResult,
  coefficients: Exact[],
  symbol: (index: number) => TemplateResult | undefined,
): TemplateResult {
  const { summands, exact } = sumOf(coefficients);
  const term = (summand: Summand, place: number) => {
    const { negative, index } = summand;
    const operator = mathml`<mo form="prefix" lspace="0" rspace="0.25em">${negative ? "−" : "+"}</mo>`;
    const sign = place > 0 ? operator : negative ? minus : nothing;
    const name = symbol(index);
    if (!name) return mathml`${sign}${factorMath(summand)}`;
    return mathml`${sign}${hasUnitFactor(summand) ? nothing : [factorMath(summand), thinSpace]}${name}`;
  };
  const terms = summands.length > 0 ? summands.map(term) : [mathml`<mn>0</mn>`];
  // prettier-ignore
  return html`<span class="list"><span><math>${left}<mo>${exact ? "=" : "≈"}</mo></math></span><span>${
    terms.map((math) => html`<span><math>${math}</math></span> `)
  }</span></span>`;
}

/** Equations one below the other. */
export const equationStack = (label: string, equations: TemplateResult[]) =>
  html`<div class="equations">
    <div class="equation stack" tabindex="0" role="group" aria-label=${label}>${equations}</div>
  </div>`;
