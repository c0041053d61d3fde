// Zero-stability with variable step sizes: the bounds, what they mean, and their proofs.
import { html, nothing, type TemplateResult } from "lit";

import { subjectName } from "#peerstab/report/phrases";
import {
  ratioCaveat,
  type RatioFinding,
  ratioFindings,
  ratioSourceSentence,
  ratioText,
  sequenceText,
  tellingRatioAnalysis,
} from "#peerstab/report/step-ratios";
import type { Analysis, RatioMatrix, Report, StepRatios } from "#peerstab/types/report";
import { assignment } from "./assignment.js";
import { fold } from "./controls.js";
import { formula } from "./formula.js";
import { column, matricesView } from "./matrices.js";

const ratioMatrix = formula("B(σ)");

/** The shared sentences, with B(σ) typeset and no line break inside an interval. */
const sentenceView = (text: string) =>
  text
    .split(/(B\(σ\)|s-1|\b[BG]\b|\[[^\]]{1,30}\])/)
    .map((piece, i) => (i % 2 ? formula(piece.replace("-", " − ")) : piece));

function ratioMatrixView({ numerator, denominator }: RatioMatrix): TemplateResult {
  const matrices = numerator.map((value, k) => ({ name: `N${k}`, value }));
  return html`<p>
      ${ratioMatrix} is ${formula("(N_{0} + N_{1}σ + …)")} / ${formula("(d_{0} + d_{1}σ + …)")}, where
    </p>
    ${matricesView([...matrices, { name: "d", value: column(denominator) }])}`;
}

function proofView({ norm, sequence }: RatioFinding) {
  if (sequence) {
    return fold(
      "The unstable sequence",
      () =>
        html`<p>
          Repeat ${sequenceText(sequence)}. An exact test shows that the products of ${ratioMatrix} are then
          unbounded.
        </p>`,
    );
  }
  if (!norm) return nothing;
  return fold(
    "The proof",
    () =>
      html`<p>
          ${ratioMatrix} fixes the kernel of the semidefinite matrix <var>P</var> and contracts its seminorm,
          so all products are bounded. That is checked exactly on the Bernstein coefficients of
          ${ratioMatrix}, on each piece between the breaks ${norm.breaks.map(ratioText).join(", ")}.
        </p>
        ${matricesView([{ name: "P", value: norm.P }], assignment("breaks", [norm.breaks]))}`,
  );
}

function conventionView({ source }: StepRatios): TemplateResult {
  const stages = html`Stage <var>i</var> of step <var>m</var> approximates
    ${formula("y(t_{m} + c_{i}h_{m})")}, where ${formula("t_{m} = t_{m−1} + h_{m−1}")}.`;
  return html`The ratio is ${formula("σ = h_{m} / h_{m−1}")}, the new step size over the old.
  ${source === "nodes" ? stages : nothing}`;
}

function analysisView({ stepRatios: ratios, stepRatiosNote: note }: Analysis, report: Report) {
  const noteView = note ? html`<p>${sentenceView(note)}</p>` : nothing;
  if (!ratios) return noteView;
  const source = sentenceView(ratioSourceSentence(ratios, report));
  return html`<ul class="steps">
      ${ratioFindings(ratios).map((finding) => html`<li>${sentenceView(finding.sentence)} ${proofView(finding)}</li>`)}
    </ul>
    ${noteView}
    <p>${ratioCaveat}</p>
    <p class="note">${conventionView(ratios)} ${source}</p>
    ${fold("The matrix B(σ)", () => ratioMatrixView(ratios.B))}`;
}

export function stepRatiosView(report: Report): TemplateResult | undefined {
  const { typed, restored } = report;
  const shown = tellingRatioAnalysis(report);
  if (!shown) return undefined;
  const other = shown === typed ? restored : typed;
  return html`${restored ? html`<p>For ${subjectName(shown, report)}:</p>` : nothing}
  ${analysisView(shown, report)}
  ${
    other && (other.stepRatios ?? other.stepRatiosNote)
      ? fold(`For ${subjectName(other, report)}`, () => analysisView(other, report))
      : nothing
  }`;
}
