// What was moved to restore a rounded method, how far, and what that does and does not prove.
import { html, nothing } from "lit";

import { verdictNames } from "#peerstab/report/phrases";
import type { Analysis, Report } from "#peerstab/types/report";
import { copyableText, copyButton, fold } from "./controls.js";
import { decimalView } from "./math.js";
import { prose } from "./prose.js";

const outcome = ({ aStable }: Analysis) =>
  verdictNames[aStable === null ? "undecided" : aStable ? "a-stable" : "not-a-stable"];

function remark({ aStable, violation, limit }: Analysis) {
  if (aStable === null) return limit;
  if (aStable || !violation?.excess) return "Proven in exact arithmetic.";
  return html`Proven; the violation is about ${decimalView(violation.excess)}.`;
}

export function roundingView({ typed, restored, tolerance, toleranceGiven }: Report) {
  if (!restored) return nothing;
  const distance = decimalView(restored.distance);
  const row = (title: string, analysis: Analysis) =>
    html`<tr>
      <th scope="row">${title}</th>
      <td><strong>${outcome(analysis)}</strong> <span>${remark(analysis)}</span></td>
    </tr>`;
  return html`<p>
      ${toleranceGiven ? "A tolerance was set" : "Some of the numbers count as rounded"}, so two methods were
      analysed: the digits exactly as typed, and a restored method in which no coefficient moves by more than
      ${distance}${tolerance ? html` (the tolerance is ${decimalView(tolerance)})` : nothing}.
    </p>
    <table class="outcomes">
      ${row("As typed", typed)} ${row("Restored", restored)}
    </table>
    <ul class="steps">
      ${restored.steps.map((step) => html`<li>${prose(step)}</li>`)}
    </ul>
    <p>
      <strong>What this proves:</strong> a statement about each of these two exact methods.
      <strong>What it does not:</strong> anything about the other methods within ${distance} of them, or that
      the restored method is the one its authors meant.
    </p>
    <p class="actions">${copyButton("Copy the restored method", () => restored.text)}</p>
    ${fold("The restored method as text", () => copyableText(restored.text))}`;
}
