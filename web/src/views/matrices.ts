// Named matrices as displayed equations, with their exact values one step away.
import { html, mathml, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import type { ExactMatrix } from "#peerstab/types/report";
import { assignment } from "./assignment.js";
import { copyableText, fold } from "./controls.js";
import {
  listEquation,
  nameMath,
  raised,
  relationMath,
  symbolOf,
  typesetMatrix,
  typesetNumber,
} from "./math.js";

export interface NamedMatrix {
  name: string;
  value: ExactMatrix;
}

/** Laying out more entries than this would hold up typing, and nobody would read them. */
const mostEntriesTypeset = 150;

/** In digits: beyond the first a matrix is set smaller, beyond the second smaller still, and beyond the last it scrolls. */
const [wide, wider, widest] = [68, 80, 100];

/** It is set with all its digits, and within the width of a page. */
export function fitsExactly(value: ExactMatrix): boolean {
  if (value.flat().length > mostEntriesTypeset) return false;
  const { exact, width } = typesetMatrix(value);
  return exact && width <= widest;
}

function equation(name: string, value: ExactMatrix): TemplateResult {
  const [rows, columns] = [value.length, value[0]?.length ?? 0];
  const isDiagonal = rows === columns && value.every((row, i) => row.every((x, j) => i === j || x === "0"));
  if (isDiagonal && rows > 1) {
    const diagonal = value.map((row, i) => row[i]);
    return listEquation(nameMath(name), diagonal, { prefix: "diag" });
  }
  if (columns === 1 && rows > 1) {
    return listEquation(mathml`${nameMath(name)}${raised("T")}`, value.flat());
  }
  if (rows * columns > mostEntriesTypeset) {
    return html`<math>${nameMath(name)}</math> is a ${rows} × ${columns} matrix.`;
  }
  const typeset = rows * columns === 1 ? typesetNumber(value[0][0]) : typesetMatrix(value);
  const size = typeset.width > wider ? "wider" : typeset.width > wide ? "wide" : "";
  return html`<math class=${size}>${nameMath(name)}${relationMath(typeset)}</math>`;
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
