/** An exact number: "-3/4" or "1/2 - 3/7*sqrt(65)", with square-free radicands. */
export type Exact = string;
/** An array of rows. */
export type ExactMatrix = Exact[][];
/** A decimal such as "3.8e-16". It is text because it may lie outside the range of a double. */
export type Decimal = string;

export type Verdict = "a-stable" | "a-stable-within-rounding" | "not-a-stable" | "undecided";
export type Family = "peer" | "runge-kutta" | "general-linear" | "multistep";
export type Shape = "explicit" | "parallel" | "singly-implicit" | "diagonally-implicit" | "full";
export type Notation =
  "plain" | "matlab" | "python" | "julia" | "maple" | "mathematica" | "fortran" | "c" | "latex";
export type Form = "original" | "transformed" | "nordsieck";

/** A reason to look twice at a verdict. Later versions may add codes. */
export type Flag =
  | "not-zero-stable"
  | "inconsistent"
  | "probable-typo"
  | "few-digits"
  | "approximated"
  | "order-lost"
  | "rounding-matters"
  | "cut-short"
  | "removable-pole"
  | "inferred"
  | "unused-table"
  | "weights-rejected"
  | "not-confirmed"
  | "claimed-tolerance"
  | (string & {});

/** One warning. A flag may have several. */
export interface Caution {
  flag: Flag;
  /** A few words for the first line, such as "probable typo in G(4,2)". */
  title: string;
  text: string;
}

/** One entry whose change restores the order. */
export interface Typo {
  /** The coefficient, by its name in the input format. */
  name: string;
  /** Counted from 1; one index in a vector. */
  entry: number[];
  /** A decimal or an exact number. */
  suggestion: string;
  /** The order with that value. */
  order: number;
  /** Where the entry is written, in Unicode code points; null if it is computed, or in a stored report. */
  line: number | null;
  column: number | null;
  length: number | null;
  /** What to put in that place, in the text's notation; null if no edit of its digits does it. */
  replacement: string | null;
  text: string;
}

/** A condition that fails by more than the digits explain. */
export interface Defect {
  /** Counted from 1; null for a condition on the whole method. */
  row: number | null;
  size: Decimal;
  text: string;
}

/** The first and the last line, counted from 1. */
export type Lines = [first: number, last: number];

export interface Method {
  c: Exact[] | null;
  G: ExactMatrix;
  B: ExactMatrix;
  A: ExactMatrix;
}

/** In the original form, of size depth × stages. */
export interface Weights {
  Z: ExactMatrix;
  W: ExactMatrix;
}

export interface Certificate extends Weights {
  depth: number;
  rank: number;
  /** A basis of the kernel of the test matrix, one vector a row. */
  kernel: ExactMatrix;
  /** The user's weights, their rounded weights repaired, the search, or a stored report. */
  source: "given" | "repaired" | "search" | "report";
  /** W is definite, so `depth` stacked steps never grow in the norm of W. */
  normBound: boolean;
  algebraicallyStable: boolean;
}

/** The outcome for the user's own weights, which are repeated in the original form. */
export interface GivenWeights extends Weights {
  accepted: boolean;
  reason: string;
  /** The form they were typed in. */
  form: Form;
  condition: "size" | "symmetry" | "z-definite" | "w-semidefinite" | "test-matrix" | "side-condition" | null;
  /** For a failed condition of definiteness: x, and the value xᵀSx that refutes it. */
  vector: Exact[] | null;
  value: Exact | null;
}

/**
 * A point: at z = re + i·im with re < 0, M(z) does not exist or has spectral radius at least 1.
 * A pole: re + radius < 0, and q(z) = det(I - zG) has a zero within `radius` of z, because
 * deg q · |q(z)| ≤ radius · |q'(z)|.
 */
export type Witness =
  { kind: "point"; re: Exact; im: Exact } | { kind: "pole"; re: Exact; im: Exact; radius: Exact };

/** A numerical estimate of the largest violation; the witness is the proof. */
export interface Violation {
  /** Spectral radius minus 1; null where it is unbounded or M(z) does not exist. */
  excess: Decimal | null;
  /** Its place; both null for the point at infinity. */
  re: Decimal | null;
  im: Decimal | null;
  /** Small enough to come from the rounding of the digits given. */
  withinRounding: boolean;
}

