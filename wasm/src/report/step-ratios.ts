// What every view and export says about zero-stability with variable step sizes.
import type {
  Analysis,
  CheckOptions,
  Decimal,
  Exact,
  Report,
  StepProofs,
  StepRatios,
} from "../types/report.js";
import { terminating, termsOf } from "./numbers.js";

/** The core tries no larger r. */
const largestRatio = 10;

/** From "0.2, 1.5" or "[1/5, 3/2]"; nothing if the text is not such an interval. */
export function parseRatioInterval(text: string): CheckOptions["stepRatioInterval"] {
  const ends = text
    .replace(/^\s*\[(.*)\]\s*$/, "$1")
    .split(",")
    .map((end) => end.trim());
  const isNumber = (end: string) => /^((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|\d+\/0*[1-9]\d*)$/i.test(end);
  if (ends.length !== 2 || !ends.every(isNumber)) return undefined;
  const [from, to] = ends.map((end) => end.split("/").map(Number)).map(([above, below = 1]) => above / below);
  return 0 < from && from <= to ? [ends[0], ends[1]] : undefined;
}

export const ratioIntervalForm = "two positive numbers, the smaller first, such as 0.2,1.5";

/** Use these and not the fields, which a report of the first release lacks. */
export const ratiosOf = ({ stepRatios }: Partial<Analysis>) => stepRatios ?? null;
export const ratiosNoteOf = ({ stepRatiosNote }: Partial<Analysis>) => stepRatiosNote ?? null;

/** Rounding alone spoils the order from which B(σ) follows, so the restored method goes first. */
export function tellingRatioAnalysis({ typed, restored }: Report): Analysis | undefined {
  const analyses = restored ? [restored, typed] : [typed];
  return analyses.find(ratiosOf) ?? analyses.find(ratiosNoteOf);
}

/** As a decimal if that is short and exact, since ratios are mostly written so. */
export function ratioText(ratio: Exact): string {
  return (termsOf(ratio)[0].numerator.length < 10 && terminating(ratio, 6)) || ratio;
}

/** What is to be repeated. */
export const sequenceText = (ratios: Exact[]) =>
  `the ratio${ratios.length > 1 ? "s" : ""} ${ratios.map(ratioText).join(", ")}`;

const around1 = (r: Decimal) => `[1/${r}, ${r}]`;
const named = ({ from, to }: NonNullable<StepRatios["interval"]>) => `[${ratioText(from)}, ${ratioText(to)}]`;

/** The two bounds and the answer for a named interval, each with its proof. */
export interface RatioFinding extends Partial<StepProofs> {
  sentence: string;
}

const stableIn = (interval: string) => `Zero-stable for every sequence of step ratios in ${interval}.`;
const unstableIn = (interval: string) => `Not zero-stable for some sequence of step ratios in ${interval}.`;

function provenFindings({ proven, norm }: StepRatios): RatioFinding[] {
  if (proven === null) return [];
  if (Number(proven) === 1)
    return [{ sentence: "Zero-stable with constant steps. No proof was found for ratios that vary." }];
  const end =
    Number(proven) < largestRatio ? "" : " The search ends there, so a wider interval may hold too.";
  return [{ sentence: stableIn(around1(proven)) + end, norm }];
}

function refutedFinding({ refuted, sequence }: StepRatios): RatioFinding {
  if (refuted === null) return { sentence: "No unstable sequence was found, which proves nothing." };
  if (Number(refuted) === 1) return { sentence: "Not zero-stable, even with constant steps.", sequence };
  return { sentence: unstableIn(around1(refuted)), sequence };
}

function intervalFindings({ interval }: StepRatios): RatioFinding[] {
  if (!interval) return [];
  const { zeroStable, norm, sequence } = interval;
  const asked = (answer: string) => `The interval asked for: ${answer[0].toLowerCase()}${answer.slice(1)}`;
  if (zeroStable === null)
    return [{ sentence: asked(`Not decided for ${named(interval)}. Neither proof was found.`) }];
  return zeroStable
    ? [{ sentence: asked(stableIn(named(interval))), norm }]
    : [{ sentence: asked(unstableIn(named(interval))), sequence }];
}

export const ratioFindings = (ratios: StepRatios): RatioFinding[] => [
  ...provenFindings(ratios),
  refutedFinding(ratios),
  ...intervalFindings(ratios),
];

/** Then nothing but B(1) ties B(σ) to the method. */
export const isRatioMatrixClaimed = ({ source }: StepRatios, { discrepancies }: Report) =>
  source === "input" && Boolean(discrepancies);

export interface RatioRemark {
  text: string;
  outcome?: "proven" | "refuted" | "not proven" | "not decided";
}

/** A few words each, for the first line and the chips. `subject` is the analysis that needs no naming there. */
export function ratioRemarks(report: Report, subject?: Analysis): RatioRemark[] {
  const analysis = tellingRatioAnalysis(report);
  if (!analysis) return [];
  const ratios = ratiosOf(analysis);
  const isOneStep = report.reading.family === "runge-kutta";
  if (!ratios) return [{ text: `step ratios ${isOneStep ? "need no bound" : "not analysed"}` }];
  const { proven, refuted, interval } = ratios;
  const method = analysis === report.typed ? " as typed" : " once restored";
  const whose = report.restored && analysis !== subject ? method : "";
  const premise = isRatioMatrixClaimed(ratios, report) ? " with the stored B(σ)" : "";
  const say = (outcome: RatioRemark["outcome"], steps: string) => ({
    text: `zero-stability ${outcome} for ${steps}${whose}${premise}`,
    outcome,
  });
  const remarks = [
    Number(proven) > 1
      ? say("proven", `step ratios in ${around1(proven ?? "")}`)
      : say(Number(refuted) === 1 ? "refuted" : "not proven", "variable steps"),
  ];
  if (interval) {
    const outcome = interval.zeroStable === null ? "not decided" : interval.zeroStable ? "proven" : "refuted";
    remarks.push(say(outcome, `step ratios in ${named(interval)}`));
  }
  return remarks;
}

export const ratioCaveat =
  "This concerns zero-stability only. It says nothing about A-stability with variable steps.";

export function ratioSourceSentence(ratios: StepRatios, report: Report): string {
  if (ratios.source === "nodes")
    return "B(σ) follows from the nodes as given and the conditions for order s-1, with G fixed.";
  return isRatioMatrixClaimed(ratios, report)
    ? "B(σ) is as the stored report gives it."
    : "B(σ) is as the input writes it.";
}
