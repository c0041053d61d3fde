// What stands beside the verdict in every export. It may quote the user's text, so each format escapes it.
import { cautionsOf } from "../subject.js";
import type { Reading, Report } from "../types/report.js";

/** The warnings, and then how the method follows from what was written. */
export function remarksOn(report: Report): string[] {
  // In a report of the first release, the caveats are among the warnings.
  const { caveats = [] }: Partial<Reading> = report.reading;
  return [...cautionsOf(report).map(({ title, text }) => `WARNING (${title}): ${text}`), ...caveats];
}

/** A report of the first release has none. */
export const fingerprintOf = (report: Partial<Report>): string | undefined => report.fingerprint;
