import type { Exact, ExactMatrix, Form, Method, Weights } from "./report.js";

export interface StructureRequest {
  method: Method;
  /** A certificate, or symmetric weights that failed. */
  weights: Weights;
  /** Show the test matrix only on the subspace in which steps can lie. */
  restricted?: boolean;
}

export interface KernelVector {
  /** In the coordinates of the form that lists it. */
  entries: Exact[];
  /**
   * order: samples of t^degree, forced by the order. series: the Taylor coefficient of z^degree of the
   * principal eigenvector, forced although the order does not explain it. extra: any other.
   */
  origin: "order" | "series" | "extra";
  degree: number | null;
  /** One sentence. */
  explanation: string;
}

export interface FormView {
  form: Form;
  matrix: ExactMatrix;
  /** The weights in this form; null where it defines none, as for depth above 1. */
  weights: Weights | null;
  /** The number k of leading rows and columns that vanish: the matrix is 0_k ⊕ M_D. */
  zeroBlock: number;
  /** One a row, zeros included; empty if the matrix is indefinite, or if they would have thousands of digits. */
  pivots: Exact[];
  /** A basis of the kernel, the same vectors in every form; also for an indefinite matrix. */
  kernel: KernelVector[];
  /** Increasing, in double precision from the rounded matrix: an illustration. Empty on overflow. */
  eigenvalues: number[];
}

export interface Structure {
  stages: number;
  depth: number;
  /** Null if the test matrix is indefinite. */
  rank: number | null;
  /** The largest rank that the order allows; null without nodes. */
  orderRankBound: number | null;
  /** The largest rank that the principal eigenvalue allows; null if 1 is no simple eigenvalue of B. */
  seriesRankBound: number | null;
  /**
   * For a restricted test matrix SᵀMS: the rows of `basis` are the columns of S. Each has a 1 in one component
   * of Y = (Y_m, .., Y_{m-N}), whose index from 0 is in `free`, and 0 in the other free ones; the remaining
   * components follow from these. There is then only the original form, and its kernel vectors have an entry
   * for each free component.
   */
  subspace: { free: number[]; basis: ExactMatrix } | null;
  /** The original form first; the other two need distinct nodes. */
  forms: FormView[];
}
