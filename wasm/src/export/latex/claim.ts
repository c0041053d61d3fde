// What is proven about a method, in the one sentence that a paper states.
import { hasRoundedDigits, subjectOf } from "../../report/facts.js";
import { capitalised, familyNames, orderInWords } from "../../report/phrases.js";
import { ratiosOf } from "../../report/step-ratios.js";
import type { Analysis, Report } from "../../types/report.js";
import { latexText } from "../spelling.js";
import { latexDecimal } from "./matrix.js";

const listed = (words: string[]) => words.join(", ").replace(/, ([^,]*)$/, " and $1");

/** Such as "4-stage peer method". */
export function kindOf({ reading: { family, stages }, typed }: Report): string {
  // A report of the first release does not count the stages.
  const count = stages ?? (family === "peer" ? typed.method.G.length : undefined);
  const size = count === undefined ? "" : `${Number(count)}-${family === "multistep" ? "step" : "stage"} `;
  return `${size}${familyNames[family].replace("-", "--")} method`;
}

/** Only an order that holds exactly. */
function orderClause(analysis: Analysis, report: Report): string {
  const { order, classicalOrder } = analysis;
  if (report.reading.family === "peer")
    return order && order > 0 ? `, with order of consistency ${Number(order)}` : "";
  if (!classicalOrder || classicalOrder < 1 || hasRoundedDigits(report)) return "";
  return `, with order ${latexText(orderInWords(classicalOrder, report))}`;
}

function virtues(analysis: Analysis, report: Report): string {
  const { lStable, zeroStable } = analysis;
  const ratio = ratiosOf(analysis)?.proven;
  const steps = Number(ratio) > 1 ? ` for all step ratios in $[1/${Number(ratio)}, ${Number(ratio)}]$` : "";
  const properties = Object.entries({ "A-stable": true, "L-stable": lStable, "zero-stable": zeroStable });
  const [held, lacked] = [true, false].map((wanted) =>
    properties.flatMap(([name, holds]) => (holds === wanted ? [name] : [])),
  );
  const but = lacked.length > 0 ? ` but not ${lacked.join(" and not ")}` : "";
  return `is ${listed(held)}${zeroStable ? steps : ""}${but}${orderClause(analysis, report)}`;
}

function sector({ angle }: Analysis, link: string): string {
  return angle && Number(angle.lower) > 0 ? `, ${link} A($${latexDecimal(angle.lower)}^\\circ$)-stable` : "";
}

function nearness({ restored, reading }: Report): string {
  const form = reading.family === "peer" ? "" : " of the peer form";
  return `by at most $${latexDecimal(restored?.distance ?? "0")}$ in each matrix entry${form}`;
}

/** `method` names it, as in "this method". */
export function claimOn(method: string, report: Report): string {
  const { verdict, typed, restored } = report;
  const subject = capitalised(hasRoundedDigits(report) ? `with its digits taken exactly, ${method}` : method);
  switch (verdict) {
    case "a-stable":
      return `${subject} ${virtues(typed, report)}.`;
    case "a-stable-within-rounding":
      return `${capitalised(method)} is A-stable within rounding: there is a method that differs from it ${nearness(report)} and ${virtues(subjectOf(report), report)}.`;
    case "not-a-stable":
      return restored?.aStable === false
        ? `${subject} is not A-stable, and neither is a method restored from them, which differs ${nearness(report)}${sector(restored, "and is")}.`
        : `${subject} is not A-stable${sector(typed, "but it is")}.`;
    default:
      return `Whether ${method} is A-stable was not decided, because a limit on time or size was reached.`;
  }
}
