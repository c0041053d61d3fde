// The proof that a method is not A-stable.
import { html, mathml, nothing, type TemplateResult } from "lit";

import { mayBeRounding } from "#peerstab/report/phrases";
import type { Analysis, Decimal, Report, Violation, Witness } from "#peerstab/types/report";
import { copyableText, fold } from "./controls.js";
import { decimalMath, decimalView, exactView, relationMath, typesetNumber } from "./math.js";

const unsigned = (value: string) => value.replace(/^-/, "");

const imaginaryUnit = mathml`<mspace width="0.1em" /><mtext>i</mtext>`;

/** re + i·im, given the real part and the size of the imaginary part in MathML. */
function complexMath(re: TemplateResult, im: string, size: TemplateResult): TemplateResult {
  if (im === "0") return re;
  return mathml`${re}<mo>${im.startsWith("-") ? "−" : "+"}</mo>${size}${imaginaryUnit}`;
}

function pointView({ re, im }: Witness): TemplateResult {
  const [real, size] = [typesetNumber(re), typesetNumber(unsigned(im))];
  const point = { math: complexMath(real.math, im, size.math), exact: real.exact && size.exact };
  return html`<div class="equations">
    <div class="equation" tabindex="0" role="group" aria-label="The witness">
      <math displaystyle="true"><mi>z</mi>${relationMath(point)}</math>
    </div>
  </div>`;
}

function placeMath(re: Decimal, im: Decimal): TemplateResult {
  if (re === "0" && im !== "0") return mathml`${decimalMath(im)}${imaginaryUnit}`;
  return complexMath(decimalMath(re), im, decimalMath(unsigned(im)));
}

function violationView({ excess, re, im, withinRounding }: Violation): TemplateResult {
  const place =
    re === null || im === null
      ? html`as <var>z</var> tends to infinity`
      : html`near <math><mi>z</mi><mo>=</mo>${placeMath(re, im)}</math>`;
  return html`<p data-violation>
    ${
      excess === null
        ? html`The violation is unbounded ${place}.`
        : html`The largest violation is ${place}, where the spectral radius exceeds 1 by about
          ${decimalView(excess)}.`
    }
    ${withinRounding ? html`<strong>That is ${mayBeRounding}.</strong>` : nothing}
    <span class="note">This is a numerical estimate; the witness is the proof.</span>
  </p>`;
}

function refutationView({ witness, violation }: Analysis) {
  if (!witness) return nothing;
  const text = Object.entries(witness)
    .filter(([key]) => key !== "kind")
    .map(([key, value]) => `${key} = ${value}`);
  const claim =
    witness.kind === "pole"
      ? html`The stability matrix <var>M</var>(<var>z</var>) does not exist at a pole in the left half-plane:
          det(<var>I</var>&nbsp;−&nbsp;<var>zG</var>) vanishes
          ${witness.radius === "0" ? "at" : html`within ${exactView(witness.radius, 8)} of`}`
      : html`An exact test shows that the stability matrix <var>M</var>(<var>z</var>) has an eigenvalue of
          modulus at least 1, or does not exist, at this point of the left half-plane:`;
  return html`<div data-witness=${witness.kind}>
    <p>${claim}</p>
    ${pointView(witness)} ${violation && witness.kind === "point" ? violationView(violation) : nothing}
    ${fold("Exact values as text", () => copyableText(text.join("\n")))}
  </div>`;
}

export function witnessView({ typed, restored, verdict }: Report): TemplateResult {
  const aside = (title: string, analysis: Analysis) =>
    analysis.witness ? fold(title, () => refutationView(analysis)) : nothing;
  if (verdict !== "not-a-stable") return html`${aside("The witness against the digits as typed", typed)}`;
  return html`${refutationView(typed)}
  ${restored ? aside("The witness against the restored method", restored) : nothing}`;
}
