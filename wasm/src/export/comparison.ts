// The columns by which methods are compared, as plain text.
import { cautionsOf, orderOf, subjectOf } from "../report/facts.js";
import { orderText, verdictNames } from "../report/phrases.js";
import { isRatioMatrixClaimed, ratiosOf, tellingRatioAnalysis } from "../report/step-ratios.js";
import { isRange, rangeFirstLine } from "../report/stretches.js";
import type { Range } from "../types/range.js";
import type { Analysis, Report } from "../types/report.js";

export const columnTitles = {
  stages: "Stages",
  order: "Order",
  verdict: "Verdict",
  angle: "Angle",
  lStable: "L-stable",
  stepRatio: "Step ratio",
};

export type Column = keyof typeof columnTitles;
export type Row = Record<Column, string>;

/** Stands for what is not known, or does not apply. */
export const blank = "–";

export const starFootnote =
  "* This holds within the rounding of the digits, or for the method restored from them.";

const starred = (text: string, analysis: Analysis, { typed }: Report) =>
  analysis === typed ? text : `${text}*`;

function angleCell(report: Report): string {
  const { verdict, typed, restored } = report;
  if (subjectOf(report).aStable) return starred("90°", subjectOf(report), report);
  const analysis = restored?.angle ? restored : typed;
  if (verdict === "undecided" || !analysis.angle) return blank;
  // Cut off, so that it stays a lower bound.
  return starred(`${Number(analysis.angle.lower.replace(/(\.\d\d)\d*$/, "$1"))}°`, analysis, report);
}

function lStabilityCell(report: Report): string {
  const subject = subjectOf(report);
  if (!subject.aStable) return report.verdict === "undecided" ? blank : "no";
  // Rounding alone can spoil it.
  const analysis = !subject.lStable && report.restored?.lStable ? report.restored : subject;
  return analysis.lStable === null ? blank : starred(analysis.lStable ? "yes" : "no", analysis, report);
}

function stepRatioCell(report: Report): string {
  const analysis = tellingRatioAnalysis(report);
  const ratios = analysis && ratiosOf(analysis);
  if (!ratios) return analysis && report.reading.family === "runge-kutta" ? "any" : blank;
  const premise = isRatioMatrixClaimed(ratios, report) ? " with the stored B(σ)" : "";
  return starred(ratios.proven ?? "none", analysis, report) + premise;
}

export function rowOf(report: Report | Range): Row {
  if (isRange(report)) {
    const verdict = rangeFirstLine(report);
    return { stages: blank, order: blank, verdict, angle: blank, lStable: blank, stepRatio: blank };
  }
  const order = orderText(report);
  const warnings = new Set(cautionsOf(report).map(({ title }) => title));
  return {
    stages: String(report.reading.stages ?? blank),
    order: order ? order + (orderOf(report).withinDigits ? "*" : "") : blank,
    verdict: [verdictNames[report.verdict], ...warnings].join(", "),
    angle: angleCell(report),
    lStable: lStabilityCell(report),
    stepRatio: stepRatioCell(report),
  };
}

export const hasStar = (rows: Row[]) =>
  rows.some(({ verdict: _, ...figures }) => Object.values(figures).some((text) => text.includes("*")));