/** The coefficients from the constant term upwards; empty for zero. */
export type Polynomial = Exact[];

/** One step of the Schur chain, from a polynomial of this degree in λ. */
export interface ChainStep {
  degree: number;
  /** It is its own reflection in the unit circle, so the chain goes on with its derivative. */
  derivative: boolean;
  /** Otherwise δ(y) ≥ 0 was proven for a δ of this degree in y. */
  deltaDegree: number | null;
  /** A positive multiple of δ, in the variable y²; null also if its numbers are too long to read. */
  delta: Polynomial | null;
}

/** B(σ) = (Σ numerator[k] σ^k) / denominator(σ), for the step ratio σ = h_m / h_{m-1}. B(1) is the method's B. */
export interface RatioMatrix {
  numerator: ExactMatrix[];
  denominator: Polynomial;
}

/**
 * Proof that all products of B(σ) with σ in [breaks[0], breaks.at(-1)] are bounded. P is positive semidefinite,
 * and B(σ) leaves each vector of its kernel fixed. On each piece between two breaks, let N_i and d_i be the
 * Bernstein coefficients of the numerator and the denominator, both for the higher of their degrees. Then d_i > 0,
 * and d_i² P - N_iᵀ P N_i is positive semidefinite with the rank of P.
 */
export interface StepNorm {
  P: ExactMatrix;
  /** Not decreasing; at least two. */
  breaks: Exact[];
}

/** The proofs for an interval of step ratios. */
export interface StepProofs {
  norm: StepNorm | null;
  /** Ratios σ_1, .., σ_k such that the powers of B(σ_k) ⋯ B(σ_1) are unbounded. */
  sequence: Exact[] | null;
}

/** Zero-stability on variable grids. It says nothing about A-stability there. */
export interface StepRatios extends StepProofs {
  /**
   * r: zero-stable for every sequence of ratios in [1/r, r], by `norm`. The search ends at 10. Without a `norm`
   * it is "1" for a method that is zero-stable with constant steps, and otherwise null.
   */
  proven: Decimal | null;
  /** r: `sequence`, whose ratios lie in [1/r, r], is unstable. */
  refuted: Decimal | null;
  /** B(σ) follows from the nodes and order s-1, or the input is written in σ. */
  source: "nodes" | "input";
  B: RatioMatrix;
  /** With the option `stepRatioInterval`. `zeroStable` is null if neither proof was found. */
  interval: (StepProofs & { from: Exact; to: Exact; zeroStable: boolean | null }) | null;
}

export interface OrderDefect {
  /** Counted from 1. */
  row: number;
  /** The first degree whose condition this row misses. */
  degree: number;
  residual: Exact;
}

/** Estimates of three digits by which peer methods are compared. They are no part of any proof. */
export interface Figures {
  /** The largest modulus of the eigenvalues of B other than 1; null unless 1 is one of them. */
  damping: Decimal | null;
  /** d, one more than the order; null below order 1, or unless 1 is a simple eigenvalue of B. */
  degree: number | null;
  /** |C| in λ(z) = exp(z) + C·z^d + .., for the eigenvalue λ of M(z) through 1. */
  errorConstant: Decimal | null;
  /** The largest modulus of a stage's residual in the order condition of degree d, over d!; it needs nodes. */
  stageError: Decimal | null;
  /** The largest modulus of an entry of G, B and A. */
  largestCoefficient: Decimal;
  /** The smallest distance between two nodes. */
  nodeGap: Decimal | null;
}

