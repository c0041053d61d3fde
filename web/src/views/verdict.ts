// The verdict, or what stands in its place: an error, or work in progress.
import { html, nothing, svg, type TemplateResult } from "lit";

import { hasPlace } from "../../../wasm/src/errors.js";
import type { Analysis, ErrorReport, Reading, Report, Verdict } from "../../../wasm/src/types/report.js";
import type { CheckState } from "../engine/check-session.js";
import { decisiveAnalysis, failedWeights, intendedAnalysis } from "./analysis.js";
import { prose } from "./prose.js";

export interface VerdictActions {
  cancel?: () => void;
  retry?: () => void;
  /** Moves the cursor to the error. */
  locate?: () => void;
}

// Drawn, so that they need no font, and all different, so that colour is never the only signal.
const marks = {
  tick: "M7 12.5l3.5 3.5 6.5-7.5",
  nearly: "M7 10.5q2.5-3 5-.75t5-.75M7 15q2.5-3 5-.75t5-.75",
  cross: "M8 8l8 8M16 8l-8 8",
  query: "M9 9.5a3 3 0 1 1 4.5 2.600q-1.5.8-1.5 2M12 17v.1",
  alert: "M12 7v6.5M12 17v.1",
  wait: "M7.5 12h.1M12 12h.1M16.5 12h.1",
};

export const headlines: Record<Verdict, [title: string, mark: keyof typeof marks]> = {
  "a-stable": ["A-stable", "tick"],
  "a-stable-within-rounding": ["A-stable within rounding", "nearly"],
  "not-a-stable": ["Not A-stable", "cross"],
  undecided: ["Undecided", "query"],
};

export const markView = (mark: keyof typeof marks) =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true">
    ${svg`<circle cx="12" cy="12" r="10.5" /><path d=${marks[mark]} />`}
  </svg>`;

export const headline = (title: unknown, mark: keyof typeof marks) =>
  html`<p class="headline">
    ${markView(mark)}
    <strong>${title}</strong>
  </p>`;

const either = (holds: boolean | null, property: string) =>
  holds === null ? "" : holds ? property : `not ${property}`;

/** The properties that rounding alone can spoil. */
function fragile(analysis: Analysis, { family }: Reading): string[] {
  const { zeroStable, aStable, lStable } = analysis;
  const order = family === "peer" ? analysis.order : analysis.classicalOrder;
  return [
    order === null ? "" : order < 0 ? "not consistent" : `order ${order}`,
    either(zeroStable, "zero-stable"),
    aStable ? either(lStable, "L-stable") : "",
  ];
}

function properties(report: Report): string[] {
  const decisive = decisiveAnalysis(report);
  const { angle, certificate, algebraicStability } = decisive;
  const intended = fragile(intendedAnalysis(report), report.reading);
  const degrees = angle?.lower === angle?.upper ? `α = ${angle?.lower}°` : "";
  return [
    ...fragile(decisive, report.reading).map((fact, i) =>
      intended[i] && intended[i] !== fact ? `${intended[i]} once restored` : fact,
    ),
    certificate?.algebraicallyStable || algebraicStability?.certificate ? "algebraically stable" : "",
    angle ? `A(α) angle: ${degrees || `${angle.lower}° ≤ α ≤ ${angle.upper}°`}` : "",
    certificate ? `certificate of rank ${certificate.rank}` : "",
  ].filter(Boolean);
}

function warningView(title: string, sentences: unknown[]): TemplateResult {
  return html`<div class="verdict warning" data-warning>
    ${headline(title, "alert")}${sentences.map((sentence) => html`<p>${sentence}</p>`)}
  </div>`;
}

const warningTitle = ({ flags }: Report) =>
  flags.includes("not-zero-stable") ? "Not zero-stable" : "Take care";

function reportView(report: Report): TemplateResult {
  const { verdict, summary, discrepancies } = report;
  // The discrepancies of a stored report have a box of their own.
  const warnings = report.warnings.filter((warning) => !warning.startsWith("The stored report"));
  const { certificate } = decisiveAnalysis(report);
  const failure =
    certificate?.source === "search"
      ? "The weights given fail as typed; the proof uses others, found by the search."
      : "The weights given fail as typed; the verdict does not rest on them.";
  const facts = properties(report);
  return html`<div class="verdict" data-verdict=${verdict}>
      ${report.reading.others.length ? html`<p class="method-name">${report.name}</p>` : nothing}
      ${headline(...headlines[verdict])}
      <p class="summary">${prose(summary)}</p>
      ${failedWeights(report) ? html`<p>${failure}</p>` : nothing}
      ${discrepancies?.length === 0 ? html`<p>Every claim of the report given was confirmed.</p>` : nothing}
      ${
        facts.length
          ? html`<ul class="properties">
              ${verdict === "a-stable-within-rounding" ? html`<li class="subject">The restored method:</li>` : nothing}
              ${facts.map((fact) => html`<li>${fact}</li>`)}
            </ul>`
          : nothing
      }
    </div>
    ${warnings.length ? warningView(warningTitle(report), warnings.map(prose)) : nothing}
    ${discrepancies?.length ? warningView("The report given does not hold", [...discrepancies, "The verdict here was computed afresh."]) : nothing}`;
}

function errorView(error: ErrorReport["error"], locate?: () => void) {
  const { kind, message, line, column } = error;
  const titles = {
    input: "The input is not understood",
    limit: "A limit was reached",
    internal: "The check failed",
  };
  const place = `Line ${line}, column ${column}`;
  const link = locate ? html`<button type="button" class="link" @click=${locate}>${place}</button>` : place;
  return html`<div class="verdict error" data-error=${kind}>
    ${headline(error.methods ? "Which method?" : titles[kind], "alert")}
    <p class="summary">${hasPlace(error) ? html`${link}: ` : nothing}${message}</p>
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
      ${report ? reportView(report) : error ? errorView(error, actions.locate) : pending}
    </div>
    ${activityView(state, actions)}
  </div>`;
}
