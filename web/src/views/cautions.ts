// What each flag means for this method, and the one click that may mend it.
import { html, nothing, type TemplateResult } from "lit";

import type { Caution, Decimal, Flag, Report, Typo } from "#peerstab/types/report";
import { prose } from "./prose.js";

/** In Unicode code points, counted from 1. */
export interface Place {
  line: number;
  column: number;
  length: number;
}

/** In the text's own notation, which differs from the entry's value in a scaled table. */
export interface Correction {
  written: string;
  replacement: string;
  apply(): void;
}

/** Without an action, its button is left out. */
export interface CautionActions {
  /** Moves the cursor there. */
  locate?: (place: Place) => void;
  /** Nothing if the typo has no replacement. */
  correctionOf?: (typo: Typo) => Correction | undefined;
  useTolerance?: (tolerance: Decimal) => void;
}

export const placeOf = ({ line, column, length }: Typo): Place | undefined =>
  line === null || column === null || length === null ? undefined : { line, column, length };

export function placeView(place: Place, locate?: CautionActions["locate"]) {
  const words = `Line ${place.line}, column ${place.column}`;
  if (!locate) return words;
  return html`<button type="button" class="link" @click=${() => locate(place)}>${words}</button>`;
}

function correctionView(typo: Typo, { locate, correctionOf }: CautionActions) {
  const place = placeOf(typo);
  if (!place || !locate) return nothing;
  const correction = correctionOf?.(typo);
  const button = correction
    ? html`<button type="button" data-correction @click=${() => correction.apply()}>
        Change ${correction.written} to ${correction.replacement}
      </button>`
    : nothing;
  return html`<p class="actions remedy">${button} <span>${placeView(place, locate)}</span></p>`;
}

/** The caution has the sentence of the first. */
const typosView = (typos: Typo[], actions: CautionActions) =>
  typos.map((typo, k) => [k > 0 ? html`<p>Or: ${typo.text}</p>` : nothing, correctionView(typo, actions)]);

const discrepanciesView = (discrepancies: string[]) =>
  html`<p>What does not hold, or could not be checked:</p>
    <ul>
      ${discrepancies.map((text) => html`<li>${text}</li>`)}
    </ul>`;

/** These quote names and numbers, which must look as they do in the text. */
const quotingFlags: Flag[] = ["probable-typo", "inferred", "unused-table"];

function cautionView({ flag, text }: Caution, report: Report, actions: CautionActions): TemplateResult {
  const { typos, discrepancies } = report;
  return html`<div data-warning=${flag}>
    <p>${quotingFlags.includes(flag) ? text : prose(text)}</p>
    ${flag === "probable-typo" ? typosView(typos, actions) : nothing}
    ${flag === "not-confirmed" && discrepancies ? discrepanciesView(discrepancies) : nothing}
  </div>`;
}

function toleranceView({ suggestedTolerance }: Report, { useTolerance }: CautionActions) {
  if (!suggestedTolerance || !useTolerance) return nothing;
  return html`<p class="actions remedy">
    <button type="button" data-use-tolerance @click=${() => useTolerance(suggestedTolerance)}>
      Check with the tolerance ${suggestedTolerance}
    </button>
  </p>`;
}

export function cautionsView(report: Report, actions: CautionActions) {
  const cautions = report.cautions.map((caution) => cautionView(caution, report, actions));
  const tolerance = toleranceView(report, actions);
  if (cautions.length === 0 && tolerance === nothing) return nothing;
  return html`<div class="cautions">${cautions} ${tolerance}</div>`;
}
