// The method as typed, a proposition and its proof, in the room that a paper has. The rest is left to the supplement.
// As in document.ts, the prose avoids equations.
import { type AnyCertificate, certificateOf, onSubspace, subjectOf } from "../../subject.js";
import type { Form, Method, Report } from "../../types/report.js";
import type { FormView, StructureRequest } from "../../types/structure.js";
import { version } from "../../version.js";
import { fingerprintOf, remarksOn } from "../remarks.js";
import { latexText } from "../spelling.js";
import { claimOn, kindOf } from "./claim.js";
import { displayed, entriesOf, fitsLine, type Table, triangle, typedTable } from "./displays.js";
import { witnessProof } from "./document.js";

/** Beyond these, numbers are left to the supplement: characters, but for the rows and the digits of the weights. */
const most = { entry: 60, entries: 4000, witness: 120, weightRows: 6, weightDigits: 250 };

const preamble = String.raw`% Written by peerstab ${version}. The body needs amsmath, amsthm and the environment "proposition".
\documentclass{article}
\usepackage{amsmath,amsthm}
\usepackage[a4paper,margin=25mm]{geometry}
\newtheorem{proposition}{Proposition}
\begin{document}`;

const hasExplicitPart = ({ A }: Method) => A.flat().some((entry) => entry !== "0");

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
  const { coefficients, family } = report.reading;
  const omitsB = family === "peer" && nodesFixB(report);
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

/** The paper's own criterion, which also defines the other forms of the weights. */
const isPlainCriterion = ({ depth, restricted }: AnyCertificate, method: Method) =>
  depth === 1 && !restricted && !hasExplicitPart(method);

/** Asks for the forms from which `paperLatex` picks, if there is a choice. */
export function formsRequest(report: Report): StructureRequest | undefined {
  const { method } = report.typed;
  const certificate = certificateOf(report.typed);
  if (!certificate || !isPlainCriterion(certificate, method) || certificate.Z.length > most.weightRows)
    return undefined;
  return { method, weights: { Z: certificate.Z, W: certificate.W } };
}

const accents: Record<Form, string> = { original: "", transformed: "\\hat ", nordsieck: "\\tilde " };

/** In the form with the fewest digits; nothing if they are long even there. */
function shortWeights(
  certificate: AnyCertificate,
  forms: FormView[],
): { form: Form; tables: Table[] } | undefined {
  if (certificate.Z.length > most.weightRows) return undefined;
  const digits = ({ tables }: { tables: Table[] }) =>
    tables
      .flatMap(({ cells }) => cells.flat())
      .join()
      .replace(/\D/g, "").length;
  return [{ form: "original" as Form, weights: certificate }, ...forms]
    .flatMap(({ form, weights }) =>
      weights
        ? [
            {
              form,
              tables: [triangle(`${accents[form]}Z`, weights.Z), triangle(`${accents[form]}W`, weights.W)],
            },
          ]
        : [],
    )
    .filter((weights) => weights.tables.every(fitsLine) && digits(weights) <= most.weightDigits)
    .sort((one, other) => digits(one) - digits(other))[0];
}

function certificateProof(certificate: AnyCertificate, report: Report, forms: FormView[]): string[] {
  const subject = subjectOf(report);
  const isRestored = subject !== report.typed;
  const { depth, rank, restricted } = certificate;
  const extension = `${depth > 1 ? ` to ${Number(depth)} steps` : ""}${report.reading.family === "peer" ? "" : " for the peer form"}`;
  const source = `B.~A. Schmitt, arXiv:1506.05738${isPlainCriterion(certificate, subject.method) ? "" : `, as peerstab extends it${extension}`}`;
  const weights = isRestored ? undefined : shortWeights(certificate, forms);
  const [Z, W] = weights?.tables.map(({ symbol }) => symbol) ?? ["Z", "W"];
  const finding = [
    `Elimination in exact arithmetic shows that $${Z}$ is positive definite and $${W}$ positive semidefinite, and that the test matrix`,
    `of ${source}, is positive semidefinite${restricted ? onSubspace : ""}, with rank ${Number(rank)}.`,
    "The stability matrix at $-1$ has spectral radius below 1, so A-stability follows.",
  ];
  if (!weights)
    return [
      `The supplement gives ${isRestored ? "that method and its" : "the"} weights $Z$ and $W$.`,
      ...finding,
    ];
  const form = { original: "", transformed: ", in transformed form,", nordsieck: ", in Nordsieck form," }[
    weights.form
  ];
  return [`Take${form} the symmetric weights`, displayed(weights.tables), ...finding];
}

function proofLines(report: Report, forms: FormView[]): string[] {
  const subject = subjectOf(report);
  const certificate = certificateOf(subject);
  if (certificate) return certificateProof(certificate, report, forms);
  const { witness } = subject;
  if (!witness) {
    const restored = subject === report.typed ? "" : "The supplement gives that method. ";
    return [
      `${restored}Exact Schur--Cohn tests show that its stability matrix exists in the open left half-plane, has spectral radius`,
      "below 1 at $-1$, and at most 1 on the imaginary axis. The maximum principle gives A-stability.",
    ];
  }
  if (Object.values(witness).join().length > most.witness)
    return ["The supplement gives a point of the left half-plane at which the method is unstable."];
  return [
    `Let $M(z)$ be the stability matrix${report.reading.family === "peer" ? "" : " of the method in peer form"}.`,
    ...witnessProof(witness),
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