export interface Analysis {
  method: Method;
  shape: Shape;
  aStable: boolean | null;
  /** Null without nodes; -1 when B1 is not 1. */
  order: number | null;
  /** Of a Runge-Kutta method, up to 12, or a multistep method. For rounded input, it is what holds within the digits. */
  classicalOrder: number | null;
  /** Of a Runge-Kutta method, in the same sense. */
  stageOrder: number | null;
  /** The rows that miss order s-1. */
  orderDefects: OrderDefect[];
  /** Null only if a limit was reached. */
  zeroStable: boolean | null;
  lStable: boolean | null;
  /** Of an A-stable method: the limit of the spectral radius, to four digits. */
  radiusAtInfinity: Decimal | null;
  /** Set if every pole in the left half-plane cancels, as that of an unused stage does. */
  removablePole: { aStableWithout: boolean } | null;
  /** Of a peer method, unless a limit was reached. */
  figures: Figures | null;
  weights: GivenWeights | null;
  certificate: Certificate | null;
  /**
   * Where there is no `certificate`: weights whose test matrix 𝕄 is semidefinite on the subspace in which steps
   * can lie, {Y : VY is in the range of U}. For a basis S of that, `rank` is that of SᵀMS, and the vectors of
   * `kernel` lie in the subspace, in the coordinates of Y.
   */
  restrictedCertificate: Certificate | null;
  /** Why an A-stable method has neither. */
  certificateNote: string | null;
  /** The proof of an A-stable method that has neither, unless a limit was reached. */
  schurChain: ChainStep[] | null;
  /** Of a Runge-Kutta method, in lowest terms: R = numerator / denominator, which is 1 at z = 0. */
  stabilityFunction: { numerator: Polynomial; denominator: Polynomial } | null;
  /**
   * What must not be negative on the imaginary axis. Of a Runge-Kutta method, the E-polynomial
   * |denominator(iy)|² - |numerator(iy)|² in the variable y². Of a multistep method with α_k = 1, Re ρ(ζ) conj σ(ζ)
   * at ζ = exp(iθ), in the variable cos θ.
   */
  boundaryPolynomial: Polynomial | null;
  /**
   * Of a multistep method with weights of depth 1, and α_k = 1: Dahlquist's matrix G, for the values
   * (y_{n+k}, .., y_{n+1}). Then (Σ α_j y_{n+j})(Σ β_j y_{n+j}) ≥ |new values|²_G - |old values|²_G.
   */
  dahlquistMatrix: ExactMatrix | null;
  witness: Witness | null;
  violation: Violation | null;
  /** A proven interval for the A(α) angle in degrees; with the option `angle`. `upper` may rest on an unstable `point`. */
  angle: { lower: Decimal; upper: Decimal; point?: { re: Exact; im: Exact } } | null;
  /** With the option `stepRatios` or `stepRatioInterval`, and for a stored report that has them. */
  stepRatios: StepRatios | null;
  /** Why there are none although they were asked for: what is missing, or that a one-step method needs none. */
  stepRatiosNote: string | null;
  /** With the option `algebraic`. A failed search proves nothing. */
  algebraicStability: { certificate: Certificate | null; note: string } | null;
  /** The limit that cut this analysis short. */
  limit: string | null;
  /** A time limit cut the analysis or the search short, so more time may give more. */
  outOfTime: boolean;
}

export interface RestoredAnalysis extends Analysis {
  /** An upper bound on the change of any entry of G, B and A. */
  distance: Decimal;
  /** What was moved, in plain sentences. */
  steps: string[];
  /** The restored method as input text. */
  text: string;
}

export interface Coefficient {
  name: string;
  value: ExactMatrix;
  /** The same with the digits as typed: "0.2500000", "1/4", or "1/3 ± 1e-9" if computed from rounded ones. */
  digits: string[][];
}

/** How the text was understood. */
export interface Reading {
  family: Family;
  notation: string;
  /** The family's own coefficients as typed, weights included. A vector is one column. */
  coefficients: Coefficient[];
  /** The nodes given with a Runge-Kutta table. They serve only to find typos. */
  statedNodes: Coefficient | null;
  /** B was not typed: it follows from the nodes. */
  derivedB: boolean;
  /** Some entry lies outside the exact field and was evaluated to 40 digits. */
  approximated: boolean;
  /** Each matrix or vector in the text, and the coefficient it was taken for ("" for none). */
  roles: { name: string; role: string; line: number }[];
  notes: string[];
  skipped: { line: number; text: string }[];
  /** Where the method stands in the text. */
  lines: Lines;
  /** In the family's own terms: the stages of a Runge-Kutta method, the steps of a multistep method. */
  stages: number;
  /** The names of the text's other methods, embedded ones too. */
  others: string[];
  /** How the method that is judged follows from what is written. To be shown beside the verdict. */
  caveats: string[];
  /** The reasons for the flag "inferred". */
  inferences: string[];
  /** The names that raise the flag "unused-table". */
  unusedTables: string[];
}

