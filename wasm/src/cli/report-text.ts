// A report for people: the verdict, then what was read, then the proof.
import { asTypedDecimal } from "../exact.js";
import type { Analysis, Certificate, ExactMatrix, Reading, Report, Verdict } from "../types/report.js";
import { familyNames, subjectOf } from "../subject.js";
import { indent, matrixLines, paragraph } from "./layout.js";

const verdictNames: Record<Verdict, string> = {
  "a-stable": "A-stable",
  "a-stable-within-rounding": "A-stable within rounding",
  "not-a-stable": "not A-stable",
  undecided: "undecided",
};

export function headline(report: Report): string {
  const { zeroStable, angle } = subjectOf(report);
  const parts = [verdictNames[report.verdict]];
  if (zeroStable === false) parts.push("NOT ZERO-STABLE");
  if (angle) parts.push(`α in [${angle.lower}°, ${angle.upper}°]`);
  if (report.discrepancies?.length) parts.push("THE STORED REPORT DOES NOT HOLD");
  return parts.join(", ");
}

const shorten = (text: string) => (text.length > 80 ? `${text.slice(0, 77)}...` : text);
const answer = (value: boolean | null) => (value === null ? "not decided" : value ? "yes" : "no");

function readingLines(reading: Reading, full: boolean): string[] {
  const renamed = reading.roles.filter(({ name, role }) => name !== role);
  const skipped = full ? reading.skipped : reading.skipped.slice(0, 10);
  const more = reading.skipped.length - skipped.length;
  return [
    `A ${familyNames[reading.family]} method; notation: ${reading.notation}.`,
    ...renamed.map(({ name, role, line }) =>
      role ? `${name} (line ${line}) was taken for ${role}.` : `${name} (line ${line}) is no coefficient.`,
    ),
    ...reading.notes.flatMap(paragraph),
    ...skipped.map(({ line, text }) => `Skipped line ${line}: ${shorten(text)}`),
    ...(more > 0 ? [`Skipped ${more} more; --full lists them.`] : []),
  ];
}

function methodLines({ method }: Analysis, inDecimals: boolean, full: boolean): string[] {
  const show = (name: string, rows: ExactMatrix) =>
    matrixLines(name, inDecimals ? rows.map((row) => row.map((x) => asTypedDecimal(x) ?? x)) : rows, full);
  return [
    ...(method.c ? show("c", [method.c]) : []),
    ...show("G", method.G),
    ...show("B", method.B),
    ...(method.A.flat().some((x) => x !== "0") ? show("A", method.A) : []),
  ];
}

function propertyLines(analysis: Analysis): string[] {
  const { method, order, angle } = analysis;
  const lines = [
    `Stages: ${method.G.length} (${analysis.shape.replace("-", " ")})`,
    ...(order === null ? [] : [`Order: ${order < 0 ? "none, since a row of B does not sum to 1" : order}`]),
    ...analysis.orderDefects.map(
      ({ row, degree, residual }) =>
        `  Row ${row} misses the condition of degree ${degree} by ${shorten(asTypedDecimal(residual) ?? residual)}`,
    ),
    `A-stable: ${answer(analysis.aStable)}`,
    `L-stable: ${answer(analysis.lStable)}`,
    `Zero-stable: ${answer(analysis.zeroStable)}`,
  ];
  if (angle) lines.push(`A(α) angle: from ${angle.lower}° to ${angle.upper}°, proven`);
  if (analysis.limit) lines.push(...paragraph(`Cut short: ${analysis.limit}`));
  return lines;
}

const weightSources: Record<Certificate["source"], string> = {
  given: "the weights given",
  repaired: "the rounded weights given, repaired",
  search: "weights found by the search",
  report: "the weights of the stored report",
};

