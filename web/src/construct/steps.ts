// The steps of a construction, with their matrices.
import { html, mathml, nothing, type TemplateResult } from "lit";

import { estimateDecimal, rounded } from "#peerstab/report/estimate";
import type { ConstructionStep, StepMatrix } from "#peerstab/types/construct";
import { assignment } from "../views/assignment.js";
import { copyableText, fold } from "../views/index.js";
import {
  decimalMath,
  listEquation,
  relationMath,
  type Typeset,
  typesetMatrix,
  typesetNumber,
} from "../views/math.js";
import { symbolMath, symbolText, withSymbols } from "./symbols.js";

const mostEntriesTypeset = 150;

function typesetDecimals(rows: string[][]): Typeset {
  const entry = (value: string) =>
    decimalMath(
      rounded(estimateDecimal(value), 6)
        .replace(/(\.\d*?)0+(?=e|$)/, "$1")
        .replace(/\.(?=e|$)/, ""),
    );
  if (rows.flat().length === 1) return { math: entry(rows[0][0]), exact: false };
  const table = rows.map(
    (row) => mathml`<mtr>${row.map((value) => mathml`<mtd>${entry(value)}</mtd>`)}</mtr>`,
  );
  return { math: mathml`<mrow class="bracketed"><mtable>${table}</mtable></mrow>`, exact: false };
}

const isColumn = (value: string[][]) => value.length > 1 && value[0].length === 1;
const rowsOf = (value: string[][]) => (isColumn(value) ? [value.flat()] : value);

function equation({ name, value, approximate }: StepMatrix): TemplateResult {
  const entries = value.flat();
  if (entries.length > mostEntriesTypeset) {
    return html`<math>${symbolMath(name)}</math> is a ${value.length} × ${value[0].length} matrix.`;
  }
  if (isColumn(value) && !approximate) return listEquation(symbolMath(name, true), entries);
  const exactly = () => (entries.length === 1 ? typesetNumber(entries[0]) : typesetMatrix(value));
  const typeset = approximate ? typesetDecimals(rowsOf(value)) : exactly();
  return html`<math>${symbolMath(name, isColumn(value))}${relationMath(typeset)}</math>`;
}

function stepView({ title, matrices, notes }: ConstructionStep, failed: boolean): TemplateResult {
  const matrixView = (matrix: StepMatrix) =>
    html`<div
      class="equation"
      tabindex="0"
      role="group"
      aria-label=${symbolText(matrix.name)}
      data-name=${matrix.name}
    >
      ${equation(matrix)}
    </div>`;
  return html`<div class="step" data-step ?data-failed=${failed}>
    <h3>${withSymbols(title)}${failed ? html` <strong>(fails)</strong>` : nothing}</h3>
    ${matrices.length ? html`<div class="equations">${matrices.map(matrixView)}</div>` : nothing}
    ${notes.length ? html`<p class="note">${withSymbols(notes.join(" "))}</p>` : nothing}
  </div>`;
}

function stepsText(steps: ConstructionStep[]): string {
  const lines = ({ title, matrices }: ConstructionStep) => [
    `# ${title}`,
    ...matrices.map(({ name, value }) => assignment(name, rowsOf(value))),
  ];
  return steps.flatMap(lines).join("\n");
}

/** With `refused`, the last step is the one that fails. */
export function stepsView(steps: ConstructionStep[], refused = false): TemplateResult {
  const shown = steps.map((step, k) => {
    const failed = refused && k === steps.length - 1;
    return failed || step.matrices.length + step.notes.length > 0 ? stepView(step, failed) : nothing;
  });
  return html`${shown} ${fold("All digits, as text", () => copyableText(stepsText(steps)))}`;
}
