import { certificateOf, hasFlag, subjectOf as decisiveAnalysis } from "../../../wasm/src/subject.js";
import type { Analysis, GivenWeights, Report } from "../../../wasm/src/types/report.js";

export { decisiveAnalysis };

/** Rounding alone spoils the order, and often zero-stability, so these are told of the restored method. */
export const intendedAnalysis = ({ typed, restored }: Report): Analysis => restored ?? typed;

/**
 * The analysis whose certificate is shown first. Digits that happen to be A-stable have lost the order that
 * gives the test matrix its kernel, so the restored method goes before them.
 */
export function certifiedAnalysis({ typed, restored }: Report): Analysis | undefined {
  return [restored ?? undefined, typed].find((analysis) => analysis && certificateOf(analysis));
}

export function subjectName(analysis: Analysis, { restored }: Report): string {
  if (!restored) return "the method";
  return analysis === restored ? "the restored method" : "the digits as typed";
}

/** The user's weights if they fail, unless that is only their rounding, and they were repaired or replaced by their author. */
export function failedWeights(report: Report): GivenWeights | undefined {
  const { typed, restored } = report;
  const { weights } = typed;
  const sources = [typed, restored].map((analysis) => analysis && certificateOf(analysis)?.source);
  const isMended =
    sources.includes("repaired") || (sources.includes("report") && !hasFlag(report, "weights-rejected"));
  return weights && !weights.accepted && !isMended ? weights : undefined;
}
