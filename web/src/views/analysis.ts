import type { Analysis, Report } from "../../../wasm/src/types/report.js";

/** The analysis that the verdict rests on. */
export function decisiveAnalysis(report: Report): Analysis {
  return report.verdict === "a-stable-within-rounding" && report.restored ? report.restored : report.typed;
}

/** The analysis whose certificate is shown: the decisive one, or failing that the restored method's. */
export function certifiedAnalysis(report: Report): Analysis | undefined {
  return [decisiveAnalysis(report), report.restored ?? undefined].find((analysis) => analysis?.certificate);
}
