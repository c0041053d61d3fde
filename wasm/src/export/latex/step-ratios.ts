// Zero-stability with variable step sizes. As in document.ts, the prose avoids equations.
import { subjectOf } from "../../report/facts.js";
import {
  ratioCaveat,
  type RatioFinding,
  ratioFindings,
  ratiosNoteOf,
  ratiosOf,
  ratioSourceSentence,
  tellingRatioAnalysis,
} from "../../report/step-ratios.js";
import type { Exact, ExactMatrix, Report, StepRatios } from "../../types/report.js";
import { latexText } from "../spelling.js";
import { inlineNumber } from "./matrix.js";

const numbers = (values: Exact[]) => values.map((value) => `$${inlineNumber(value)}$`).join(", ");

/** Set as a matrix, it would be read back as a table of coefficients that took no part. */
const rowsOf = (matrix: ExactMatrix) => matrix.map(numbers).join(" \\\\\n");

const flushLeft = (lines: string[]) => [String.raw`\begin{flushleft}`, ...lines, String.raw`\end{flushleft}`];

function sourceLines({ source, B }: StepRatios): string[] {
  if (source === "nodes") {
    return ["Stage $i$ of step $m$ approximates $y(t_m + c_i h_m)$, where $t_m$ is $t_{m-1} + h_{m-1}$."];
  }
  return flushLeft([
    `Its denominator has the coefficients ${numbers(B.denominator)}, from the constant term upwards.`,
    ...B.numerator.map(
      (matrix, k) =>
        `\\\\\nIn its numerator, the coefficient of degree ${k} has the rows \\\\\n${rowsOf(matrix)}`,
    ),
  ]);
}

const normArgument = [
  String.raw`A proof of stability is a positive semidefinite matrix $P$ whose kernel $B(\sigma)$ leaves fixed, and pieces that`,
  String.raw`cover the interval. On each piece, $B(\sigma)$ is a convex combination of the quotients $X$ of the Bernstein`,
  "coefficients of its numerator and its denominator, the latter being positive. Exact elimination shows that each",
  "$P - X^T P X$ is positive semidefinite with the rank of $P$. So all steps contract one seminorm, and their products are bounded.",
];

function findingLines({ sentence, norm, sequence }: RatioFinding): string[] {
  const lines = [latexText(sentence)];
  if (norm)
    lines.push(`The pieces end at ${numbers(norm.breaks)}, and $P$ has the rows \\\\`, rowsOf(norm.P));
  if (sequence) {
    lines.push(
      String.raw`Repeat the sequence (${numbers(sequence)}): an exact test shows that the products of $B(\sigma)$ are then unbounded.`,
    );
  }
  return flushLeft(lines);
}

export function stepRatioPart(report: Report): string[] {
  const subject = subjectOf(report);
  const analysis = ratiosOf(subject) ? subject : tellingRatioAnalysis(report);
  if (!analysis) return [];
  const heading = String.raw`\paragraph{Variable step sizes.}`;
  const ratios = ratiosOf(analysis);
  const note = [ratiosNoteOf(analysis) ?? []].flat().map(latexText);
  if (!ratios) return [heading, ...note];
  const findings = ratioFindings(ratios);
  const convention = [String.raw`The step ratio $\sigma$ is $h_m/h_{m-1}$.`, latexText(ratioCaveat)];
  const whose = analysis === report.typed ? "method as typed" : "restored method";
  if (analysis !== subject) {
    return [
      heading,
      `This paragraph is not about the coefficients above, but about the ${whose}.`,
      ...findings.map(({ sentence }) => latexText(sentence)),
      ...convention,
      String.raw`That method and the proofs are in the output of \texttt{peerstab check -{}-step-ratios}.`,
    ];
  }
  return [
    heading,
    ...(report.restored ? [`This is about the ${whose}, shown above.`] : []),
    ...convention,
    latexText(ratioSourceSentence(ratios, report)),
    ...note,
    ...sourceLines(ratios),
    ...(findings.some(({ norm }) => norm) ? normArgument : []),
    ...findings.flatMap(findingLines),
  ];
}
