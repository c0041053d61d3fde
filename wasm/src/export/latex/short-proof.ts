// The proof under a paper's proposition. Its numbers are printed if they are short, and else left to the supplement.
import { type AnyCertificate, certificateOf, hasExplicitPart, subjectOf } from "../../report/facts.js";
import { onSubspace } from "../../report/phrases.js";
import type { Form, Method, Report, Weights } from "../../types/report.js";
import type { FormView, StructureRequest } from "../../types/structure.js";
import { displayed, fitsLine, type Table, triangle } from "./displays.js";
import { witnessProof } from "./document.js";

const most = { witnessCharacters: 120, weightRows: 6, weightDigits: 250 };

/** The paper's own criterion, which also defines the other forms of the weights. */
const isPlainCriterion = ({ depth, restricted }: AnyCertificate, method: Method) =>
  depth === 1 && !restricted && !hasExplicitPart(method);

/** Asks for the forms from which `proofLines` picks, if there is a choice. */
export function formsRequest(report: Report): StructureRequest | undefined {
  const { method } = report.typed;
  const certificate = certificateOf(report.typed);
  if (!certificate || !isPlainCriterion(certificate, method) || certificate.Z.length > most.weightRows)
    return undefined;
  return { method, weights: { Z: certificate.Z, W: certificate.W } };
}

const formWords: Record<Form, { accent: string; phrase: string }> = {
  original: { accent: "", phrase: "" },
  transformed: { accent: "\\hat ", phrase: ", in transformed form," },
  nordsieck: { accent: "\\tilde ", phrase: ", in Nordsieck form," },
};

interface PrintedWeights {
  form: Form;
  tables: Table[];
  digits: number;
}

function printed(form: Form, { Z, W }: Weights): PrintedWeights {
  const { accent } = formWords[form];
  const tables = [triangle(`${accent}Z`, Z), triangle(`${accent}W`, W)];
  const entries = tables.flatMap(({ cells }) => cells.flat());
  return { form, tables, digits: entries.join().replace(/\D/g, "").length };
}

/** In the form with the fewest digits; nothing if they are long even there. */
function shortWeights(certificate: AnyCertificate, forms: FormView[]): PrintedWeights | undefined {
  if (certificate.Z.length > most.weightRows) return undefined;
  const others = forms.flatMap(({ form, weights }) => (weights ? printed(form, weights) : []));
  return [printed("original", certificate), ...others]
    .filter(({ tables, digits }) => tables.every(fitsLine) && digits <= most.weightDigits)
    .sort((one, other) => one.digits - other.digits)[0];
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
  return [
    `Take${formWords[weights.form].phrase} the symmetric weights`,
    displayed(weights.tables),
    ...finding,
  ];
}

export function proofLines(report: Report, forms: FormView[]): string[] {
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
  if (Object.values(witness).join().length > most.witnessCharacters)
    return ["The supplement gives a point of the left half-plane at which the method is unstable."];
  return [
    `Let $M(z)$ be the stability matrix${report.reading.family === "peer" ? "" : " of the method in peer form"}.`,
    ...witnessProof(witness),
  ];
}
