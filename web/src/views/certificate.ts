// The proof that a method is A-stable, and weights that failed to be one.
import { html, nothing, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";

import { certificateOf, certifiedAnalysis, failedWeights, subjectOf } from "#peerstab/report/facts";
import { onSubspace, recheckable, subjectName, whyNoWeights } from "#peerstab/report/phrases";
import type { Analysis, Certificate, Report, Weights } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { chainView } from "./chain.js";
import { fold } from "./controls.js";
import { formula } from "./formula.js";
import { kernelView } from "./kernel/kernel.js";
import { relationMath, testMatrix, typesetNumber } from "./math.js";
import { column, fitsExactly, matricesView } from "./matrices.js";
import { type MethodChoice, methodChoiceView } from "./method-choice.js";
import { explainedProse, prose } from "./prose.js";
import { term } from "./terms.js";

const sources: Record<Certificate["source"], string> = {
  given: "The weights given",
  repaired: "The weights given, once repaired for their rounding,",
  search: "The weights found by the search",
  report: "The weights supplied",
};

const weightsView = ({ Z, W }: Weights) =>
  matricesView([
    { name: "Z", value: Z },
    { name: "W", value: W },
  ]);

/** Short weights are part of the proof as one reads or prints it. */
function ownWeightsView(weights: Weights) {
  if ([weights.Z, weights.W].every(fitsExactly)) return weightsView(weights);
  return html`${fold(html`The weights <var>Z</var> and <var>W</var>`, () => weightsView(weights))}
    <p class="note in-print">
      The weights are too long to print. The JSON report and the script hold them.
    </p>`;
}

function consequences({ depth, normBound, algebraicallyStable }: Certificate) {
  if (!normBound) return nothing;
  return html`As <var>W</var> is definite too, ${depth === 1 ? "a step" : `a stack of ${depth} steps`} never
    grows in the norm of <var>W</var> on the left
    half-plane${algebraicallyStable ? ", and the method is algebraically stable" : ""}.`;
}

function algebraicView({ method, algebraicStability }: Analysis, client: EngineClient) {
  if (!algebraicStability) return nothing;
  const { note, certificate } = algebraicStability;
  const proof = (weights: Weights) => html`${weightsView(weights)} ${kernelView(client, method, weights)}`;
  return html`<p data-algebraic><strong>Algebraic stability.</strong> ${prose(note)}</p>
    ${certificate ? fold("The weights that prove it", () => proof(certificate)) : nothing}`;
}

function dahlquistView({ dahlquistMatrix }: Analysis) {
  if (!dahlquistMatrix) return nothing;
  return html`<div data-dahlquist>
    <p>
      The weights give <strong>Dahlquist’s <var>G</var>-matrix</strong>. For ${formula("α_{k} = 1")}, the new
      values ${formula("u = (y_{n+k}, …, y_{n+1})")} and the old ones ${formula("v = (y_{n+k−1}, …, y_{n})")}
      always satisfy ${formula("(∑ α_{j} y_{n+j})(∑ β_{j} y_{n+j})")} ${formula("≥ uᵀGu − vᵀGv")}, with
    </p>
    ${matricesView([{ name: "G", value: dahlquistMatrix }])}
  </div>`;
}

function weightlessView(analysis: Analysis, report: Report): TemplateResult {
  const { schurChain, certificateNote } = analysis;
  const subject = subjectName(analysis, report);
  return html`${schurChain ? chainView(schurChain, subject) : html`<p>The exact decision proves ${subject} A-stable.</p>`}
    <p>${recheckable}</p>
    ${certificateNote ? html`<p class="note">${prose(whyNoWeights(certificateNote))}</p>` : nothing}`;
}

function proofView(analysis: Analysis, report: Report, client: EngineClient): TemplateResult {
  const { method } = analysis;
  const certificate = certificateOf(analysis);
  if (!certificate) return html`${weightlessView(analysis, report)} ${algebraicView(analysis, client)}`;
  const { source, depth, rank, restricted } = certificate;
  const steps = depth > 1 ? html` of ${term("depth")} ${depth}` : nothing;
  const argument = html`<p data-certificate-rank=${rank} data-depth=${depth}>
      ${sources[source]} are a proof for ${subjectName(analysis, report)}:
      <span class="formula"><var>Z</var> ≻ 0</span>, <span class="formula"><var>W</var> ⪰ 0</span>, their test
      matrix ${testMatrix}${steps} is positive semidefinite${restricted ? onSubspace : ""}, and the
      ${term("side condition")} holds, all in exact arithmetic. ${consequences(certificate)}
      ${source === "report" && report.typed.weights?.accepted === false ? "They replace the weights as typed, which do not hold exactly." : nothing}
      ${report.reading.family === "peer" ? nothing : "They belong to the method written as a peer method."}
    </p>
    ${ownWeightsView(certificate)} ${dahlquistView(analysis)} ${algebraicView(analysis, client)}`;
  return kernelView(client, method, certificate, restricted ? report.reading : undefined, argument);
}

/** Both the digits as typed and the restored method are A-stable, and the reader chooses whose proof to see. */
class EitherProof extends AsyncDirective {
  private choice: MethodChoice = "restored";

  render(report: Report, client: EngineClient): TemplateResult {
    const choose = (choice: MethodChoice) => {
      this.choice = choice;
      this.setValue(this.render(report, client));
    };
    return html`${methodChoiceView("Whose certificate to show", this.choice, choose)}
    ${proofView(report[this.choice] ?? report.typed, report, client)}`;
  }
}

const eitherProof = directive(EitherProof);

export function certificateView(report: Report, client: EngineClient): TemplateResult {
  if (report.typed.aStable && report.restored && certificateOf(report.restored))
    return html`${eitherProof(report, client)}`;
  return proofView(certifiedAnalysis(report) ?? subjectOf(report), report, client);
}

export function failedWeightsView(report: Report, client: EngineClient) {
  const { method } = report.typed;
  const weights = failedWeights(report);
  if (!weights) return nothing;
  const { reason, condition, vector, value } = weights;
  const refuted =
    condition === "test-matrix" ? testMatrix : html`<var>${condition === "z-definite" ? "Z" : "W"}</var>`;
  const hasTestMatrix = condition !== "size" && condition !== "symmetry";
  return html`<div class="callout" data-failed-weights=${condition ?? ""}>
      <p>${explainedProse(reason)}</p>
    </div>
    ${
      vector && value !== null
        ? html`<p>
              This vector refutes them, with
              <span class="formula"
                ><var>x</var><sup>T</sup>${refuted}<var>x</var
                ><math>${relationMath(typesetNumber(value))}</math></span
              >:
            </p>
            ${matricesView([{ name: "x", value: column(vector) }], `# value = ${value}`)}`
        : nothing
    }
    ${hasTestMatrix ? fold("Their test matrix", () => kernelView(client, method, weights, report.reading)) : nothing}`;
}
