// The prose avoids equations, so that only the coefficients count as definitions when the text is read back.
import {
  type AnyCertificate,
  certificateOf,
  hasExplicitPart,
  lacksZeroStability,
  subjectOf,
} from "../../report/facts.js";
import { familyNames, mayBeRounding, recheckable } from "../../report/phrases.js";
import { isRange } from "../../report/stretches.js";
import type { Range } from "../../types/range.js";
import type { Analysis, Report, Witness } from "../../types/report.js";
import { version } from "../../version.js";
import { fingerprintOf, remarksOn, verdictLine } from "../remarks.js";
import { asciiText, latexText } from "../spelling.js";
import { inlineNumber, latexDecimal, latexDefinition } from "./matrix.js";
import { chainProof, classicalPart } from "./polynomials.js";
import { rangeParts } from "./range.js";
import { stepRatioPart } from "./step-ratios.js";

const preamble = String.raw`% Written by peerstab ${version}. The body needs only amsmath.
\documentclass{article}
\usepackage{amsmath}
\usepackage[a4paper,margin=15mm]{geometry}
\renewcommand{\arraystretch}{1.5}
\begin{document}`;

function verdictPart(report: Report | Range): string[] {
  const lines = [String.raw`Verdict: \textbf{${latexText(verdictLine(report))}.}`];
  lines.push(...remarksOn(report).map(latexText));
  const fingerprint = fingerprintOf(report);
  if (fingerprint) {
    const whose = isRange(report)
      ? "the family"
      : subjectOf(report) === report.typed
        ? "the method"
        : "the method as typed, not of the restored one";
    lines.push(String.raw`Fingerprint of ${whose}: \texttt{${latexText(fingerprint)}}.`);
  }
  return [String.raw`\begin{flushleft}`, lines.join("\n\n"), String.raw`\end{flushleft}`];
}

function methodPart(report: Report): string[] {
  const subject = subjectOf(report);
  const { c, G, B, A } = subject.method;
  const { family, approximated } = report.reading;
  const hasA = hasExplicitPart(subject.method);
  const inDecimals = report.tolerance !== null;
  return [
    String.raw`\paragraph{The method.}`,
    ...(family === "peer" ? [] : [`The ${familyNames[family]} method is written as a peer two-step method.`]),
    "A step of size $h$ finds the stages $Y_m$, with their derivatives $F_m$,",
    `for which $Y_m - hGF_m$ equals $BY_{m-1}${hasA ? " + hAF_{m-1}" : ""}$.`,
    `The stability matrix $M(z)$ is $(I - zG)^{-1}${hasA ? "(B + zA)" : "B"}$.`,
    ...(approximated ? ["Entries outside the field of square roots were first evaluated to 40 digits."] : []),
    `All that follows is about exactly these ${c ? "nodes and " : ""}coefficients:`,
    ...(c ? [latexDefinition("c", [c], inDecimals)] : []),
    latexDefinition("G", G, inDecimals),
    latexDefinition("B", B, inDecimals),
    ...(hasA ? [latexDefinition("A", A, inDecimals)] : []),
  ];
}

/** What becomes of a statement about the digits typed when their rounding is undone. */
function caveatsForTyped({ typed, restored }: Report): string[] {
  const lacks = [
    ...(restored?.aStable === false ? ["A-stable"] : []),
    ...(restored?.zeroStable === false ? ["zero-stable"] : []),
  ];
  if (!restored || lacks.length === 0) {
    return typed.violation?.withinRounding ? [`The violation is ${mayBeRounding}.`] : [];
  }
  const verdict = `not ${lacks.join(" and not ")}`;
  return [
    `Undoing the rounding of the digits moves no matrix entry by more than $${latexDecimal(restored.distance)}$,`,
    `and gives a method that is ${typed.aStable ? String.raw`\textbf{${verdict}}` : verdict}.`,
  ];
}

