// What a script is to claim about a report, and which checks should establish that. A wrong plan can make a script
// fail, but not confirm: what follows from the checks is for the script to find.
import { hasFlag, hasRoundedDigits, subjectOf, tellingAngle } from "../../report/facts.js";
import { termsOf } from "../../report/numbers.js";
import { mostTreeOrder } from "../../report/phrases.js";
import type { Analysis, Exact, ExactMatrix, Report } from "../../types/report.js";
import { degreesText, rightAngle, slopeAbove, slopeBelow, unitsOf } from "./angle.js";
import type { Check } from "./parts.js";
import { stepRatioClaims, stepRatioOmissions } from "./step-ratios.js";

/** A matrix, a vector or a list is defined under its name, after the label of the analysis. */
export type Argument =
  | { name: string; matrix: ExactMatrix }
  | { name: string; vector: Exact[] }
  | { name: string; list: Argument[] }
  | { number: Exact }
  | { integer: number }
  | { text: string };

/** A check of one method, with the arguments that follow the method. */
export interface Step {
  check: Check;
  args: Argument[];
}

/** A statement beside the verdict, word for word as the script's facts have it. */
export interface Claim {
  statement: string;
  /** None if it follows from the verdict. */
  step?: Step;
}

const step = (check: Check, ...args: Argument[]): Step => ({ check, args });

/** The weights and the witness of an analysis. A report of the first release lacks some fields. */
function evidenceIn({ certificate, restrictedCertificate, witness }: Partial<Analysis>): Step[] {
  const steps: Step[] = [];
  const weights = certificate ?? restrictedCertificate;
  if (weights) {
    const matrices = (["Z", "W"] as const).map((name) => ({ name, matrix: weights[name] }));
    const check = certificate ? "checkCertificate" : "checkRestrictedCertificate";
    steps.push(step(check, ...matrices, { integer: weights.rank }));
  }
  if (witness) {
    const place = [{ number: witness.re }, { number: witness.im }];
    if (witness.kind === "pole") steps.push(step("checkPole", ...place, { number: witness.radius }));
    else if (witness.kind === "point") steps.push(step("checkPoint", ...place));
    else throw new TypeError("A witness is a point or a pole.");
  }
  return steps;
}

export function proofOf(report: Report, analysis: Analysis): Step[] {
  const evidence = evidenceIn(analysis);
  const needsProof = analysis === subjectOf(report) && report.verdict !== "undecided";
  return evidence.length === 0 && needsProof ? [step("checkBySchurChain")] : evidence;
}

/** Beside a typo, the core may take long fractions for rounded without giving a tolerance. */
function isClassicalOrderExact(report: Report): boolean {
  const { G, B, A } = report.typed.method;
  const isLong = (entry: Exact) => termsOf(entry).some(({ denominator }) => Number(denominator) > 10_000_000);
  return !hasRoundedDigits(report) && !(hasFlag(report, "probable-typo") && [G, B, A].flat(2).some(isLong));
}

const classicalOrderOf = ({ classicalOrder }: Partial<Analysis>) => classicalOrder ?? null;

function orderClaims(report: Report, analysis: Analysis): Claim[] {
  const claims: Claim[] = [];
  // The core looks no further than `most`.
  const add = (name: string, order: number, most: number, check: Check, ...args: Argument[]) =>
    claims.push({
      statement: `${name} ${order < most ? "" : "at least "}${order}`,
      step: step(check, ...args, { integer: order }),
    });
  const { c, G } = analysis.method;
  if (c && analysis.order !== null)
    add("order", analysis.order, 3 * G.length, "checkOrder", { name: "Nodes", vector: c });
  const classical = classicalOrderOf(analysis);
  if (classical !== null && isClassicalOrderExact(report)) {
    if (report.reading.family === "multistep")
      add("classical order", classical, Infinity, "checkMultistepOrder");
    else add("classical order", classical, mostTreeOrder, "checkRungeKuttaOrder");
  }
  return claims;
}

function stabilityClaims(report: Report, { zeroStable, lStable }: Analysis): Claim[] {
  const claims: Claim[] = [];
  if (typeof zeroStable === "boolean")
    claims.push({
      statement: zeroStable ? "zero-stable" : "not zero-stable",
      step: step("checkZeroStability"),
    });
  if (typeof lStable === "boolean") {
    const statement = lStable ? "L-stable" : "not L-stable";
    claims.push(
      report.verdict === "not-a-stable" ? { statement } : { statement, step: step("checkInfinity") },
    );
  }
  return claims;
}

/** A lower bound of 0° and an upper bound of 90° claim nothing. */
function angleClaims({ angle }: Analysis): Claim[] {
  if (!angle) return [];
  const [lower, upper] = [angle.lower, angle.upper].map(unitsOf);
  const bound = (
    relation: string,
    units: number,
    slope: Exact,
    { re, im } = { re: "-1", im: "0" },
  ): Claim => ({
    statement: `alpha ${relation} ${degreesText(units)}`,
    step: step(
      "checkAngle",
      { text: relation },
      { integer: units },
      { number: slope },
      { number: re },
      { number: im },
    ),
  });
  const claims: Claim[] = [];
  if (lower === rightAngle) claims.push({ statement: "alpha = 90 degrees" });
  else if (lower > 0) claims.push(bound(">=", lower, slopeAbove(lower)));
  if (upper < rightAngle) claims.push(bound("<=", upper, slopeBelow(upper), angle.point));
  return claims;
}

/** About the method that the verdict speaks of. */
export function claimsOf(report: Report): Claim[] {
  if (report.verdict === "undecided") return [];
  const subject = subjectOf(report);
  return [
    ...orderClaims(report, subject),
    ...stabilityClaims(report, subject),
    ...angleClaims(subject),
    ...stepRatioClaims(subject),
  ];
}

/** What a reader of the report might expect among the claims, and will not find. */
export function omissionsOf(report: Report): string[] {
  const subject = subjectOf(report);
  const { stageOrder = null }: Partial<Analysis> = subject;
  const omissions: string[] = [];
  if (classicalOrderOf(subject) !== null && !isClassicalOrderExact(report))
    omissions.push("the classical order, which may hold only within the rounding of the digits");
  if (stageOrder !== null) omissions.push("the stage order");
  if (tellingAngle(report).angle !== subject.angle) omissions.push("the angle of the restored method");
  return [...omissions, ...stepRatioOmissions(report)];
}
