// The Schur chain: the proof of an A-stable method that has no weights.
import { html, nothing, type TemplateResult } from "lit";

import { deltaOf } from "#peerstab/report/classical";
import type { ChainStep } from "#peerstab/types/report";
import { formula } from "./formula.js";
import { exactPolynomialsView, polynomialEquation } from "./polynomials.js";
import { equationStack } from "./sums.js";

function stepView(step: ChainStep): TemplateResult {
  const delta = deltaOf(step);
  const outcome = step.derivative
    ? "it is its own reflection in the unit circle, so its derivative follows."
    : delta
      ? equationStack(`δ from degree ${step.degree}`, [polynomialEquation(delta)])
      : html`<var>δ</var> has degree ${step.deltaDegree}.`;
  return html`<li><span>From degree ${step.degree}:</span> ${outcome}</li>`;
}

function stepsView(chain: ChainStep[]): TemplateResult {
  if (chain.length === 0) return html`All eigenvalues of ${formula("M(z)")} are 0, so the chain has no step.`;
  const deltas = chain.flatMap((step) => deltaOf(step, true) ?? []);
  return html`On the imaginary axis <span class="formula"><var>z</var> = i<var>y</var></span
    >, no eigenvalue lies outside the unit circle. Each step of the chain lowers the degree of the
    characteristic polynomial, and needs the modulus of the leading coefficient to be at least that of the
    constant one. The difference of their squares is a positive multiple of ${formula("δ(y)")}, which is
    proven non-negative for all real <var>y</var>.
    <ul class="chain-steps">
      ${chain.map(stepView)}
    </ul>
    ${deltas.length > 0 ? exactPolynomialsView(deltas) : nothing}`;
}

/** `subject` names the method, such as "the restored method". */
export function chainView(chain: ChainStep[], subject: string): TemplateResult {
  return html`<p>
      Three facts about the stability matrix ${formula("M(z)")} prove ${subject} A-stable, all in exact
      arithmetic.
    </p>
    <ol class="chain" data-schur-chain>
      <li>A Schur–Cohn test shows that it has no pole in the open left half-plane.</li>
      <li>Another shows that ${formula("M(−1)")} has spectral radius below 1.</li>
      <li>${stepsView(chain)}</li>
    </ol>`;
}
