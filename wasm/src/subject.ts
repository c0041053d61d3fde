import type { Analysis, Family, Report } from "./types/report.js";

/** The analysis that the verdict speaks of. */
export function subjectOf(report: Report): Analysis {
  return report.verdict === "a-stable-within-rounding" && report.restored ? report.restored : report.typed;
}

export const familyNames: Record<Family, string> = {
  peer: "peer",
  "runge-kutta": "Runge-Kutta",
  "general-linear": "general linear",
  multistep: "linear multistep",
};
