import type { Analysis, Family, Report } from "./types/report.js";

/** The analysis that the verdict speaks of. */
export function subjectOf(report: Report): Analysis {
  return report.verdict === "a-stable-within-rounding" && report.restored ? report.restored : report.typed;
}

/** Rounding alone can spoil the eigenvalue 1 of B, so this follows the warning, which allows for that. */
export function lacksZeroStability(report: Report): boolean {
  return report.warnings.some((warning) => warning.includes("not zero-stable"));
}

export const familyNames: Record<Family, string> = {
  peer: "peer",
  "runge-kutta": "Runge-Kutta",
  "general-linear": "general linear",
  multistep: "linear multistep",
};
