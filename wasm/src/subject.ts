// What every view and export says first about a report.
import { ratioRemarks } from "./step-ratios.js";
import type {
  Analysis,
  Caution,
  Certificate,
  Family,
  Flag,
  Method,
  Report,
  Verdict,
} from "./types/report.js";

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

/** What follows "semidefinite" where a certificate is restricted. */
export const onSubspace = " on the subspace in which steps can lie";

export const verdictNames: Record<Verdict, string> = {
  "a-stable": "A-stable",
  "a-stable-within-rounding": "A-stable within rounding",
  "not-a-stable": "not A-stable",
  undecided: "undecided",
};

export const capitalised = (text: string) => text.replace(/^./, (letter) => letter.toUpperCase());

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

export const angleText = ({ lower, upper }: NonNullable<Analysis["angle"]>) =>
  lower === upper ? `α = ${Number(lower)}°` : `α in [${lower}°, ${upper}°]`;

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

export function angleRemark(report: Report): string | undefined {
  const { angle, whose } = tellingAngle(report);
  return angle ? angleText(angle) + whose : undefined;
}

/** Scripts look for these in capitals, as the first release documented them. */
const flagsInCapitals: Flag[] = ["not-zero-stable", "not-confirmed"];

export const titlesInLine = (cautions: Caution[]): string[] => [
  ...new Set(
    cautions.map(({ flag, title }) => (flagsInCapitals.includes(flag) ? title.toUpperCase() : title)),
  ),
];

/** What follows the verdict's name in a line of plain text: why to look twice, the angle and the step ratios. */
export function qualifiers(report: Report): string[] {
  const angle = angleRemark(report);
  return [
    ...titlesInLine(cautionsOf(report)),
    ...(angle ? [angle] : []),
    ...ratioRemarks(report).map(({ text }) => text),
  ];
}

/** Such as "A-stable, probable typo in G(4,2), α = 90°". It may quote names from the user's text. */
export const firstLine = (report: Report): string =>
  [verdictNames[report.verdict], ...qualifiers(report)].join(", ");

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

/** The core looks at no larger rooted trees. */
export const mostTreeOrder = 12;

/** A Runge-Kutta method with s stages can have order 2s, which may be more than was looked for. */
export function orderInWords(order: number, { reading }: Report): string {
  const mayBeMore = reading.family === "runge-kutta" && order === mostTreeOrder && 2 * reading.stages > order;
  return order < 0 ? "none" : mayBeMore ? `≥ ${order}` : String(order);
}

/** The order for a table. */
export function orderText(report: Report): string | undefined {
  const { order } = orderOf(report);
  return order === null ? undefined : orderInWords(order, report);
}

/** Explains the star that a table puts on an order. */
export const orderFootnote = "* This order holds within the rounding of the digits.";

export const familyNames: Record<Family, string> = {
  peer: "peer",
  "runge-kutta": "Runge-Kutta",
  "general-linear": "general linear",
  multistep: "linear multistep",
};
