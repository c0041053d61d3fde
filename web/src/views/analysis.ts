import { subjectOf as decisiveAnalysis } from "../../../wasm/src/subject.js";
import type { Analysis, GivenWeights, Report } from "../../../wasm/src/types/report.js";

export { decisiveAnalysis };

/** Rounding alone spoils the order, and often zero-stability, so these are told of the restored method. */
export const intendedAnalysis = ({ typed, restored }: Report): Analysis => restored ?? typed;

/** The analysis whose certificate is shown: the decisive one, or failing that the restored method's. */
export function certifiedAnalysis(report: Report): Analysis | undefined {
  return [decisiveAnalysis(report), report.restored ?? undefined].find((analysis) => analysis?.certificate);
}

/** The user's weights if they fail, unless that is only their rounding and they were repaired. */
export function failedWeights(report: Report): GivenWeights | undefined {
  const { weights } = report.typed;
  const repaired = certifiedAnalysis(report)?.certificate?.source === "repaired";
  return weights && !weights.accepted && !repaired ? weights : undefined;
}
