// The part of the text report on variable step sizes.
import {
  ratioCaveat,
  type RatioFinding,
  ratioFindings,
  ratioSourceSentence,
  ratioText,
  sequenceText,
} from "../../report/step-ratios.js";
import type { Analysis, RatioMatrix, Report } from "../../types/report.js";
import { indent, matrixLines, paragraph } from "./layout.js";

function ratioMatrixLines({ numerator, denominator }: RatioMatrix, full: boolean): string[] {
  return [
    "B(σ) = (N0 + N1 σ + ..) / (d0 + d1 σ + ..), where",
    ...numerator.flatMap((matrix, k) => matrixLines(`N${k}`, matrix, { full })),
    ...matrixLines("d", [denominator], { full }),
  ];
}

function proofLines({ norm, sequence }: RatioFinding, full: boolean): string[] {
  if (sequence)
    return paragraph(`Proof: repeat ${sequenceText(sequence)}, and the products of B(σ) are unbounded.`);
  if (!norm) return [];
  return [
    ...paragraph(
      "Proof: B(σ) fixes the kernel of P and contracts the seminorm of P, by its Bernstein coefficients on " +
        `each piece between the breaks ${norm.breaks.map(ratioText).join(", ")}.`,
    ),
    ...matrixLines("P", norm.P, { full }),
  ];
}

export function stepRatioLines(analysis: Analysis, report: Report, full: boolean): string[] {
  const { stepRatios: ratios, stepRatiosNote: note } = analysis;
  const whose = report.restored ? (analysis === report.typed ? ", as typed" : ", once restored") : "";
  const title = `Variable step sizes${whose}`;
  if (!ratios) return note ? [title, ...indent(paragraph(note))] : [];
  const lines = [
    ...ratioFindings(ratios).flatMap((finding) => [
      ...paragraph(finding.sentence),
      ...indent(proofLines(finding, full)),
    ]),
    ...(note ? paragraph(note) : []),
    ratioCaveat,
    "The ratio is σ = h_m / h_{m-1}, the new step size over the old.",
    ...(ratios.source === "nodes"
      ? ["Stage i of step m approximates y(t_m + c_i h_m), where t_m = t_{m-1} + h_{m-1}."]
      : []),
    ...paragraph(ratioSourceSentence(ratios, report)),
    ...(ratios.source === "input" || full ? ratioMatrixLines(ratios.B, full) : []),
  ];
  return [title, ...indent(lines)];
}
