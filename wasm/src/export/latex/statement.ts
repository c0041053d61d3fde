// The verdict as sentences to cite, with the references that they need.
import { cautionsOf, certificateOf, subjectOf } from "../../report/facts.js";
import type { Report } from "../../types/report.js";
import { version } from "../../version.js";
import { caveatsOf, fingerprintOf } from "../remarks.js";
import { latexText } from "../spelling.js";
import { claimOn, kindOf } from "./claim.js";

const software = `@misc{peerstab,
  author = {{The peerstab contributors}},
  title = {{peerstab}: exact, checkable {A}-stability verdicts for peer two-step methods},
  note = {Version ${version}}
}`;

const paper = `@misc{Schmitt2015,
  author = {Schmitt, Bernhard A.},
  title = {Algebraic criteria for {A}-stability of peer two-step methods},
  year = {2015},
  note = {arXiv:1506.05738}
}`;

/** LaTeX, and BibTeX after a blank line. A warning, or how the method follows from its source, is never left out. */
export function exportStatement(report: Report): string {
  const fingerprint = fingerprintOf(report);
  const name = fingerprint ? String.raw` with the fingerprint \texttt{${latexText(fingerprint)}}` : "";
  const hasWeights = certificateOf(subjectOf(report)) !== undefined;
  const how = report.verdict === "undecided" ? "The attempt was made" : "This was proven in exact arithmetic";
  const criterion = hasWeights
    ? String.raw`, by weights for a criterion after Schmitt~\cite{Schmitt2015}`
    : "";
  const titles = [...new Set(cautionsOf(report).map(({ title }) => latexText(title)))];
  const warning = titles.length > 0 ? ` (with a warning: ${titles.join("; ")})` : "";
  const sentences = [
    claimOn(`the ${kindOf(report)}${name}`, report),
    ...caveatsOf(report).map(latexText),
    String.raw`${how} with peerstab~${version}~\cite{peerstab}${criterion}${warning}.`,
  ];
  return `${[sentences.join("\n"), software, ...(hasWeights ? [paper] : [])].join("\n\n")}\n`;
}
