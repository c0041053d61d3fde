// The chips under a verdict. Each says so if it is about another method than the verdict.
import { html, nothing } from "lit";

import { hasFlag, orderOf, tellingAngle } from "../../../wasm/src/subject.js";
import type { Analysis, Report } from "../../../wasm/src/types/report.js";
import { certifiedAnalysis, decisiveAnalysis, intendedAnalysis } from "./analysis.js";
import { markView } from "./headline.js";
import { decimalView } from "./math.js";

interface Chip {
  text: unknown;
  /** Something is wrong with the method, beyond its lacking a virtue. */
  bad?: boolean;
}

const onceRestored = " once restored";

function orderChip(report: Report): Chip | undefined {
  const { classicalOrder, stageOrder } = report.typed;
  const { order, withinDigits } = orderOf(report);
  if (order === null) return undefined;
  const bad = order < 1 && hasFlag(report, "inconsistent");
  const words = [
    order < 0 ? "no order" : `order ${order}`,
    stageOrder === null ? "" : `, stage order ${stageOrder}`,
    classicalOrder !== null && withinDigits ? ", within the digits" : "",
    classicalOrder === null && withinDigits && report.verdict !== "a-stable-within-rounding"
      ? onceRestored
      : "",
  ];
  return { text: words.join(""), bad: bad || order < 0 || order < (report.typos[0]?.order ?? order) };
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
  const reason = radius === null ? nothing : html`: spectral radius ${decimalView(radius)} at infinity`;
  return { text: html`not L-stable${whose}${reason}` };
}

function algebraicChip(report: Report): Chip | undefined {
  const { certificate, algebraicStability } = decisiveAnalysis(report);
  const holds = certificate?.algebraicallyStable || algebraicStability?.certificate;
  return holds ? { text: "algebraically stable" } : undefined;
}

function angleChip(report: Report): Chip | undefined {
  const { angle, onceRestored: isRestored } = tellingAngle(report);
  if (!angle) return undefined;
  const degrees =
    angle.lower === angle.upper ? `α = ${angle.lower}°` : `${angle.lower}° ≤ α ≤ ${angle.upper}°`;
  return { text: `A(α) angle${isRestored ? onceRestored : ""}: ${degrees}` };
}

/** That of the certificate which is shown first. */
function rankChip(report: Report): Chip | undefined {
  const analysis = certifiedAnalysis(report);
  if (!analysis?.certificate) return undefined;
  const ofVerdict = report.verdict === "a-stable" && report.restored ? " as typed" : "";
  const whose = analysis === decisiveAnalysis(report) ? ofVerdict : onceRestored;
  return { text: `certificate of rank ${analysis.certificate.rank}${whose}` };
}

const chipView = (chip?: Chip) =>
  chip &&
  html`<li class=${chip.bad ? "bad" : nothing}>${chip.bad ? markView("alert") : nothing}${chip.text}</li>`;

export function propertiesView(report: Report) {
  const order = orderChip(report);
  const rest = [zeroStabilityChip, lStabilityChip, algebraicChip, angleChip, rankChip].map((of) =>
    of(report),
  );
  if (!order && !rest.some(Boolean)) return nothing;
  const subject =
    report.verdict === "a-stable-within-rounding"
      ? html`<li class="subject">The restored method:</li>`
      : nothing;
  // A classical order belongs to the digits, and restoring may lose it.
  const start =
    report.typed.classicalOrder === null ? [subject, chipView(order)] : [chipView(order), subject];
  return html`<ul class="properties">
    ${start} ${rest.map(chipView)}
  </ul>`;
}
