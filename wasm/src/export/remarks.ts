// What stands beside the verdict in every export. It may quote the user's text, so each format escapes it.
import { cautionsOf } from "../report/facts.js";
import { firstLine } from "../report/phrases.js";
import { isRange, rangeFirstLine } from "../report/stretches.js";
import type { Range } from "../types/range.js";
import type { Caution, Reading, Report } from "../types/report.js";

export const verdictLine = (answer: Report | Range) =>
  isRange(answer) ? rangeFirstLine(answer) : firstLine(answer);

const warning = ({ title, text }: Caution) => `WARNING (${title}): ${text}`;

/** In a report of the first release, they are among the warnings. */
export const caveatsOf = ({ reading }: { reading: Partial<Reading> }): string[] => reading.caveats ?? [];

/** The warnings, and then how the method follows from what was written. */
export function remarksOn(report: Report | Range): string[] {
  if (isRange(report)) return [...report.cautions.map(warning), ...report.caveats];
  return [...cautionsOf(report).map(warning), ...caveatsOf(report)];
}

/** A report of the first release has none. */
export const fingerprintOf = (report: { fingerprint?: string }): string | undefined => report.fingerprint;
