// The figures by which peer methods are compared.
import { html, nothing, type TemplateResult } from "lit";

import { type FigureName, figuresOf, figureTerms } from "#peerstab/report/figures";
import type { Decimal, Report } from "#peerstab/types/report";
import { decimalView } from "./math.js";
import { prose } from "./prose.js";

export const figureRow = (title: string, value: unknown, meaning: string) =>
  html`<tr>
    <th scope="row">${title}</th>
    <td>${value}</td>
    <td class="note">${prose(meaning)}</td>
  </tr>`;

export function figureRows(degree: number | string | null, valueOf: (name: FigureName) => Decimal | null) {
  return figureTerms(degree).map(([name, title, meaning]) => {
    const value = valueOf(name);
    return value === null ? nothing : figureRow(title, decimalView(value), meaning);
  });
}

export function reportFiguresView(report: Report): TemplateResult | undefined {
  const figures = figuresOf(report);
  if (!figures) return undefined;
  const whose = figures === report.typed.figures ? "" : " for the restored method";
  return html`<table class="outcomes">
      ${figureRows(figures.degree, (name) => figures[name])}
    </table>
    <p class="note">
      These are estimates${whose}, and no part of the proof. They assume a constant step size.
    </p>`;
}