/** A stored report may lack the fields that report.schema.json does not require. `check` fills them in. */
export interface Report {
  format: 1;
  /** The method's name in the text, or "method". */
  name: string;
  /** Twelve hexadecimal digits that identify the exact c, G, B and A as typed. */
  fingerprint: string;
  verdict: Verdict;
  /** Empty for a clean method, stable or not. */
  flags: Flag[];
  /** What each flag means here, the gravest first. */
  cautions: Caution[];
  /** The best first. */
  typos: Typo[];
  /** Where no typo explains them, the largest first. */
  defects: Defect[];
  /** The verdict in one sentence. */
  summary: string;
  /** What the verdict rests on, for a place where its name stands already. */
  grounds: string;
  /** The texts of the cautions. */
  warnings: string[];
  typed: Analysis;
  restored: RestoredAnalysis | null;
  /** How far restoring was allowed to move an entry; null if nothing counts as rounded. */
  tolerance: Decimal | null;
  /** It does not follow from the digits: it was an option, or a stored report claims it. */
  toleranceGiven: boolean;
  /** A tolerance that fits the digits, if they are few or coarser than the one used. */
  suggestedTolerance: Decimal | null;
  reading: Reading;
  /** When the input was a report: those of its claims that did not hold. Empty if all did. */
  discrepancies: string[] | null;
}

export interface ErrorReport {
  format: 1;
  error: {
    message: string;
    /** Counted from 1, in Unicode code points. */
    line: number;
    column: number;
    length: number;
    /** The input is at fault, a limit was reached, or peerstab itself failed. */
    kind: "input" | "limit" | "internal";
    /** The names to choose from, if the text has several methods, or none of the name asked for. */
    methods?: string[];
    /** A name that the text uses and does not define. It may be meant as a parameter. */
    unknownName?: string;
  };
}

/** The outcome for one of a text's methods. */
export type MethodResult = Report | (ErrorReport & { name: string });

export interface ListedMethod {
  name: string;
  lines: Lines;
  /** It is a further row of weights of the method before it. */
  embedded: boolean;
  /** Null if the method could not be read. */
  stages: number | null;
}

export interface CheckOptions {
  /** The name of one of the text's methods: exact, or unique in another case. */
  method?: string;
  /** The language that the file's extension suggests. It decides where the text does not. */
  notation?: Notation;
  /** Look for weights; true by default. */
  search?: boolean;
  angle?: boolean;
  /** The angle only beside the verdict "not-a-stable", and only if it comes within 5 seconds. */
  angleIfUnstable?: boolean;
  /** Bound the step ratios for which the method is zero-stable. */
  stepRatios?: boolean;
  /** The same, and answer for this interval of ratios too, such as ["0.2", "1.5"]. */
  stepRatioInterval?: [from: string, to: string];
  /** A name that the text leaves open, and the decimal or fraction that it stands for. Give both or neither. */
  parameter?: string;
  value?: string;
  /** Judge only the numbers as typed. */
  literal?: boolean;
  /** How far restoring may move an entry, such as "1e-9". */
  tolerance?: string;
  /** The method must have this fingerprint; any other is an error. */
  fingerprint?: string;
  /** Also search for weights that prove algebraic stability. */
  algebraic?: boolean;
  /** Names in the text and the coefficient each stands for, such as { R: "G" }; "" sets a name aside. */
  roles?: Record<string, string>;
  /** The engine keeps this verdict for a while, and a later such call on the same method goes on from it. */
  resumable?: boolean;
  /** Seconds for each exact decision; 60 by default. */
  timeLimit?: number;
  /** Seconds for the search; 60 by default. */
  searchTimeLimit?: number;
}

/** A report event comes as soon as the verdict is known, if slower work is still to follow. */
export type CheckEvent = { kind: "report"; report: Report } | { kind: "progress"; message: string };

/** The list comes as soon as the text is read, and then a result for each of its methods. */
export type CheckAllEvent =
  | { kind: "methods"; methods: ListedMethod[] }
  | { kind: "result"; index: number; report: MethodResult }
  | { kind: "progress"; message: string };
