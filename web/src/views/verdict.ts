// The verdict, or what stands in its place: an error, or work in progress.
import { html, nothing, type TemplateResult } from "lit";

import { hasPlace } from "#peerstab/errors";
import { certificateOf, failedWeights, hasFlag, subjectOf } from "#peerstab/report/facts";
import type { ErrorReport, Report } from "#peerstab/types/report";
import type { CheckState } from "../engine/check-session.js";
import { type CautionActions, cautionsView, placeView } from "./cautions.js";
import { flagsAttribute, headline, markOf, titlesOf, verdictTitle } from "./headline.js";
import { propertiesView } from "./properties.js";
import { explainedProse } from "./prose.js";

export interface VerdictActions extends CautionActions {
  cancel?: () => void;
  retry?: () => void;
  useAsParameter?: (name: string) => void;
}

/** Rounded weights that fail raise no flag, and so have no caution. */
function weightsRemark(report: Report): string | undefined {
  if (!failedWeights(report) || hasFlag(report, "weights-rejected")) return undefined;
  return certificateOf(subjectOf(report))?.source === "search"
    ? "The weights given fail as typed; the proof uses others, found by the search."
    : "The weights given fail as typed; the verdict does not rest on them.";
}

function confirmation(report: Report): string | undefined {
  if (report.discrepancies?.length !== 0) return undefined;
  return hasFlag(report, "claimed-tolerance")
    ? "Apart from its tolerance, the claims that came with this method were confirmed in your browser."
    : "Every claim that came with this method was confirmed in your browser.";
}

function reportView(report: Report, actions: CautionActions): TemplateResult {
  const { verdict, grounds, cautions, reading } = report;
  const remarks = [...reading.caveats, weightsRemark(report), confirmation(report)].filter(Boolean);
  return html`<div class="verdict" data-verdict=${verdict} data-flags=${flagsAttribute(report)}>
    ${reading.others.length ? html`<p class="method-name">${report.name}</p>` : nothing}
    ${headline(verdictTitle(verdict), markOf(report), titlesOf(cautions))}
    <p class="summary">${explainedProse(grounds)}</p>
    ${remarks.map((remark) => html`<p data-remark>${remark}</p>`)} ${cautionsView(report, actions)}
    ${propertiesView(report)}
  </div>`;
}

function parameterOffer({ unknownName }: ErrorReport["error"], { useAsParameter }: VerdictActions) {
  if (!unknownName || !useAsParameter) return nothing;
  return html`<p class="actions remedy">
    <button type="button" @click=${() => useAsParameter(unknownName)}>
      Treat ${unknownName} as the parameter
    </button>
    <span>and find for which of its values the method is A-stable.</span>
  </p>`;
}

function errorView(error: ErrorReport["error"], actions: VerdictActions) {
  const { kind, message } = error;
  const titles = {
    input: "The input is not understood",
    limit: "A limit was reached",
    internal: "This browser could not run the check",
  };
  return html`<div class="verdict error" data-error=${kind}>
    ${headline(error.methods ? "Which method?" : titles[kind], kind === "internal" ? "query" : "alert")}
    ${kind === "internal" ? html`<p>That says nothing about the method.</p>` : nothing}
    <p class="summary">
      ${hasPlace(error) ? html`${placeView(error, actions.locate)}: ` : nothing}${message}
    </p>
    ${parameterOffer(error, actions)}
  </div>`;
}

function activityView({ phase, report, error, progress }: CheckState, { cancel, retry }: VerdictActions) {
  const button = (label: string, action?: () => void) =>
    action ? html`<button type="button" @click=${action}>${label}</button>` : nothing;
  if (phase === "running") {
    return html`<p class="activity running">
      <progress aria-label="Working"></progress>
      <span>${progress ?? (report ? "The verdict is final; further proofs are on their way." : "")}</span>
      ${button("Cancel", cancel)}
    </p>`;
  }
  if (phase === "done" && (!error || error.kind === "input")) return nothing;
  const cause = error ? `The remaining work failed. ${error.message}` : "The remaining work was cancelled.";
  return html`<p class="activity">
    ${report ? html`<span>The verdict stands. ${cause}</span>` : nothing} ${button("Check again", retry)}
  </p>`;
}

/** Only a verdict on the current text carries `data-verdict`. */
export function verdictView(state: CheckState, actions: VerdictActions = {}): TemplateResult {
  const { phase, report, error } = state;
  const pending = html`<div class="verdict pending">
    ${phase === "running" ? headline("Checking…", "wait") : headline("Cancelled, without a verdict", "query")}
  </div>`;
  return html`<div class="verdicts" data-phase=${phase}>
    <div role="status">
      ${report ? reportView(report, actions) : error ? errorView(error, actions) : pending}
    </div>
    ${activityView(state, actions)}
  </div>`;
}
