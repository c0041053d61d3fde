import type { Analysis, Family, Report } from "./types/report.js";

/** The analysis that the verdict speaks of. */
export function subjectOf(report: Report): Analysis {
  return report.verdict === "a-stable-within-rounding" && report.restored ? report.restored : report.typed;
}

/** Rounding alone can spoil the eigenvalue 1 of B, so this follows the flag, which allows for that. */
export function lacksZeroStability({ flags, warnings }: Pick<Report, "warnings"> & Partial<Report>): boolean {
  // A stored report may be older than the flags.
  return (
    flags?.includes("not-zero-stable") ?? warnings.some((warning) => warning.includes("not zero-stable"))
  );
}

/** The order for a table. Rounding alone spoils it, so it is that of the restored method. */
export function orderText({ typed, restored }: Report): string | undefined {
  const { classicalOrder, order } = restored ?? typed;
  const value = classicalOrder ?? order;
  return value === null ? undefined : value < 0 ? "none" : String(value);
}

export const familyNames: Record<Family, string> = {
  peer: "peer",
  "runge-kutta": "Runge-Kutta",
  "general-linear": "general linear",
  multistep: "linear multistep",
};
