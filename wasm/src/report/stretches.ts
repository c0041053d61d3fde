// What every view and export says about a range.
import type { End, Partition, Range, RationalText, ZeroStabilityVerdict } from "../types/range.js";
import type { Report } from "../types/report.js";
import { titlesInLine } from "./phrases.js";

export const isRange = (answer: Report | Range): answer is Range => "pieces" in answer;

export type StretchVerdict = End["verdict"] | ZeroStabilityVerdict;

/** A longest interval with one verdict. It may be a single value. */
export interface Stretch {
  from: RationalText;
  to: RationalText;
  includesFrom: boolean;
  includesTo: boolean;
  verdict: StretchVerdict;
}

/** Each end joins the piece that has its verdict, so every value lies in exactly one stretch. */
export function stretchesOf({ pieces, ends }: Partition<StretchVerdict>): Stretch[] {
  const stretches: Stretch[] = [];
  const append = (from: RationalText, to: RationalText, verdict: StretchVerdict, closed: boolean) => {
    const last = stretches.at(-1);
    if (last?.verdict === verdict) Object.assign(last, { to, includesTo: closed });
    else stretches.push({ from, to, includesFrom: closed, includesTo: closed, verdict });
  };
  for (const [k, { at, verdict }] of ends.entries()) {
    append(at, at, verdict, true);
    if (k < pieces.length) append(pieces[k].from, pieces[k].to, pieces[k].verdict, false);
  }
  return stretches;
}

export const isPoint = ({ from, to }: Stretch) => from === to;

/** As in "0.5 ≤ t < 2", without the name: what stands before it and after it. */
export function boundsOf(stretch: Stretch): [before: string, after: string] {
  const { from, to, includesFrom, includesTo } = stretch;
  if (isPoint(stretch)) return ["", ` = ${from}`];
  return [`${from} ${includesFrom ? "≤" : "<"} `, ` ${includesTo ? "≤" : "<"} ${to}`];
}

const verdictWords: Record<StretchVerdict, string> = {
  "a-stable": "A-stable",
  "not-a-stable": "not A-stable",
  "zero-stable": "zero-stable",
  "not-zero-stable": "not zero-stable",
  undecided: "undecided",
  undefined: "no method: a coefficient has a pole",
};

/** Once a limit is reached, an undecided stretch may be anything. */
export const isEnclosure = (stretch: Stretch, { limit }: Range) =>
  stretch.verdict === "undecided" && !isPoint(stretch) && limit === null;

export const stretchWords = (stretch: Stretch, range: Range) =>
  isEnclosure(stretch, range) ? "undecided: encloses a critical value" : verdictWords[stretch.verdict];

/** Nothing if every method of the range is zero-stable. */
export function zeroStabilityStretches({ zeroStability }: Range): Stretch[] {
  const stretches = stretchesOf(zeroStability);
  const holds = stretches.every(({ verdict }) => verdict === "zero-stable" || verdict === "undefined");
  return holds ? [] : stretches;
}

export const zeroStableThroughout = "Every method in this interval is zero-stable.";

/** "throughout" and "nowhere" leave aside the enclosures of critical values. */
export type RangeOutcome = "throughout" | "in-part" | "nowhere" | "undecided";

export function outcomeOf(range: Range): RangeOutcome {
  const decided = stretchesOf(range).filter(({ verdict }) => verdict !== "undecided");
  const stable = decided.filter(({ verdict }) => verdict === "a-stable");
  if (range.limit !== null || decided.length === 0) return "undecided";
  return stable.length === decided.length ? "throughout" : stable.length > 0 ? "in-part" : "nowhere";
}

/** An enclosure may hide a value with the other verdict, so "throughout" and "nowhere" are not said beside one. */
export function rangeTitle(range: Range): string {
  const stretches = stretchesOf(range);
  const open = stretches.filter(({ verdict }) => verdict === "undecided").length;
  return {
    throughout: open > 0 ? "A-stable wherever decided" : "A-stable in the whole interval",
    "in-part": "A-stable in part of the interval",
    nowhere: open > 0 ? "not A-stable wherever decided" : "not A-stable anywhere in the interval",
    undecided: open < stretches.length ? "undecided in part of the interval" : "undecided",
  }[outcomeOf(range)];
}

/** Such as "A-stable in part of the interval, NOT ZERO-STABLE". It may quote names from the user's text. */
export const rangeFirstLine = (range: Range) =>
  [rangeTitle(range), ...titlesInLine(range.cautions)].join(", ");
