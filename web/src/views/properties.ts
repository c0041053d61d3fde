// The chips under a verdict. Each says so if it is about another method than the verdict.
import { html, nothing } from "lit";

import {
  certificateOf,
  hasFlag,
  hasRoundedDigits,
  intendedAnalysis,
  orderOf,
  subjectOf,
  tellingAngle,
} from "#peerstab/report/facts";
import { orderInWords } from "#peerstab/report/phrases";
import { ratioRemarks } from "#peerstab/report/step-ratios";
import type { Analysis, Report } from "#peerstab/types/report";
import { markView } from "./headline.js";

interface Chip {
  text: string;
  /** A virtue that it has, one that it lacks, or something wrong with it. A plain figure has no tone. */
  tone?: keyof typeof toneMarks;
}

const toneMarks = { good: "tick", lacking: "dash", bad: "alert" } as const;

const onceRestored = " once restored";

function orderSubject(report: Report): string {
  const { withinDigits } = orderOf(report);
  if (report.typed.classicalOrder !== null) return withinDigits ? ", within the digits" : "";
  if (report.verdict === "a-stable-within-rounding") return "";
  if (withinDigits) return onceRestored;
  return hasRoundedDigits(report) && !report.restored ? " as typed" : "";
}

function orderChip(report: Report): Chip | undefined {
  const { order } = orderOf(report);
  if (order === null) return undefined;
  const { stageOrder } = report.typed;
  const stages = stageOrder === null ? "" : `, stage order ${stageOrder}`;
  return {
    text: `${order < 0 ? "no order" : `order ${orderInWords(order, report)}`}${stages}${orderSubject(report)}`,
    tone: order < 1 || report.typos.some((typo) => order < typo.order) ? "bad" : undefined,
  };
}

/** Rounding alone can spoil these properties, so where the two methods differ the restored one counts. */
function fragile(report: Report, holds: (analysis: Analysis) => boolean | null): [Analysis, string] {
  const [decisive, intended] = [subjectOf(report), intendedAnalysis(report)];
  const differs = holds(intended) !== null && holds(intended) !== holds(decisive);
  return differs ? [intended, onceRestored] : [decisive, ""];
}

function zeroStabilityChip(report: Report): Chip | undefined {
  const [{ zeroStable }, whose] = fragile(report, (analysis) => analysis.zeroStable);
  if (zeroStable) return { text: `zero-stable${whose}`, tone: "good" };
  // With the flag, the first line has said it.
  if (zeroStable === null || hasFlag(report, "not-zero-stable")) return undefined;
  return { text: `not zero-stable${whose || " as typed"}`, tone: "bad" };
}

function lStabilityChip(report: Report): Chip | undefined {
  const holds = ({ aStable, lStable }: Analysis) => (aStable ? lStable : null);
  const [analysis, whose] = fragile(report, holds);
  if (holds(analysis) === null) return undefined;
  if (analysis.lStable) return { text: `L-stable${whose}`, tone: "good" };
  const radius = analysis.radiusAtInfinity;
  const reason = radius === null ? "" : `: spectral radius ${radius} at infinity`;
  return { text: `not L-stable${whose}${reason}`, tone: "lacking" };
}

function algebraicChip(report: Report): Chip | undefined {
  const analysis = subjectOf(report);
  const holds = certificateOf(analysis)?.algebraicallyStable || analysis.algebraicStability?.certificate;
  return holds ? { text: "algebraically stable", tone: "good" } : undefined;
}

function angleChip(report: Report): Chip | undefined {
  const { angle, whose } = tellingAngle(report);
  // That of an A-stable method would only repeat the verdict.
  if (!angle || report.verdict !== "not-a-stable") return undefined;
  const degrees =
    angle.lower === angle.upper ? `α = ${angle.lower}°` : `${angle.lower}° ≤ α ≤ ${angle.upper}°`;
  return { text: `A(α) angle${whose}: ${degrees}`, tone: Number(angle.lower) === 0 ? "lacking" : undefined };
}

function ratioChips(report: Report): Chip[] {
  const named = report.verdict === "a-stable-within-rounding" ? subjectOf(report) : undefined;
  // No line may break inside an interval.
  return ratioRemarks(report, named).map(({ text, outcome }) => ({
    text: text.replace(", ", ",\u00a0"),
    tone: outcome && (outcome === "proven" ? "good" : outcome === "refuted" ? "bad" : "lacking"),
  }));
}

const chipView = ({ text, tone }: Chip) =>
  html`<li class=${tone ?? nothing}>${tone ? markView(toneMarks[tone]) : nothing}${text}</li>`;

function listView(candidates: (Chip | undefined)[], subject?: string) {
  const chips = candidates.filter((chip) => chip !== undefined);
  if (chips.length === 0) return nothing;
  return html`<ul class="properties">
    ${subject ? html`<li class="subject">${subject}</li>` : nothing} ${chips.map(chipView)}
  </ul>`;
}

export function propertiesView(report: Report) {
  const order = orderChip(report);
  const rest = [zeroStabilityChip, lStabilityChip, algebraicChip, angleChip].map((of) => of(report));
  rest.push(...ratioChips(report));
  if (report.verdict !== "a-stable-within-rounding") return listView([order, ...rest]);
  const subject = "The restored method:";
  if (report.typed.classicalOrder === null) return listView([order, ...rest], subject);
  // A classical order belongs to the digits, and restoring may lose it.
  return [listView([order]), listView(rest, subject)];
}
