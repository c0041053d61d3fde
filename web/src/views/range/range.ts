// A range: where the family is A-stable, the slider that picks a member, and the pieces in words.
import { html, nothing, type TemplateResult } from "lit";

import { capitalised } from "#peerstab/report/phrases";
import {
  boundsOf,
  isPoint,
  outcomeOf,
  rangeTitle,
  type Stretch,
  stretchesOf,
  stretchWords,
  zeroStabilityStretches,
  zeroStableThroughout,
} from "#peerstab/report/stretches";
import type { Range } from "#peerstab/types/range";
import type { Flag } from "#peerstab/types/report";
import type { RangeSession, RangeState } from "../../engine/range-session.js";
import { fold } from "../controls.js";
import { headline, titlesOf } from "../headline.js";
import { withMinusSigns } from "../math.js";
import { type VerdictActions, verdictView } from "../verdict.js";
import { type Slider, sliderView } from "./slider.js";
import { stopsOf } from "./stops.js";

/** What is proven of an unfinished range is as good as ever. */
const castsDoubt = (flag: Flag) => flag !== "cut-short";

function summaryView(range: Range, { phase }: RangeState): TemplateResult {
  const { name, summary, caveats, flags, outOfTime } = range;
  const cautions = range.cautions.filter(({ flag }) => phase !== "running" || castsDoubt(flag));
  const outcome = outcomeOf(range);
  const clean = { throughout: "tick", "in-part": "part", nowhere: "cross", undecided: "query" } as const;
  const mark = outcome === "throughout" && flags.length > 0 ? "alert" : clean[outcome];
  return html`<div class="verdict" data-range-outcome=${outcome}>
    ${name === "method" ? nothing : html`<p class="method-name">${name}</p>`}
    ${headline(capitalised(rangeTitle(range)), mark, titlesOf(cautions))}
    <p class="summary">${summary}</p>
    ${caveats.map((caveat) => html`<p data-remark>${caveat}</p>`)}
    ${outOfTime ? html`<p>A longer time limit may get further.</p>` : nothing}
    ${cautions.length ? html`<div class="cautions">${cautions.map(({ flag, text }) => html`<p data-warning=${flag}>${text}</p>`)}</div>` : nothing}
  </div>`;
}

function boundsView(stretch: Stretch, { parameter }: Range): TemplateResult {
  const [before, after] = boundsOf(stretch).map(withMinusSigns);
  return html`${before}<var>${parameter}</var>${after}`;
}

/** It is the bar's legend too, and each line leads to the middle of its stretch. */
function piecesView({ range, stretches, stops, choose }: Slider): TemplateResult {
  const item = (stretch: Stretch, k: number) =>
    html`<li>
      <span data-stretch=${stretch.verdict} ?data-point=${isPoint(stretch)}></span>
      <span>
        <button type="button" class="link" @click=${() => choose(stops[k][stops[k].length >> 1])}>
          ${boundsView(stretch, range)}
        </button>
        <span>${stretchWords(stretch, range)}</span>
      </span>
    </li>`;
  return html`<ul class="pieces" aria-label="The pieces">
    ${stretches.map(item)}
  </ul>`;
}

function zeroStabilityView(range: Range): TemplateResult {
  const stretches = zeroStabilityStretches(range).filter(({ verdict }) => verdict !== "undefined");
  const sentence = (stretch: Stretch) => {
    const words =
      stretch.verdict === "undecided" ? "zero-stability is undecided" : stretchWords(stretch, range);
    return html`${capitalised(words)} for <span class="bounds">${boundsView(stretch, range)}.</span> `;
  };
  return html`<p class="note" data-zero-stability>
    ${stretches.length > 0 ? stretches.map(sentence) : zeroStableThroughout}
  </p>`;
}

const detailsView = ({ fingerprint, notes }: Range) =>
  html`<p class="note">
      Each verdict is proven for every value of its piece, with all digits taken as typed. Fingerprint of the
      family: <code>${fingerprint}</code>
    </p>
    ${notes.map((note) => html`<p class="note">${note}</p>`)}`;

function activityView({ phase, fraction, error }: RangeState, session: RangeSession) {
  if (phase === "running") {
    return html`<p class="activity">
      <progress aria-label="The share of the interval that is settled" value=${fraction ?? 0}></progress>
      <span>Settling the rest…</span>
      <button type="button" @click=${() => session.cancel()}>Cancel</button>
    </p>`;
  }
  if (phase === "done" && !error) return nothing;
  return html`<p class="activity">
    <span
      >What is proven stands.
      ${error ? `The remaining work failed. ${error.message}` : "The remaining work was cancelled."}</span
    >
    <button type="button" @click=${() => session.restart()}>Start again</button>
  </p>`;
}

/** The report on the chosen member is to follow it. */
export function rangeView(session: RangeSession, choose: Slider["choose"], actions: VerdictActions = {}) {
  const { state, value } = session;
  if (!state) return nothing;
  const { phase, range, error } = state;
  if (!range) {
    return verdictView(
      { phase, error },
      { ...actions, cancel: () => session.cancel(), retry: () => session.restart() },
    );
  }
  const stretches = stretchesOf(range);
  const slider = { range, stretches, stops: stopsOf(stretches), value, choose };
  return html`<div class="range" data-range-phase=${phase} ?data-flagged=${range.flags.some(castsDoubt)}>
    <div role="status" aria-busy=${phase === "running"}>${summaryView(range, state)}</div>
    ${activityView(state, session)} ${piecesView(slider)} ${zeroStabilityView(range)}
    ${fold("About this range", () => detailsView(range))} ${sliderView(slider)}
  </div>`;
}
