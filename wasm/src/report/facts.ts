// What every view and export needs to know about a report.
import type {
  Analysis,
  Caution,
  Certificate,
  CheckOptions,
  Flag,
  GivenWeights,
  Method,
  Report,
} from "../types/report.js";

/** The analysis that the verdict speaks of. */
export function subjectOf(report: Report): Analysis {
  return report.verdict === "a-stable-within-rounding" && report.restored ? report.restored : report.typed;
}

export const hasExplicitPart = ({ A }: Method) => A.flat().some((entry) => entry !== "0");

export interface AnyCertificate extends Certificate {
  /** Its test matrix is semidefinite only on the subspace in which steps can lie. */
  restricted: boolean;
}

/** The weights that prove an analysis A-stable, of either kind. Use this and not the two fields. */
export function certificateOf({ certificate, restrictedCertificate }: Analysis): AnyCertificate | undefined {
  if (certificate) return { ...certificate, restricted: false };
  return restrictedCertificate ? { ...restrictedCertificate, restricted: true } : undefined;
}

/** Rounding alone can spoil the eigenvalue 1 of B, so the restored method counts where there is one. */
function analysesLackZeroStability({ verdict, typed, restored }: Report): boolean {
  if (verdict === "a-stable" && typed.zeroStable === false) return true;
  if (restored) return restored.zeroStable === false;
  return typed.zeroStable === false && !typed.violation?.withinRounding;
}

/** A report of the first release has only sentences, and does not tell which of them says what. */
function cautionsFromWarnings(report: Report): Caution[] {
  const { warnings } = report;
  if (!analysesLackZeroStability(report)) {
    return warnings.map((text) => ({ flag: "stored-warning", title: "with a warning", text }));
  }
  const text = warnings.join(" ") || "The method is not zero-stable.";
  return [{ flag: "not-zero-stable", title: "not zero-stable", text }];
}

/** The gravest first. Use this and not the field, which a stored report may lack. */
export function cautionsOf(report: Report): Caution[] {
  return (report as Partial<Report>).cautions ?? cautionsFromWarnings(report);
}

export const hasFlag = (report: Report, flag: Flag) =>
  cautionsOf(report).some((caution) => caution.flag === flag);

export const lacksZeroStability = (report: Report) => hasFlag(report, "not-zero-stable");

/**
 * Rounding alone can take the angle down to 0°, so beside a "no" it is that of the restored method.
 * `whose` is to be appended to what is said of it.
 */
export function tellingAngle(report: Report): { angle: Analysis["angle"]; whose: string } {
  const { verdict, typed, restored } = report;
  if (verdict !== "not-a-stable" || !restored) return { angle: subjectOf(report).angle, whose: "" };
  // The restored method's angle comes later, and a limit may keep it from coming.
  return restored.angle
    ? { angle: restored.angle, whose: " once restored" }
    : { angle: typed.angle, whose: " as typed" };
}

/** Then the classical order and the stage order are those that hold within the digits. */
export const hasRoundedDigits = (report: Report) =>
  report.tolerance !== null || hasFlag(report, "few-digits");

/** Rounding alone spoils the order, so this is the one that the digits stand for. */
export function orderOf(report: Report): { order: number | null; withinDigits: boolean } {
  const { typed, restored } = report;
  // A report of the first release lacks the field.
  if (typeof typed.classicalOrder === "number")
    return { order: typed.classicalOrder, withinDigits: hasRoundedDigits(report) };
  const { order } = restored ?? typed;
  return { order, withinDigits: order !== typed.order };
}

/** Rounding alone spoils the order, and often zero-stability, so these are told of the restored method. */
export const intendedAnalysis = ({ typed, restored }: Report): Analysis => restored ?? typed;

/**
 * The analysis whose certificate is shown first. Digits that happen to be A-stable have lost the order that
 * gives the test matrix its kernel, so the restored method goes before them.
 */
export function certifiedAnalysis({ typed, restored }: Report): Analysis | undefined {
  return [restored ?? undefined, typed].find((analysis) => analysis && certificateOf(analysis));
}

/** The user's weights if they fail, unless that is only their rounding, and they were repaired or replaced by their author. */
export function failedWeights(report: Report): GivenWeights | undefined {
  const { typed, restored } = report;
  const { weights } = typed;
  const sources = [typed, restored].map((analysis) => analysis && certificateOf(analysis)?.source);
  const isMended =
    sources.includes("repaired") || (sources.includes("report") && !hasFlag(report, "weights-rejected"));
  return weights && !weights.accepted && !isMended ? weights : undefined;
}

export const ranOutOfTime = ({ typed, restored }: Report) => typed.outOfTime || restored?.outOfTime;

/** A report without a search or any extra does not yet answer these options. */
export function needsMore({ typed, restored }: Report, options: CheckOptions): boolean {
  const { search = true, angle, algebraic, stepRatios, stepRatioInterval } = options;
  const uncertified = [typed, restored].some((analysis) => analysis?.aStable && !certificateOf(analysis));
  return Boolean(angle || algebraic || stepRatios || stepRatioInterval || (search && uncertified));
}
