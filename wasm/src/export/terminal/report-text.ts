// A report for people: the verdict, then what was read, then the proof.
import { type AnyCertificate, certificateOf, hasExplicitPart, hasRoundedDigits } from "../../report/facts.js";
import { figuresOf, figureTerms } from "../../report/figures.js";
import {
  angleText,
  familyNames,
  mayBeRounding,
  onSubspace,
  orderInWords,
  recheckable,
  whyNoWeights,
} from "../../report/phrases.js";
import type { Analysis, Certificate, Reading, Report, Witness } from "../../types/report.js";
import { exactly, indent, matrixLines, type MatrixStyle, paragraph } from "./layout.js";
import { chainLines, classicalLines } from "./polynomial-lines.js";
import { stepRatioLines } from "./step-ratio-lines.js";
import { verdictBlocks } from "./verdict-text.js";

const shorten = (text: string) => (text.length > 80 ? `${text.slice(0, 77)}...` : text);
const answer = (value: boolean | null) => (value === null ? "not decided" : value ? "yes" : "no");

/** Another family's coefficients, which its peer form hides. */
function familyLines({ family, coefficients }: Reading, style: MatrixStyle): string[] {
  if (family === "peer") return [];
  return coefficients.flatMap(({ name, value }) =>
    matrixLines(name, value[0].length === 1 && family !== "general-linear" ? [value.flat()] : value, style),
  );
}

function readingLines({ reading, fingerprint }: Report, style: MatrixStyle): string[] {
  const renamed = reading.roles.filter(({ name, role }) => name !== role);
  const skipped = style.full ? reading.skipped : reading.skipped.slice(0, 10);
  const more = reading.skipped.length - skipped.length;
  return [
    `A ${familyNames[reading.family]} method; notation: ${reading.notation}.`,
    `Fingerprint: ${fingerprint}`,
    ...renamed.map(({ name, role, line }) =>
      role ? `${name} (line ${line}) was taken for ${role}.` : `${name} (line ${line}) is no coefficient.`,
    ),
    ...(reading.derivedB ? ["B was not given: it follows from the conditions for order s-1."] : []),
    ...reading.notes.flatMap(paragraph),
    ...skipped.map(({ line, text }) => `Skipped line ${line}: ${shorten(text)}`),
    ...(more > 0 ? [`Skipped ${more} more; --full lists them.`] : []),
    ...familyLines(reading, style),
  ];
}

function methodLines({ method }: Analysis, style: MatrixStyle): string[] {
  return [
    ...(method.c ? matrixLines("c", [method.c], style) : []),
    ...matrixLines("G", method.G, style),
    ...matrixLines("B", method.B, style),
    ...(hasExplicitPart(method) ? matrixLines("A", method.A, style) : []),
  ];
}

function classicalOrderLines(analysis: Analysis, report: Report): string[] {
  const { classicalOrder, stageOrder } = analysis;
  const within = hasRoundedDigits(report) ? " (within the digits)" : "";
  return [
    ...(classicalOrder === null ? [] : [`Classical order: ${orderInWords(classicalOrder, report)}${within}`]),
    ...(stageOrder === null ? [] : [`Stage order: ${stageOrder}${within}`]),
  ];
}

function lStabilityText({ lStable, radiusAtInfinity }: Analysis, { restored }: Report): string {
  if (lStable !== false) return answer(lStable);
  const radius = radiusAtInfinity === null ? "" : ` (spectral radius ${radiusAtInfinity} at infinity)`;
  return restored?.lStable ? `only once restored, not as typed${radius}` : `no${radius}`;
}

function propertyLines(analysis: Analysis, report: Report): string[] {
  const { method, order, angle, shape } = analysis;
  const lines = [
    ...(report.reading.family === "peer" ? [`Stages: ${method.G.length} (${shape.replace("-", " ")})`] : []),
    ...classicalOrderLines(analysis, report),
    ...(order === null ? [] : [`Order: ${order < 0 ? "none, since a row of B does not sum to 1" : order}`]),
    `A-stable: ${answer(analysis.aStable)}`,
    `L-stable: ${lStabilityText(analysis, report)}`,
    `Zero-stable: ${answer(analysis.zeroStable)}`,
  ];
  if (angle) lines.push(`A(α) angle, proven: ${angleText(angle)}`);
  if (analysis.limit) lines.push(...paragraph(`Cut short: ${analysis.limit}.`));
  return lines;
}

function figureLines({ figures }: Analysis, report: Report): string[] {
  if (!figures || figures !== figuresOf(report)) return [];
  const lines = figureTerms(figures.degree).flatMap(([name, title, meaning]) =>
    figures[name] === null ? [] : [`${title}: ${figures[name]} (${meaning})`],
  );
  return ["Figures, estimated:", ...indent(lines)];
}

const weightSources: Record<Certificate["source"], string> = {
  given: "the weights given",
  repaired: "the rounded weights given, repaired",
  search: "weights found by the search",
  report: "the weights of the stored report",
};

