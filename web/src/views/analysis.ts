import { subjectOf as decisiveAnalysis } from "../../../wasm/src/subject.js";
import type { Analysis, Report } from "../../../wasm/src/types/report.js";

export { decisiveAnalysis };

/** The analysis whose certificate is shown: the decisive one, or failing that the restored method's. */
export function certifiedAnalysis(report: Report): Analysis | undefined {
  return [decisiveAnalysis(report), report.restored ?? undefined].find((analysis) => analysis?.certificate);
}
