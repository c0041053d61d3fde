// What makes a designed method pleasant to use.
import { html, nothing, type TemplateResult } from "lit";

import type { Design } from "../../../wasm/src/types/design.js";
import { decimalView } from "../views/index.js";
import { estimateDecimal, rounded } from "../views/numbers.js";
import { withSymbols } from "./symbols.js";

export function figuresView({ figures, command }: Design): TemplateResult {
  const row = (name: string, meaning: string, value: number | null) =>
    value === null
      ? nothing
      : html`<tr>
          <th scope="row">${name}</th>
          <td>${decimalView(rounded(estimateDecimal(value), 3))}</td>
          <td class="note">${withSymbols(meaning)}</td>
        </tr>`;
  return html`<table class="outcomes">
      ${row("Damping", "the largest modulus of the other eigenvalues of B", figures.damping)}
      ${row("Error constant", "of the principal eigenvalue", figures.errorConstant)}
      ${row("Stage error", "the largest residual of degree s, over s!", figures.stageError)}
      ${row("Coefficients", "the largest modulus in G and B", figures.largestCoefficient)}
      ${row("Node gap", "the smallest distance between two nodes", figures.nodeGap)}
    </table>
    <p class="note">
      The figures are in floating point. To make this method again: <code>${command}</code>
    </p>`;
}