function roundingSentences(report: Report): string[] {
  const { verdict, typed, restored } = report;
  if (verdict !== "a-stable-within-rounding" || !restored) return caveatsForTyped(report);
  return [
    "It was restored from rounded coefficients, and none of its matrix entries differs from those",
    `by more than $${latexDecimal(restored.distance)}$.`,
    typed.aStable === false
      ? "The rounded coefficients themselves, taken literally, do not give an A-stable method."
      : "Whether the rounded coefficients themselves give an A-stable method was not decided.",
    "Nothing is claimed about other methods within that distance.",
  ];
}

function statementPart(report: Report): string[] {
  const { aStable, lStable, zeroStable, order, angle, radiusAtInfinity } = subjectOf(report);
  const lines = [String.raw`\paragraph{Statement.}`];
  if (aStable === null) {
    lines.push(
      "Whether this method is A-stable was not decided, because a limit on time or size was reached.",
    );
  } else if (aStable) {
    lines.push(
      "This method is A-stable: $M(z)$ exists and has spectral radius below 1 in the open left half-plane.",
    );
  } else {
    lines.push("This method is not A-stable.");
  }
  if (zeroStable === false) {
    lines.push(
      lacksZeroStability(report)
        ? String.raw`\textbf{It is not zero-stable}: the powers of $B$ are unbounded, so it does not converge.`
        : "Taken literally, the rounded coefficients do not give a zero-stable method either.",
    );
  }
  if (zeroStable) lines.push("It is zero-stable.");
  if (aStable && lStable !== null) lines.push(`It is ${lStable ? "" : "not "}L-stable.`);
  if (aStable && lStable === false && radiusAtInfinity) {
    lines.push(`At infinity, the spectral radius tends to about $${latexDecimal(radiusAtInfinity)}$.`);
  }
  if (order !== null && order >= 0 && report.reading.family === "peer") {
    lines.push(`All stages satisfy the order conditions up to degree ${Number(order)}.`);
  }
  if (angle && !aStable) {
    const [lower, upper] = [angle.lower, angle.upper].map(latexDecimal);
    lines.push(String.raw`Its A($\alpha$) angle lies between ${`$${lower}$ and $${upper}$`} degrees.`);
  }
  return [...lines, ...roundingSentences(report)];
}

function certificateProof(certificate: AnyCertificate, { method }: Analysis): string[] {
  const depth = Number(certificate.depth);
  const explicitPart = hasExplicitPart(method);
  const form =
    depth === 1
      ? [
          "The test matrix is the symmetric matrix of the quadratic form",
          `$2(Gx${explicitPart ? " + Ay" : ""})^T Z (x - By) + y^T W y - x^T W x$ in $(x, y)$.`,
        ]
      : [
          `Take ${depth} steps together. For vectors $y_0, \\dots, y_{${depth}}$, newest first, and $k$ from 1 to ${depth},`,
          `let $u$ stack the $Gy_{k-1}${explicitPart ? " + Ay_k" : ""}$, $v$ the $y_{k-1} - By_k$,`,
          "$x$ the $y_{k-1}$ and $y$ the $y_k$.",
          "The test matrix is the symmetric matrix of the quadratic form $2u^T Z v + y^T W y - x^T W x$.",
        ];
  const [u, v, vectors] =
    depth === 1
      ? [`Gx${explicitPart ? " + Ay" : ""}`, "x - By", "$(x, y)$"]
      : ["u", "v", `$(y_0, \\dots, y_{${depth}})$`];
  const subspace = [
    String.raw`In steps of the method on the test equation, $${v}$ is $z$ times $${u}$. So they lie in the subspace $\mathcal{S}$`,
    `of those ${vectors} for which $${v}$ is a value that $${u}$ can take, and the form is needed only there.`,
  ];
  const where = certificate.restricted ? String.raw` on $\mathcal{S}$, where it is` : ",";
  return [
    "Take the weights",
    latexDefinition("Z", certificate.Z),
    latexDefinition("W", certificate.W),
    ...form,
    ...(certificate.restricted ? subspace : []),
    "Elimination in exact arithmetic shows that $Z$ is positive definite,",
    `that $W$ is positive ${certificate.normBound ? "" : "semi"}definite,`,
    `and that the test matrix is positive semidefinite${where} of rank ${Number(certificate.rank)}.`,
    "So $M(z)$ exists in the open left half-plane. An eigenvalue of modulus at least 1 there would be",
    "an eigenvalue of $M(-1)$ too, and an exact Schur--Cohn test shows that there is none.",
    "The criterion extends that of B.~A. Schmitt, arXiv:1506.05738.",
  ];
}

