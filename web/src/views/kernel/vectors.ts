// The rank beside its bounds, and the kernel vectors that account for the rest.
import { html, mathml, nothing, svg, type TemplateResult } from "lit";

import type { FormView, KernelVector, Structure } from "#peerstab/types/structure";
import { assignment } from "../assignment.js";
import { copyableText, counted, fold } from "../controls.js";
import { listEquation, lowered, raised, restrictedMatrix, testMatrix } from "../math.js";
import { prose } from "../prose.js";
import { term } from "../terms.js";
import type { Coordinates } from "./coordinates.js";
import { formName, forms } from "./forms.js";

type Origins = Record<KernelVector["origin"], string>;

/** Without nodes the order forces nothing that the series could be extra to. */
const originsIn = ({ orderRankBound }: Structure): Origins => ({
  order: "forced by the order",
  series: `${orderRankBound === null ? "" : "extra, "}forced by the principal eigenvalue`,
  extra: "extra",
});

/** One box a dimension: filled for the rank, open for the kernel. */
function dimensionsView(rank: number, kernel: KernelVector[], origins: Origins): TemplateResult {
  const kinds = [...Array<string>(rank).fill("rank"), ...kernel.map(({ origin }) => origin)];
  const key = (kind: string, meaning: string) => {
    const count = kinds.filter((other) => other === kind).length;
    return count ? html`<li>${boxes([kind])} ${count} ${meaning}</li>` : nothing;
  };
  return html`<div class="dimensions">
    ${kinds.length <= 32 ? boxes(kinds) : nothing}
    <ul class="legend">
      ${key("rank", "in the rank")} ${Object.entries(origins).map(([kind, meaning]) => key(kind, meaning))}
    </ul>
  </div>`;
}

function boxes(kinds: string[]): TemplateResult {
  const signs: Record<string, string> = { series: "M5 9h8M9 5v8", extra: "M6 6l6 6M12 6l-6 6" };
  const box = (kind: string, i: number) =>
    svg`<g class=${kind} transform="translate(${20 * i})">
      <rect x="1" y="1" width="16" height="16" rx="2" /><path d=${signs[kind] ?? ""} />
    </g>`;
  const width = 20 * kinds.length - 2;
  return html`<svg class="boxes" width=${width} height="18" viewBox="0 0 ${width} 18" aria-hidden="true">
    ${kinds.map(box)}
  </svg>`;
}

export function rankView({ rank, subspace, forms }: Structure): TemplateResult {
  const name = subspace
    ? html`The restricted ${term("test matrix")} ${restrictedMatrix}`
    : html`The ${term("test matrix")} ${testMatrix}`;
  const size = forms[0].matrix.length;
  if (rank === null) {
    return html`<p class="rank">${name} is <strong>indefinite</strong>, so it proves nothing.</p>`;
  }
  return html`<p class="rank" data-rank=${rank}>
    ${name} has <strong>rank ${rank}</strong> of ${size}, and a kernel of dimension ${size - rank}.
  </p>`;
}

/** What accounts for the dimension of the kernel. */
export function originsView(structure: Structure) {
  const { rank, orderRankBound, seriesRankBound, forms } = structure;
  if (rank === null) return nothing;
  const bounds = [
    orderRankBound === null ? "" : `The order allows at most rank ${orderRankBound}`,
    seriesRankBound === null || seriesRankBound === orderRankBound
      ? ""
      : orderRankBound === null
        ? `The principal eigenvalue allows at most rank ${seriesRankBound}`
        : `the principal eigenvalue at most ${seriesRankBound}`,
  ].filter(Boolean);
  return html`${bounds.length ? html`<p data-rank-bounds>${bounds.join(", ")}.</p>` : nothing}
  ${dimensionsView(rank, forms[0].kernel, originsIn(structure))}`;
}

function power(variable: string, degree: number): TemplateResult {
  if (degree === 0) return html`1`;
  return html`<var>${variable}</var>${degree > 1 ? html`<sup>${degree}</sup>` : nothing}`;
}

function titleOf({ origin, degree }: KernelVector) {
  if (origin === "extra" || degree === null) return "Further vector";
  if (origin === "order") return html`Samples of ${power("t", degree)}`;
  return html`Coefficient of ${degree ? power("z", degree) : html`<var>z</var><sup>0</sup>`}`;
}

const vectorName = (index: number) => mathml`<mi>x</mi>${lowered(index + 1)}${raised("T")}`;

/** More entries than this wait behind a fold, one vector at a time. */
const mostEntriesShown = 200;

/** The samples are plain to see only in the original form, so that stands beside the form shown. */
export function vectorsView(structure: Structure, shown: FormView, { breaks }: Coordinates): TemplateResult {
  const [original] = structure.forms;
  const origins = originsIn(structure);
  const { kernel, matrix } = original;
  const views = shown === original ? [original] : [original, shown];
  const coordinates = (view: FormView, index: number) =>
    html`<div class="coordinates">
      ${views.length > 1 ? html`<span class="note">${forms[view.form].title}</span>` : nothing}
      ${listEquation(vectorName(index), view.kernel[index].entries, { breaks })}
    </div>`;
  const heading = (vector: KernelVector) =>
    html`<strong>${titleOf(vector)}</strong> <span class="note">${origins[vector.origin]}</span>`;
  const vectorView = (vector: KernelVector, index: number) =>
    html`<li data-origin=${vector.origin}>
      <p>${boxes([vector.origin])} ${heading(vector)}</p>
      <p class="note">${prose(vector.explanation)}</p>
      ${views.map((view) => coordinates(view, index))}
    </li>`;

  const count = Math.max(1, Math.floor(mostEntriesShown / (views.length * matrix.length)));
  const list = (items: unknown) =>
    html`<ul class="vectors">
      ${items}
    </ul>`;
  const rest = () =>
    kernel.slice(count).map((vector, i) => fold(heading(vector), () => list(vectorView(vector, count + i))));
  const text = () =>
    views.flatMap((view) => [
      `# In ${structure.subspace ? "the free components" : formName(view.form)}`,
      ...view.kernel.map(({ entries }, i) => assignment(`x${i + 1}`, [entries])),
    ]);
  return html`${list(kernel.slice(0, count).map(vectorView))}
  ${kernel.length > count ? fold(counted(kernel.length - count, "more vector"), rest) : nothing}
  ${fold("Exact values as text", () => copyableText(text().join("\n")))}`;
}
