import type { Decimal, ErrorReport, Exact, Method, Weights } from "./report.js";

/** In the input format, such as "2/5", "0, 1/2, 1" or "[1, 2; *, 5]". Whole numbers and arrays do too. */
export type Parameter = string | number | (string | number)[] | (string | number)[][];

/** The parameters of each kind; docs/constructions.md explains them. `nodes` is called `c` in a text. */
export interface ConstructParameters {
  general: "nodes" | "stages" | "Wtilde" | "What";
  parametrised: "nodes" | "stages" | "kappa" | `${"W0" | "K" | "N" | "M11" | "M12"}${"tilde" | "hat"}`;
  kernel: "nodes" | "stages";
  preimage: "M11" | "nodes" | "stages" | "Echeck" | "Xdiagonal";
  transform: "q";
  encode: never;
  "z-free": CompactForm | "nodes" | "q";
  vandermonde: "nodes" | "stages";
  sylvester: "H";
  triangular: "H" | "tolerance";
  decode: CompactForm | "c1" | "cs" | "eigenvalues";
  "singly-implicit-family": "eta" | "e12" | "sign" | "c1" | "cs";
  "singly-implicit-map": never;
  "parallel-conditions": "Gtilde" | "Htilde" | "nodes" | "tolerance";
  recover: "Gtilde" | "Htilde" | "Ztilde" | "Wtilde" | "tolerance";
  "parallel-family": "q1" | "q2" | "d22";
  "parallel-map": never;
  "linear-family": "nodes" | "g0" | "g1";
  "linear-range": "nodes" | "g1";
}

type CompactForm = "Echeck" | "X" | "M11" | "Xdiagonal" | "M12" | "tolerance";

export type ConstructKind = keyof ConstructParameters;

export type ConstructRequest = {
  [Kind in ConstructKind]: {
    kind: Kind;
    /** Parameters as definitions, which members replace. For "transform" and "encode", the method. */
    text?: string;
    /** In seconds; 120 by default. */
    timeLimit?: number;
  } & { [Name in ConstructParameters[Kind]]?: Parameter };
}[ConstructKind];

export interface StepMatrix {
  /** As in the input format: "Echeck" is Ě, "Eprime" is E′, "LH" is L_H. */
  name: string;
  /** An array of rows. A number is 1 by 1, and a vector is one column. */
  value: (Exact | Decimal)[][];
  /** The entries are rounded decimals. */
  approximate: boolean;
}

export interface ConstructionStep {
  title: string;
  matrices: StepMatrix[];
  notes: string[];
}

/** Two exact decimals, 1e-8 apart, with opposite exact verdicts. */
export interface Bracket {
  stable: Decimal;
  unstable: Decimal;
}

export interface StableRange {
  lower: Bracket;
  /** Null if the largest g₀ tried, about 1e6, is still A-stable. */
  upper: Bracket | null;
  /** A simple fraction near the middle. */
  member: Exact;
  /** Every g₀ between the stable ends is A-stable. Otherwise that was only sampled, since the proof took too long. */
  proven: boolean;
}

export interface ParameterMap {
  x: { name: string; values: Exact[] };
  y: { name: string; values: Exact[] };
  conditions: string[];
  /** By y, then x: 0 where the parameters are admissible, else the first condition that fails, from 1. */
  cells: number[][];
}

export interface Construction {
  kind: ConstructKind;
  /** The method and its weights as input text. A kind that makes no method gives its matrices. */
  text: string;
  /** Always exact, and proven A-stable. */
  method: Method | null;
  /** Null without a method, and for a member of "linear-family" that only the exact decision proves. */
  certificate: (Weights & { depth: number; rank: number }) | null;
  /** A method that is not zero-stable does not converge. Null without a method. */
  zeroStable: boolean | null;
  /** Null if every step was exact, else the reason why not. */
  approximate: string | null;
  steps: ConstructionStep[];
  /** The notes of all steps, and the names in `text` that are no parameters. */
  notes: string[];
  /** From "linear-range", and from "linear-family" without g0. */
  ranges: StableRange[] | null;
  /** From the two kinds of map. */
  map: ParameterMap | null;
}

/** Where parameters are inadmissible, the message names the condition, and `steps` end where it failed. */
export interface ConstructRefusal extends ErrorReport {
  steps?: ConstructionStep[];
  /** Of a family: the method that these parameters define all the same, as input text. It may be rounded. */
  member?: string | null;
}

export interface ConstructEvent {
  kind: "progress";
  message: string;
}
