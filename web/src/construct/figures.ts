// What makes a designed method pleasant to use.
import { html, type TemplateResult } from "lit";

import { estimateDecimal, rounded } from "#peerstab/report/estimate";
import type { FigureName } from "#peerstab/report/figures";
import type { Design } from "#peerstab/types/design";
import { figureRow, figureRows } from "../views/figures.js";
import { decimalView } from "../views/index.js";

export function figuresView({ method, stepRatio, figures, command }: Design): TemplateResult {
  const valueOf = (name: FigureName) => {
    const value = figures[name];
    return value === null ? null : rounded(estimateDecimal(value), 3);
  };
  const promise = "proven zero-stable while no step size changes by a larger factor";
  return html`<table class="outcomes">
      ${figureRow("Step ratio", decimalView(stepRatio), promise)} ${figureRows(method.G.length, valueOf)}
    </table>
    <p class="note">
      The step ratio is proven, and the other figures are in floating point. To make this method again:
      <code>${command}</code>
    </p>`;
}
