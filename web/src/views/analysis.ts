import { subjectOf as decisiveAnalysis } from "../../../wasm/src/subject.js";
import type { Analysis, Report } from "../../../wasm/src/types/report.js";

export { decisiveAnalysis };

/** Rounding alone spoils the order, and often zero-stability, so these are told of the restored method. */
export const intendedAnalysis = ({ typed, restored }: Report): Analysis => restored ?? typed;

/** The analysis whose certificate is shown: the decisive one, or failing that the restored method's. */
export function certifiedAnalysis(report: Report): Analysis | undefined {
  return [decisiveAnalysis(report), report.restored ?? undefined].find((analysis) => analysis?.certificate);
}
