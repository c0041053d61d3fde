// Exact pivots beside floating-point eigenvalues: why rounding cannot decide semidefiniteness.
import { html, nothing, type TemplateResult } from "lit";

import { estimateDecimal, rounded } from "#peerstab/report/estimate";
import type { FormView, Structure } from "#peerstab/types/structure";
import { assignment } from "../assignment.js";
import { copyableText, counted, fold } from "../controls.js";
import { decimalView, relationMath, typesetNumbers } from "../math.js";
import { formName } from "./forms.js";

const floatView = (value: number) => decimalView(rounded(estimateDecimal(value), 4));

function commentary(eigenvalues: number[], nullity: number): TemplateResult {
  const zeros = eigenvalues.slice(0, nullity);
  const negative = eigenvalues.filter((value) => value < 0).length;
  const exactly = `Exactly ${counted(nullity, "eigenvalue")} ${nullity === 1 ? "is" : "are"} zero.`;
  if (zeros.every((value) => value === 0)) {
    return html`${exactly} Double precision happens to agree here, but it could not tell these zeros from tiny
    negative numbers.`;
  }
  return html`${exactly} Double precision puts noise of up to
  ${decimalView(rounded(estimateDecimal(Math.max(...zeros.map(Math.abs))), 2))} in
  ${nullity === 1 ? "its" : "their"} place,
  ${
    negative
      ? `and finds ${counted(negative, "negative eigenvalue")}: taken at its word, it would reject a valid proof.`
      : "and its sign is a matter of chance."
  }`;
}

/** Bars on a logarithmic scale, so that the gap between noise and the true eigenvalues shows. */
function barScale(eigenvalues: number[]): (value: number) => number {
  const logs = eigenvalues.filter((value) => value !== 0).map((value) => Math.log10(Math.abs(value)));
  const top = Math.max(...logs);
  const bottom = Math.min(top - 17, ...logs) - 1;
  return (value) => (value === 0 ? 0 : (100 * (Math.log10(Math.abs(value)) - bottom)) / (top - bottom));
}

function pivotTable({ pivots }: FormView, where: string) {
  if (pivots.length === 0) return nothing;
  const values = typesetNumbers(pivots, 15);
  const row = (pivot: string, i: number) =>
    html`<tr class=${pivot === "0" ? "vanishing" : ""} data-pivot=${pivot}>
      <th scope="row">${i + 1}</th>
      <td class="value"><math>${values[i].exact ? values[i].math : relationMath(values[i])}</math></td>
    </tr>`;
  return html`<table>
    <caption>
      Exact${where}
    </caption>
    <thead>
      <tr>
        <th scope="col">Row</th>
        <th scope="col" class="value">Pivot</th>
      </tr>
    </thead>
    <tbody>
      ${pivots.map(row)}
    </tbody>
  </table>`;
}

/** `nullity` is null for an indefinite matrix. */
function eigenvalueTable(eigenvalues: number[], nullity: number | null, where: string) {
  if (eigenvalues.length === 0) return nothing;
  const length = barScale(eigenvalues);
  const row = (value: number, i: number) =>
    html`<tr class=${i < (nullity ?? 0) ? "vanishing" : ""} data-eigenvalue=${value}>
      <td class="value">${floatView(value)}</td>
      <td class="bar">
        <svg aria-hidden="true"><rect y="1" height="8" width="${length(value)}%" /></svg>
      </td>
      ${nullity === null ? nothing : html`<td class="note">${i < nullity ? "zero" : "positive"}</td>`}
    </tr>`;
  return html`<table class="eigenvalues">
    <caption>
      Double precision${where}
    </caption>
    <thead>
      <tr>
        <th scope="col" class="value">Eigenvalue</th>
        <th scope="col">Log. size</th>
        ${nullity === null ? nothing : html`<th scope="col">In truth</th>`}
      </tr>
    </thead>
    <tbody>
      ${eigenvalues.map(row)}
    </tbody>
  </table>`;
}

/** The eigenvalues are the original form's: in a form with rows of zeros, exact work has already found them. */
export function spectrumView({ rank, forms }: Structure, shown: FormView): TemplateResult {
  const [original] = forms;
  const where = ({ form }: FormView) => (forms.length > 1 ? `, in ${formName(form)}` : "");
  // JSON has null for an eigenvalue beyond the range of a double.
  const eigenvalues = original.eigenvalues.every(Number.isFinite) ? original.eigenvalues : [];
  const { pivots, matrix } = shown;
  const nullity = rank === null ? null : matrix.length - rank;
  const proof = pivots.length
    ? `Symmetric elimination in exact arithmetic gives ${counted(rank ?? 0, "positive pivot")} and no negative one.`
    : `Exact arithmetic proves the matrix semidefinite with rank ${rank}; its pivots are too long to list.`;
  const tables = () =>
    html`<div class="spectrum">
      ${pivotTable(shown, where(shown))} ${eigenvalueTable(eigenvalues, nullity, where(original))}
    </div>`;
  return html`${
    nullity === null
      ? nothing
      : html`<p>${proof} ${nullity && eigenvalues.length ? commentary(eigenvalues, nullity) : nothing}</p>`
  }
  ${matrix.length <= 24 ? tables() : fold(`All ${matrix.length} rows`, tables)}
  ${pivots.length ? fold("Exact pivots as text", () => copyableText(assignment("pivots", [pivots]))) : nothing}`;
}
