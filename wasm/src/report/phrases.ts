// The words that every view and export uses for a report.
import type { Analysis, Caution, Family, Flag, Report, Verdict } from "../types/report.js";
import { cautionsOf, orderOf, tellingAngle } from "./facts.js";
import { ratioRemarks } from "./step-ratios.js";

/** What follows "semidefinite" where a certificate is restricted. */
export const onSubspace = " on the subspace in which steps can lie";

export const verdictNames: Record<Verdict, string> = {
  "a-stable": "A-stable",
  "a-stable-within-rounding": "A-stable within rounding",
  "not-a-stable": "not A-stable",
  undecided: "undecided",
};

export const capitalised = (text: string) => text.replace(/^./, (letter) => letter.toUpperCase());

export const angleText = ({ lower, upper }: NonNullable<Analysis["angle"]>) =>
  lower === upper ? `α = ${Number(lower)}°` : `α in [${lower}°, ${upper}°]`;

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

export function subjectName(analysis: Analysis, { restored }: Report): string {
  if (!restored) return "the method";
  return analysis === restored ? "the restored method" : "the digits as typed";
}

export const mayBeRounding = "small enough to come from the rounding of the digits given";

export const recheckable = "The scripts that peerstab exports re-check this from the coefficients alone.";

/** `note` is an analysis's `certificateNote`. */
export const whyNoWeights = (note: string) => `The proof needs no weights. ${note}`;
