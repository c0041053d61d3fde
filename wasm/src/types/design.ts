import type { Method } from "./report.js";

export type DesignKind = "parallel" | "singly-implicit" | "diagonally-implicit";

export interface DesignRequest {
  kind: DesignKind;
  /** From 1 to 8. It may be left out when `nodes` are given. */
  stages?: number;
  /** From 0 to 2^32 - 1; 1 by default. The same request always gives the same method. */
  seed?: number;
  /** Fixed nodes, such as "-1, 0, 1/2, 1". Without them the search chooses the nodes too. */
  nodes?: string;
  /** Multiplies the number of candidates that the search tries: from 0.1 to 1000, and 1 by default. */
  effort?: number;
  /**
   * R, such as "1.5" or "4/3", above 1 and at most 10: the method must also be proven zero-stable for every
   * sequence of step ratios in [1/R, R].
   */
  stepRatio?: string;
}

/** What makes a method pleasant to use, in floating point. */
export interface DesignFigures {
  /** The largest modulus of the eigenvalues of B other than 1. */
  damping: number;
  /** |C| in λ(z) = exp(z) + C·z^s + .., for the eigenvalue λ of M(z) through 1. */
  errorConstant: number;
  /** The largest modulus of a stage's residual in the order condition of degree s, over s!. */
  stageError: number;
  /** The largest modulus of an entry of G and B. */
  largestCoefficient: number;
  /** The smallest distance between two nodes; null for one stage. */
  nodeGap: number | null;
}

export interface Design {
  /** The method and its weights as input text, under comments with the command and the figures. */
  text: string;
  /** The command line that makes this method. */
  command: string;
  /** L-stable, zero-stable and of order s-1, all proven in exact arithmetic. */
  method: Method;
  /** Null if no weights were found; A-stability then rests on the exact decision alone. */
  certificate: { depth: number; rank: number } | null;
  /**
   * r, from 1 to 10 and at least the ratio asked for: the method is proven zero-stable for every sequence of step
   * ratios in [1/r, r]. An exact decimal, or the fraction of the request.
   */
  stepRatio: string;
  figures: DesignFigures;
  /** Caveats in plain sentences, such as a damping above 0.9 or rounded nodes. */
  notes: string[];
  /** How many candidates were tried. */
  evaluations: number;
}

/** A search that finds nothing ends in an error of the kind "limit", which says how close it came. */
export interface DesignEvent {
  kind: "progress";
  phase: "search" | "round" | "certify";
  /** One sentence. */
  message: string;
  /** The share of the search that is done, from 0 to 1. */
  fraction: number;
}