function dahlquistPart({ dahlquistMatrix }: Analysis): string[] {
  if (!dahlquistMatrix) return [];
  // Set as a matrix, it would be read back as a table of coefficients that took no part.
  const rows = dahlquistMatrix.map((row) => row.map((entry) => `$${inlineNumber(entry)}$`).join(", "));
  return [
    String.raw`\paragraph{Dahlquist's G-matrix.}`,
    String.raw`With $\alpha_k$ scaled to 1, all real values satisfy`,
    String.raw`\[ \Bigl(\sum_j \alpha_j y_{n+j}\Bigr)\Bigl(\sum_j \beta_j y_{n+j}\Bigr)`,
    String.raw`  \ge q(y_{n+k}, \dots, y_{n+1}) - q(y_{n+k-1}, \dots, y_n), \]`,
    "where $q$ is the quadratic form of the matrix with these rows:",
    String.raw`\begin{flushleft}`,
    rows.join(" \\\\\n"),
    String.raw`\end{flushleft}`,
  ];
}

export function witnessProof(witness: Witness): string[] {
  const point = `Let $z$ have the real part $${inlineNumber(witness.re)}$ and the imaginary part $${inlineNumber(witness.im)}$.`;
  if (witness.kind === "point") {
    return [
      point,
      "An exact Schur--Cohn test shows that $M(z)$, if it exists, has spectral radius at least 1.",
    ];
  }
  return [
    point,
    String.raw`Exact evaluation of the polynomial $\det(I - zG)$ and its derivative shows that it has a zero`,
    `within $${inlineNumber(witness.radius)}$ of $z$. That zero lies in the open left half-plane,`,
    "and the stability matrix does not exist there.",
  ];
}

const decisionProof = [
  "The exact decision procedure of peerstab shows that $M(z)$ exists in the open left half-plane,",
  "that $M(-1)$ has spectral radius below 1, and that the spectral radius is at most 1 wherever $M(z)$ exists",
  "on the imaginary axis. The maximum principle gives the claim.",
];

function proofOf(analysis: Analysis): string[] {
  const certificate = certificateOf(analysis);
  if (certificate) return certificateProof(certificate, analysis);
  if (analysis.witness) return witnessProof(analysis.witness);
  if (!analysis.aStable) return [];
  return [...(analysis.schurChain ? chainProof(analysis.schurChain) : decisionProof), recheckable];
}

function reportParts(report: Report): string[][] {
  const subject = subjectOf(report);
  const proof = proofOf(subject);
  const heading = String.raw`\paragraph{Proof ${subject.aStable ? "of" : "against"} A-stability.}`;
  const rejected = certificateOf(subject) && report.typed.weights?.accepted === false;
  if (rejected) proof.push("These weights are not those of the input, which fail the exact check as typed.");
  return [
    methodPart(report),
    statementPart(report),
    classicalPart(subject, report.reading.family),
    proof.length > 0 ? [heading, ...proof] : [],
    dahlquistPart(subject),
    stepRatioPart(report),
  ].filter((lines) => lines.length > 0);
}

/** A document with the method or family that the verdict speaks of, what is proven about it, and the proof. */
export function exportLatex(report: Report | Range): string {
  const parts = [verdictPart(report), ...(isRange(report) ? rangeParts(report) : reportParts(report))];
  const opening = `% Verdict: ${asciiText(verdictLine(report))}\n${preamble}`;
  return [opening, ...parts.map((lines) => lines.join("\n")), "\\end{document}\n"].join("\n\n");
}
