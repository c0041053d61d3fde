// Exact pivots beside floating-point eigenvalues: why rounding cannot decide semidefiniteness.
import { html, nothing, type TemplateResult } from "lit";

import type { FormView } from "../../../../wasm/src/types/structure.js";
import { copyableText, counted, fold } from "../controls.js";
import { decimalView, exactView } from "../math.js";
import { assignment, estimateDecimal, rounded } from "../numbers.js";

const floatView = (value: number) => decimalView(rounded(estimateDecimal(value), 4));

function commentary(eigenvalues: number[], nullity: number): TemplateResult {
  const zeros = eigenvalues.slice(0, nullity);
  const negative = eigenvalues.filter((value) => value < 0).length;
  const exactly = `Exactly ${counted(nullity, "eigenvalue")} ${nullity === 1 ? "is" : "are"} zero.`;
  if (zeros.every((value) => value === 0)) {
    return html`${exactly} Double precision happens to agree in this form, but it could not tell these zeros
    from tiny negative numbers.`;
  }
  return html`${exactly} Double precision puts noise of up to
  ${decimalView(rounded(estimateDecimal(Math.max(...zeros.map(Math.abs))), 2))} in their place,
  ${
    negative
      ? `and finds ${counted(negative, "negative eigenvalue")}: taken at its word, it would reject a valid proof.`
      : "and could as well have made them negative."
  }`;
}

/** Bars on a logarithmic scale, so that the gap between noise and the true eigenvalues shows. */
function barScale(eigenvalues: number[]): (value: number) => number {
  const logs = eigenvalues.filter((value) => value !== 0).map((value) => Math.log10(Math.abs(value)));
  const top = Math.max(...logs);
  const bottom = Math.min(top - 17, ...logs) - 1;
  return (value) => (value === 0 ? 0 : (100 * (Math.log10(Math.abs(value)) - bottom)) / (top - bottom));
}

function tables({ pivots, eigenvalues }: FormView, nullity: number): TemplateResult {
  const length = barScale(eigenvalues);
  const pivotRow = (pivot: string, i: number) =>
    html`<tr class=${pivot === "0" ? "vanishing" : ""} data-pivot=${pivot}>
      <th scope="row">${i + 1}</th>
      <td class="value">${exactView(pivot, 15)}</td>
    </tr>`;
  const eigenvalueRow = (value: number, i: number) =>
    html`<tr class=${i < nullity ? "vanishing" : ""} data-eigenvalue=${value}>
      <td class="value">${floatView(value)}</td>
      <td class="bar">
        <svg aria-hidden="true"><rect y="1" height="8" width="${length(value)}%" /></svg>
      </td>
      ${pivots.length ? html`<td class="note">${i < nullity ? "zero" : "positive"}</td>` : nothing}
    </tr>`;
  return html`<div class="spectrum">
    ${
      pivots.length
        ? html`<table>
            <thead>
              <tr>
                <th scope="col">Row</th>
                <th scope="col" class="value">Exact pivot</th>
              </tr>
            </thead>
            <tbody>
              ${pivots.map(pivotRow)}
            </tbody>
          </table>`
        : nothing
    }
    ${
      eigenvalues.length
        ? html`<table>
            <thead>
              <tr>
                <th scope="col" class="value">Rounded eigenvalue</th>
                <th scope="col">Log. size</th>
                ${pivots.length ? html`<th scope="col">In truth</th>` : nothing}
              </tr>
            </thead>
            <tbody>
              ${eigenvalues.map(eigenvalueRow)}
            </tbody>
          </table>`
        : nothing
    }
  </div>`;
}

export function spectrumView(view: FormView, rank: number | null): TemplateResult {
  // JSON has null for an eigenvalue beyond the range of a double.
  const form = { ...view, eigenvalues: view.eigenvalues.every(Number.isFinite) ? view.eigenvalues : [] };
  const size = form.matrix.length;
  const nullity = rank === null ? 0 : size - rank;
  return html`${
    rank === null
      ? nothing
      : html`<p>
          Symmetric elimination in exact arithmetic gives ${counted(rank, "positive pivot")} and no negative
          one. ${nullity && form.eigenvalues.length ? commentary(form.eigenvalues, nullity) : nothing}
        </p>`
  }
  ${size <= 24 ? tables(form, nullity) : fold(`All ${size} rows`, () => tables(form, nullity))}
  ${
    form.pivots.length
      ? fold("Exact pivots as text", () => copyableText(assignment("pivots", [form.pivots])))
      : nothing
  }`;
}
