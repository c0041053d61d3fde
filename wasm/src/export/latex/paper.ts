// The method as typed, a proposition and its proof, in the room that a paper has. The rest is left to the supplement.
// As in document.ts, the prose avoids equations.
import { hasExplicitPart } from "../../report/facts.js";
import type { Report } from "../../types/report.js";
import type { FormView } from "../../types/structure.js";
import { version } from "../../version.js";
import { fingerprintOf, remarksOn } from "../remarks.js";
import { latexText } from "../spelling.js";
import { claimOn, kindOf } from "./claim.js";
import { displayed, entriesOf, fitsLine, typedTable } from "./displays.js";
import { proofLines } from "./short-proof.js";

export { formsRequest } from "./short-proof.js";

/** With more characters than these, the coefficients are left to the supplement. */
const most = { entry: 60, entries: 4000 };

const preamble = String.raw`% Written by peerstab ${version}. The body needs amsmath, amsthm and the environment "proposition".
\documentclass{article}
\usepackage{amsmath,amsthm}
\usepackage[a4paper,margin=25mm]{geometry}
\newtheorem{proposition}{Proposition}
\begin{document}`;

/** Distinct nodes and order s-1 leave no choice. */
const nodesFixB = ({ typed: { method, order } }: Report) =>
  order !== null && order >= method.G.length - 1 && new Set(method.c).size === method.G.length;

function stepOf(report: Report): string {
  switch (report.reading.family) {
    case "peer":
      return `in which $Y_m - hGF_m$ equals $BY_{m-1}${hasExplicitPart(report.typed.method) ? " + hAF_{m-1}" : ""}$`;
    case "multistep":
      return String.raw`in which $\sum_j \alpha_j y_{n+j}$ equals $h \sum_j \beta_j f_{n+j}$, oldest step first`;
    case "general-linear":
      return "with the stages $hAF + Uy_{n-1}$ and the outputs $hBF + Vy_{n-1}$";
    default:
      return "with the stages $y_{n-1} + hAF$ and the result $y_{n-1} + hb^T F$";
  }
}

function methodLines(report: Report): string[] {
  const { coefficients, family, derivedB } = report.reading;
  const omitsB = family === "peer" && (derivedB || nodesFixB(report));
  const shown = coefficients.filter(({ name }) => !/^[ZW]/.test(name) && !(omitsB && name === "B"));
  const tables = shown.map(typedTable);
  const inverse = shown.some(({ name }) => name === "H") ? "The matrix $G$ is the inverse of $H$." : "";
  const order = report.typed.method.G.length - 1;
  const derived = omitsB
    ? `The matrix $B$ follows from the nodes $c$ and the conditions for order ${order}.`
    : "";
  const opening = `Consider the ${kindOf(report)} ${stepOf(report)}.`;
  if (tables.every(fitsLine)) return [`${opening} Its coefficients are`, displayed(tables), inverse, derived];
  const entries = tables.flatMap(entriesOf);
  if (entries.join().length > most.entries || entries.some((entry) => entry.length > most.entry))
    return [opening, "Its coefficients are too long to print, and are given in the supplement."];
  const list = entries.map((entry) => String.raw`\mbox{$${entry}$}`).join(",\n");
  return [
    `${opening} Its coefficients follow, and those not listed are zero:`,
    `\\begin{flushleft}\n${list}.\n\\end{flushleft}`,
    inverse,
    derived,
  ];
}

/** `forms` answers `formsRequest`. Without it, weights are printed in their original form. */
export function paperLatex(report: Report, forms: FormView[] = []): string {
  const { verdict, typed } = report;
  const fingerprint = fingerprintOf(report);
  const claim = [
    claimOn("this method", report),
    verdict === "a-stable-within-rounding" && typed.aStable === false
      ? "The digits above, taken exactly, do not give an A-stable method."
      : "",
  ];
  const within = (name: string, lines: string[]) => [`\\begin{${name}}`, ...lines, `\\end{${name}}`];
  const rest = `The supplement, made with peerstab~${version}, checks all claims exactly.`;
  const lines = [
    preamble,
    ...methodLines(report),
    fingerprint ? String.raw`The method has the fingerprint \texttt{${latexText(fingerprint)}}.` : "",
    ...remarksOn(report).map(latexText),
    ...(verdict === "undecided"
      ? claim
      : [...within("proposition", claim), ...within("proof", [...proofLines(report, forms), rest])]),
    "\\end{document}",
  ];
  return `${lines.filter(Boolean).join("\n")}\n`;
}
