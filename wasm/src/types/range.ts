import type { Caution, CheckOptions, Exact, Family, Flag, Polynomial } from "./report.js";

/** A rational number: a decimal such as "0.547553438" where it is one, else a fraction such as "1/3". */
export type RationalText = string;

/** Of the parameter, in lowest terms. The denominator has the leading coefficient 1. */
export interface RationalFunction {
  numerator: Polynomial;
  denominator: Polynomial;
}

export type PieceVerdict = "a-stable" | "not-a-stable" | "undecided";

/**
 * The verdict holds for every value strictly between the ends. An undecided piece encloses a critical value and
 * is at most 1e-8 long, unless a limit was reached.
 */
export interface Piece<Verdict = PieceVerdict> {
  from: RationalText;
  to: RationalText;
  verdict: Verdict;
}

/** "undefined": a coefficient has a pole there, so there is no method. */
export interface End<Verdict = PieceVerdict> {
  at: RationalText;
  verdict: Verdict | "undefined";
}

/** The pieces cover the interval in order. `ends[k]` and `ends[k + 1]` are those of `pieces[k]`. */
export interface Partition<Verdict = PieceVerdict> {
  pieces: Piece<Verdict>[];
  ends: End<Verdict>[];
}

export type ZeroStabilityVerdict = "zero-stable" | "not-zero-stable" | "undecided";

/** The verdicts for a whole interval of a parameter. All coefficients are taken exactly as typed. */
export interface Range extends Partition {
  format: 1;
  /** The method's name in the text, or "method". */
  name: string;
  parameter: string;
  from: RationalText;
  to: RationalText;
  /** Twelve hexadecimal digits that identify c, G, B and A as functions of the parameter. */
  fingerprint: string;
  zeroStability: Partition<ZeroStabilityVerdict>;
  /** Where the method is A-stable, in one sentence. */
  summary: string;
  flags: Flag[];
  /** What each flag means here, the gravest first. */
  cautions: Caution[];
  family: Family;
  /** In the family's own terms. */
  stages: number;
  /** The family's own coefficients as typed, without weights. A vector is one column. */
  coefficients: { name: string; value: RationalFunction[][] }[];
  /** B was not typed: it follows from the nodes. */
  derivedB: boolean;
  /** How the text was read. The caveats are to be shown beside the summary. */
  notes: string[];
  caveats: string[];
  /** A simple value to look at first: inside the longest A-stable piece, if there is one. */
  example: Exact;
  /** The limit that left more than critical values undecided. */
  limit: string | null;
  /** It is the time limit, so more time may give more. */
  outOfTime: boolean;
}

export interface RangeOptions extends Pick<CheckOptions, "method" | "notation" | "roles" | "fingerprint"> {
  /** A name that the text leaves open. */
  parameter: string;
  /** Decimals or fractions, with from < to. */
  from: string;
  to: string;
  /** Seconds for the whole range; 60 by default. */
  timeLimit?: number;
}

/** What is proven so far, with the rest as undecided pieces, and the share of the interval that is settled. */
export interface RangeEvent {
  kind: "range";
  range: Range;
  fraction: number;
}