function certificateLines(certificate: Certificate, full: boolean): string[] {
  const { depth, rank, kernel } = certificate;
  const steps = depth === 1 ? "One step never grows" : `${depth} stacked steps never grow`;
  return [
    ...paragraph(
      `Certificate of depth ${depth}, from ${weightSources[certificate.source]}. In exact arithmetic: ` +
        `Z is positive definite, W is positive ${certificate.normBound ? "" : "semi"}definite, the test ` +
        `matrix is positive semidefinite with rank ${rank} of ${rank + kernel.length}, and M(-1) has ` +
        `spectral radius below 1.` +
        (certificate.normBound ? ` ${steps} in the norm of W on the left half-plane.` : "") +
        (certificate.algebraicallyStable ? " The method is algebraically stable." : ""),
    ),
    ...matrixLines("Z", certificate.Z, full),
    ...matrixLines("W", certificate.W, full),
    ...(kernel.length > 0 ? ["A basis of the kernel, one vector a row:"] : []),
    ...(kernel.length > 0 ? matrixLines("K", kernel, full) : []),
  ];
}

const complex = (re: string, im: string) =>
  im === "0" ? re : `${re} ${im.startsWith("-") ? "-" : "+"} ${im.replace(/^-/, "")} i`;

function refutationLines({ witness, violation }: Analysis): string[] {
  if (!witness) return [];
  const z = complex(witness.re, witness.im);
  let text =
    witness.kind === "point"
      ? `Witness: at z = ${z}, M(z) has spectral radius at least 1 or does not exist.`
      : `Witness: I - zG is singular within ${witness.radius} of z = ${z}, in the open left half-plane.`;
  if (violation?.excess) {
    const { re, im } = violation;
    const place = re === null || im === null ? "at infinity" : `near z = ${complex(re, im)}`;
    text += ` The largest violation, a numerical estimate: the spectral radius exceeds 1 by ${violation.excess} ${place}.`;
  }
  if (violation?.withinRounding)
    text += " That is small enough to come from the rounding of the digits given.";
  return paragraph(text);
}

function proofLines(analysis: Analysis, full: boolean): string[] {
  const { weights, certificate, certificateNote, algebraicStability } = analysis;
  const lines: string[] = [];
  if (weights && !weights.accepted) {
    lines.push(...paragraph(`The weights given are rejected. ${weights.reason}`));
    if (weights.vector) lines.push(...indent(matrixLines("x", [weights.vector], full)));
    if (weights.value) lines.push(`  The form at x: ${full ? weights.value : shorten(weights.value)}`);
  }
  if (certificate) {
    lines.push(...certificateLines(certificate, full));
  } else if (analysis.aStable) {
    lines.push(
      ...paragraph(`Proven by the exact decision, without a certificate. ${certificateNote ?? ""}`.trim()),
    );
  }
  lines.push(...refutationLines(analysis));
  if (algebraicStability) {
    lines.push(...paragraph(`Algebraic stability: ${algebraicStability.note}`));
    if (algebraicStability.certificate) lines.push(...certificateLines(algebraicStability.certificate, full));
  }
  return lines;
}

export function describeReport(report: Report, full: boolean): string {
  const { typed, restored, discrepancies } = report;
  const section = (title: string, ...blocks: string[][]) => [
    title,
    ...indent(blocks.filter((block) => block.length > 0).flatMap((block, i) => (i ? ["", ...block] : block))),
  ];
  const analysis = (of: Analysis) => [
    methodLines(of, of === typed && report.tolerance !== null, full),
    propertyLines(of),
    proofLines(of, full),
  ];

  const parts = [paragraph(report.summary), ...report.warnings.map((text) => paragraph(`WARNING: ${text}`))];
  if (discrepancies?.length === 0) parts.push(["The input is a stored report, and its claims hold."]);
  if (discrepancies?.length) {
    parts.push(section("Claims of the stored report that do not hold", discrepancies.flatMap(paragraph)));
  }
  parts.push(section("How the input was read", readingLines(report.reading, full)));
  parts.push(section(restored ? "The method as typed" : "The method", ...analysis(typed)));
  if (restored) {
    const moved = `No entry of G, B or A moved by more than ${restored.distance}. What follows is proven for this exact method, not for every method that close.`;
    parts.push(
      section("The restored method", [...restored.steps, moved].flatMap(paragraph), ...analysis(restored)),
    );
  }
  return parts.map((lines) => lines.join("\n")).join("\n\n");
}
