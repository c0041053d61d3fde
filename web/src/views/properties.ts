// The chips under a verdict. Each says so if it is about another method than the verdict.
import { html, nothing } from "lit";

import { ratioRemarks } from "../../../wasm/src/step-ratios.js";
import {
  certificateOf,
  hasFlag,
  hasRoundedDigits,
  orderInWords,
  orderOf,
  tellingAngle,
} from "../../../wasm/src/subject.js";
import type { Analysis, Report } from "../../../wasm/src/types/report.js";
import { certifiedAnalysis, decisiveAnalysis, intendedAnalysis } from "./analysis.js";
import { markView } from "./headline.js";

interface Chip {
  text: string;
  /** Something is wrong with the method, beyond its lacking a virtue. */
  bad?: boolean;
}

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
    bad: order < 1 || report.typos.some((typo) => order < typo.order),
  };
}

/** Rounding alone can spoil these properties, so where the two methods differ the restored one counts. */
function fragile(report: Report, holds: (analysis: Analysis) => boolean | null): [Analysis, string] {
  const [decisive, intended] = [decisiveAnalysis(report), intendedAnalysis(report)];
  const differs = holds(intended) !== null && holds(intended) !== holds(decisive);
  return differs ? [intended, onceRestored] : [decisive, ""];
}

function zeroStabilityChip(report: Report): Chip | undefined {
  const [{ zeroStable }, whose] = fragile(report, (analysis) => analysis.zeroStable);
  if (zeroStable) return { text: `zero-stable${whose}` };
  // With the flag, the first line has said it.
  if (zeroStable === null || hasFlag(report, "not-zero-stable")) return undefined;
  return { text: `not zero-stable${whose || " as typed"}`, bad: true };
}

function lStabilityChip(report: Report): Chip | undefined {
  const holds = ({ aStable, lStable }: Analysis) => (aStable ? lStable : null);
  const [analysis, whose] = fragile(report, holds);
  if (holds(analysis) === null) return undefined;
  if (analysis.lStable) return { text: `L-stable${whose}` };
  const radius = analysis.radiusAtInfinity;
  const reason = radius === null ? "" : `: spectral radius ${radius} at infinity`;
  return { text: `not L-stable${whose}${reason}` };
}

function algebraicChip(report: Report): Chip | undefined {
  const analysis = decisiveAnalysis(report);
  const holds = certificateOf(analysis)?.algebraicallyStable || analysis.algebraicStability?.certificate;
  return holds ? { text: "algebraically stable" } : undefined;
}

function angleChip(report: Report): Chip | undefined {
  const { angle, whose } = tellingAngle(report);
  if (!angle) return undefined;
  const degrees =
    angle.lower === angle.upper ? `α = ${angle.lower}°` : `${angle.lower}° ≤ α ≤ ${angle.upper}°`;
  return { text: `A(α) angle${whose}: ${degrees}` };
}

function ratioChips(report: Report): Chip[] {
  const named = report.verdict === "a-stable-within-rounding" ? decisiveAnalysis(report) : undefined;
  // No line may break inside an interval.
  return ratioRemarks(report, named).map(({ text, refutes }) => ({
    text: text.replace(", ", ",\u00a0"),
    bad: refutes,
  }));
}

/** That of the certificate which is shown first. */
function rankChip(report: Report): Chip | undefined {
  const analysis = certifiedAnalysis(report);
  const certificate = analysis && certificateOf(analysis);
  if (!certificate) return undefined;
  const ofVerdict = report.verdict === "a-stable" && report.restored ? " as typed" : "";
  const whose = analysis === decisiveAnalysis(report) ? ofVerdict : onceRestored;
  return { text: `certificate of rank ${certificate.rank}${whose}` };
}

const chipView = ({ text, bad }: Chip) =>
  html`<li class=${bad ? "bad" : nothing}>${bad ? markView("alert") : nothing}${text}</li>`;

function listView(candidates: (Chip | undefined)[], subject?: string) {
  const chips = candidates.filter((chip) => chip !== undefined);
  if (chips.length === 0) return nothing;
  return html`<ul class="properties">
    ${subject ? html`<li class="subject">${subject}</li>` : nothing} ${chips.map(chipView)}
  </ul>`;
}

export function propertiesView(report: Report) {
  const order = orderChip(report);
  const rest = [zeroStabilityChip, lStabilityChip, algebraicChip, angleChip, rankChip].map((of) =>
    of(report),
  );
  rest.push(...ratioChips(report));
  if (report.verdict !== "a-stable-within-rounding") return listView([order, ...rest]);
  const subject = "The restored method:";
  if (report.typed.classicalOrder === null) return listView([order, ...rest], subject);
  // A classical order belongs to the digits, and restoring may lose it.
  return [listView([order]), listView(rest, subject)];
}
