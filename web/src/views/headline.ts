// The first line of a verdict: a mark, its name, and the reasons to look twice at it.
import { html, nothing, svg } from "lit";

import { capitalised, verdictNames } from "#peerstab/report/phrases";
import type { Caution, Report, Verdict } from "#peerstab/types/report";

// Drawn, so that they need no font, and all different, so that colour is never the only signal.
const marks = {
  tick: "M7 12.5l3.5 3.5 6.5-7.5",
  nearly: "M7 10.5q2.5-3 5-.75t5-.75M7 15q2.5-3 5-.75t5-.75",
  cross: "M8 8l8 8M16 8l-8 8",
  query: "M9 9.5a3 3 0 1 1 4.5 2.600q-1.5.8-1.5 2M12 17v.1",
  alert: "M12 7v6.5M12 17v.1",
  dash: "M7.5 12h9",
  part: "M7 12h10M7 9v6M17 9v6",
  wait: "M7.5 12h.1M12 12h.1M16.5 12h.1",
};

type Mark = keyof typeof marks;

const verdictMarks: Record<Verdict, [clean: Mark, flagged: Mark]> = {
  "a-stable": ["tick", "alert"],
  "a-stable-within-rounding": ["nearly", "alert"],
  "not-a-stable": ["cross", "cross"],
  undecided: ["query", "query"],
};

export const markOf = ({ verdict, flags }: Report) => verdictMarks[verdict][flags.length > 0 ? 1 : 0];

export const verdictTitle = (verdict: Verdict) => capitalised(verdictNames[verdict]);

/** The value of `data-flags`, which a clean verdict does not have. */
export const flagsAttribute = ({ flags }: Report) => flags.join(" ") || nothing;

export const titlesOf = (cautions: Caution[]) => [...new Set(cautions.map(({ title }) => title))];

export const markView = (mark: Mark) =>
  html`<svg viewBox="0 0 24 24" aria-hidden="true">
    ${svg`<circle cx="12" cy="12" r="10.5" /><path d=${marks[mark]} />`}
  </svg>`;

export function headline(title: unknown, mark: Mark, reasons: string[] = []) {
  const rest = reasons.map(
    (reason, k) =>
      html`<span class="reason">${k === 0 ? "— " : ""}${reason}${k + 1 < reasons.length ? "," : ""}</span> `,
  );
  return html`<p class="headline">
    ${markView(mark)}
    <span><strong>${title}</strong> ${rest}</span>
  </p>`;
}
