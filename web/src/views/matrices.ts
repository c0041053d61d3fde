// Named matrices as displayed equations, with their exact values one step away.
import { html, mathml, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import type { ExactMatrix } from "../../../wasm/src/types/report.js";
import { copyableText, fold } from "./controls.js";
import { nameMath, relationMath, symbolOf, typesetMatrix, typesetNumber } from "./math.js";
import { assignment } from "./numbers.js";

export interface NamedMatrix {
  name: string;
  value: ExactMatrix;
}

/** Laying out more entries than this would hold up typing, and nobody would read them. */
const mostEntriesTypeset = 150;

function equation(name: string, value: ExactMatrix): TemplateResult {
  const [rows, columns] = [value.length, value[0]?.length ?? 0];
  if (rows * columns > mostEntriesTypeset) {
    return html`<var>${symbolOf(name)}</var> is a ${rows} × ${columns} matrix.`;
  }
  const isColumn = columns === 1 && rows > 1;
  const typeset =
    rows * columns === 1 ? typesetNumber(value[0][0]) : typesetMatrix(isColumn ? [value.flat()] : value);
  const left = isColumn ? mathml`<msup>${nameMath(name)}<mtext>T</mtext></msup>` : nameMath(name);
  return html`<math>${left}${relationMath(typeset)}</math>`;
}

/** One equation. It scrolls if it is too wide, and has ≈ for = if an entry was rounded to fit. */
export function matrixView(name: string, value: ExactMatrix): TemplateResult {
  return html`<div class="equation" tabindex="0" role="group" aria-label=${symbolOf(name)} data-name=${name}>
    ${guard([name, value.join(";")], () => equation(name, value))}
  </div>`;
}

/** `lines` are added to the text of the exact values. */
export function matricesView(matrices: NamedMatrix[], ...lines: string[]): TemplateResult {
  const text = () =>
    matrices.map(({ name, value }) => assignment(name, value[0]?.length === 1 ? [value.flat()] : value));
  return html`<div class="equations">${matrices.map(({ name, value }) => matrixView(name, value))}</div>
    ${fold("Exact values as text", () => copyableText([...text(), ...lines].join("\n")))}`;
}

export const column = (entries: string[]): ExactMatrix => entries.map((entry) => [entry]);
