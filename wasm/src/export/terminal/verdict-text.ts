// What the text report opens with: the verdict, and every reason to look twice at it.
import { certificateOf, hasFlag, subjectOf } from "../../report/facts.js";
import { firstLine } from "../../report/phrases.js";
import type { Caution, Report, Typo } from "../../types/report.js";
import { indent, oneLine, paragraph } from "./layout.js";

/** Rounded weights raise no flag, but whoever checks them must not take the verdict for their approval. */
function weightsRemark(report: Report): string {
  const subject = subjectOf(report);
  if (!subject.aStable || report.typed.weights?.accepted !== false || hasFlag(report, "weights-rejected"))
    return "";
  return certificateOf(subject)?.source === "repaired"
    ? ", given weights repaired"
    : ", given weights rejected";
}

export const headline = (report: Report) => oneLine(firstLine(report)) + weightsRemark(report);

/** For a line that stands alone, and so must itself say which method was judged. */
export const caveatsInBrackets = ({ reading: { caveats } }: Report) =>
  caveats.length > 0 ? ` (${oneLine(caveats.join(" "))})` : "";

/** Which method this is, where the text has others. */
function nameLines({ name, reading: { lines, others } }: Report): string[] {
  if (others.length === 0) return [];
  const rest = others.length > 3 ? `${others.length} other methods` : others.join(", ");
  return [
    oneLine(`Method: ${name} (lines ${lines[0]}-${lines[1]})`),
    ...paragraph(oneLine(`The text also holds ${rest}; --all lists them.`)),
  ];
}

function placeLines({ line, column, replacement }: Typo): string[] {
  if (line === null) return [];
  return [oneLine(`Line ${line}, column ${column}${replacement === null ? "" : `: write ${replacement}`}`)];
}

/** The caution has the sentence of the first. */
const typoLines = (typos: Typo[]) =>
  typos.flatMap((typo, k) => [...(k > 0 ? paragraph(`Or: ${typo.text}`) : []), ...placeLines(typo)]);

function cautionLines({ flag, text }: Caution, { typos }: Report): string[] {
  return [...paragraph(`WARNING: ${text}`), ...indent(flag === "probable-typo" ? typoLines(typos) : [])];
}

function defectLines({ defects, typos }: Report): string[] {
  if (typos.length > 0 || defects.length === 0) return [];
  const title =
    defects.length > 1 ? "Order conditions that fail, the largest first" : "An order condition fails";
  return [title, ...indent(defects.flatMap(({ text }) => paragraph(text)))];
}

function storedReportLines(report: Report): string[] {
  const { discrepancies } = report;
  if (!discrepancies) return [];
  if (discrepancies.length > 0)
    return ["What was not confirmed in the stored report", ...indent(discrepancies.flatMap(paragraph))];
  const reservation = hasFlag(report, "claimed-tolerance")
    ? " if its tolerance is right, which could not be checked"
    : "";
  return paragraph(
    "The input is a stored report. Its verdict, properties and proofs were checked again, and they " +
      `hold${reservation}. Its sentences and estimates were not compared: those here are new.`,
  );
}

/** Blocks of lines, some of them empty. */
export function verdictBlocks(report: Report): string[][] {
  const { summary, reading, flags, cautions, suggestedTolerance } = report;
  return [
    nameLines(report),
    [summary, ...reading.caveats].flatMap(paragraph),
    flags.length > 0 ? [`Flags: ${flags.join(", ")}`] : [],
    ...cautions.map((caution) => cautionLines(caution, report)),
    suggestedTolerance
      ? [`To allow for the rounding of these digits: --tolerance ${suggestedTolerance}`]
      : [],
    defectLines(report),
    storedReportLines(report),
  ];
}