function certificateLines(certificate: AnyCertificate, full: boolean): string[] {
  const { depth, rank, kernel, restricted } = certificate;
  const size = rank + kernel.length;
  const semidefinite = restricted
    ? `is positive semidefinite${onSubspace}, with rank ${rank} of ${size} there`
    : `of size ${size} is positive semidefinite with rank ${rank}`;
  const norm = depth === 1 ? "the norm that W defines" : `the norm that W defines on ${depth} steps together`;
  return [
    ...paragraph(
      `Certificate of depth ${depth}, from ${weightSources[certificate.source]}. In exact arithmetic: ` +
        `Z is positive definite, W is positive ${certificate.normBound ? "" : "semi"}definite, the test ` +
        `matrix ${semidefinite}, and M(-1) has spectral radius below 1.` +
        (certificate.normBound ? ` For Re z < 0, no step increases ${norm}.` : "") +
        (certificate.algebraicallyStable ? " The method is algebraically stable." : ""),
    ),
    ...matrixLines("Z", certificate.Z, { full }),
    ...matrixLines("W", certificate.W, { full }),
    ...(kernel.length > 0
      ? [`A basis of the kernel${restricted ? " in that subspace" : ""}, one vector a row:`]
      : []),
    ...(kernel.length > 0 ? matrixLines("K", kernel, { full }) : []),
  ];
}

function complex(re: string, im: string): string {
  if (im === "0") return re;
  const size = im.replace(/^-/, "");
  const imaginary = size.includes("/") ? `(${size})i` : `${size}i`;
  if (re === "0") return size === im ? imaginary : `-${imaginary}`;
  return `${re} ${size === im ? "+" : "-"} ${imaginary}`;
}

function witnessText(witness: Witness): string {
  const z = `z = ${complex(exactly(witness.re), exactly(witness.im))}`;
  if (witness.kind === "point") return `at ${z}, M(z) has spectral radius at least 1 or does not exist`;
  const place = witness.radius === "0" ? `at ${z}` : `within ${exactly(witness.radius)} of ${z}`;
  return `I - zG is singular ${place}, in the open left half-plane`;
}

function refutationLines({ witness, violation }: Analysis): string[] {
  if (!witness) return [];
  const lines = paragraph(`Witness, checked exactly: ${witnessText(witness)}.`);
  if (!violation?.excess || violation.excess === "0") return lines;
  const { excess, re, im, withinRounding } = violation;
  const place = re === null || im === null ? "at infinity" : `near z = ${complex(re, im)}`;
  const excuse = withinRounding ? ` That is ${mayBeRounding}.` : "";
  return [
    ...lines,
    ...paragraph(
      `Largest violation, estimated: the spectral radius exceeds 1 by ${excess} ${place}.${excuse}`,
    ),
  ];
}

function rejectionLines({ weights }: Analysis, full: boolean): string[] {
  if (!weights || weights.accepted) return [];
  return [
    ...paragraph(`The weights given are rejected. ${weights.reason}`),
    ...(weights.vector ? matrixLines("x", [weights.vector], { full }) : []),
    ...(weights.value && full ? [`The exact value of the form at x: ${weights.value}`] : []),
  ];
}

function dahlquistLines({ dahlquistMatrix }: Analysis, full: boolean): string[] {
  if (!dahlquistMatrix) return [];
  return [
    "Dahlquist's G-matrix. With α_k = 1 and its quadratic form q, for all real values,",
    "(Σ α_j y_{n+j})(Σ β_j y_{n+j}) ≥ q(y_{n+k}, .., y_{n+1}) - q(y_{n+k-1}, .., y_n).",
    ...matrixLines("G_Dahlquist", dahlquistMatrix, { full }),
  ];
}

function proofLines(analysis: Analysis, full: boolean): string[] {
  const { aStable, schurChain, certificateNote } = analysis;
  const certificate = certificateOf(analysis);
  if (certificate) return certificateLines(certificate, full);
  if (!aStable) return refutationLines(analysis);
  return [
    ...(schurChain ? chainLines(schurChain, full) : ["Proven by the exact decision."]),
    recheckable,
    ...(certificateNote ? paragraph(whyNoWeights(certificateNote)) : []),
  ];
}

function algebraicLines(analysis: Analysis, full: boolean): string[] {
  if (!analysis.algebraicStability || certificateOf(analysis)?.algebraicallyStable) return [];
  const { note, certificate } = analysis.algebraicStability;
  return [
    ...paragraph(note),
    ...(certificate ? certificateLines({ ...certificate, restricted: false }, full) : []),
  ];
}

export function describeReport(report: Report, full: boolean): string {
  const { typed, restored, reading } = report;
  const style = { full, inDecimals: report.tolerance !== null };
  const section = (title: string, ...blocks: string[][]) => [
    title,
    ...indent(blocks.filter((block) => block.length > 0).flatMap((block, i) => (i ? ["", ...block] : block))),
  ];
  const analysis = (of: Analysis) => [
    methodLines(of, style),
    propertyLines(of, report),
    figureLines(of, report),
    classicalLines(of, reading.family, full),
    rejectionLines(of, full),
    proofLines(of, full),
    dahlquistLines(of, full),
    algebraicLines(of, full),
    stepRatioLines(of, report, full),
  ];
  const form = reading.family === "peer" ? "" : ", in peer form";

  const parts = verdictBlocks(report).filter((lines) => lines.length > 0);
  parts.push(section("How the input was read", readingLines(report, style)));
  parts.push(section(`The method${restored ? " as typed" : ""}${form}`, ...analysis(typed)));
  if (restored) {
    const moved = `No entry of G, B or A moved by more than ${restored.distance}. What follows is proven for this exact method, not for every method that close.`;
    const steps = [...restored.steps, moved].flatMap(paragraph);
    parts.push(section(`The restored method${form}`, steps, ...analysis(restored)));
  }
  if (parts.flat().some((line) => /^ *\S+ ≈ /.test(line)))
    parts.push(["≈ marks what is rounded here to fit the screen. --full and --json give the exact numbers."]);
  return parts.map((lines) => lines.join("\n")).join("\n\n");
}
