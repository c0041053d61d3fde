// What a re-check script claims, in any language. The three libraries follow the same algorithm line by line.
import { decimalParts, termsOf, writeSum } from "../exact.js";
import { familyNames, lacksZeroStability, subjectOf } from "../subject.js";
import type { Analysis, Exact, ExactMatrix, Report } from "../types/report.js";

export interface Language {
  /** How to run the script. */
  howToRun: string;
  comment(line: string): string;
  /** Defines checkCertificate, checkPoint, checkPole and checkDistance. */
  library: string;
  sqrt(radicand: bigint): string;
  number(expression: string): string;
  list(items: string[]): string;
  /** From a list of lists. */
  matrix(rows: string): string;
  define(name: string, value: string): string;
  call(name: string, args: string[]): string;
  /** Runs the checks, and prints the conclusion only if all of them pass. */
  conclude(checks: string[], conclusion: string, confirmed: boolean): string;
}

const introduction = (language: Language) => [
  "A re-check of a verdict of peerstab, from first principles and in exact arithmetic.",
  language.howToRun,
  "",
  "The method is Y_m - h G F_m = B Y_(m-1) + h A F_(m-1), and M(z) = (I - zG)^-1 (B + zA).",
  "It is A-stable if M(z) exists and has spectral radius below 1 wherever Re z < 0.",
  "Please compare the coefficients at the end of this file with those that you meant to check.",
];

function conclusionOf(report: Report): { text: string; confirmed: boolean } {
  const { certificate, witness } = subjectOf(report);
  const confirmed = (text: string) => ({
    text: `CONFIRMED: ${text}.${lacksZeroStability(report) ? " WARNING: peerstab found that it is NOT ZERO-STABLE." : ""}`,
    confirmed: true,
  });
  const open = (text: string) => ({ text: `NOT RE-CHECKED: ${text}.`, confirmed: false });
  if (report.verdict === "undecided") return open("peerstab reached a limit and gave no verdict");
  if (report.verdict === "not-a-stable") {
    return witness ? confirmed("the method as typed is not A-stable") : open("the report has no witness");
  }
  if (!certificate) {
    return open("the verdict rests on the exact decision of peerstab, and there is no certificate to check");
  }
  return confirmed(
    report.verdict === "a-stable"
      ? "the method as typed is A-stable"
      : "the restored method is A-stable, which says nothing about other methods as close to the one typed",
  );
}

export function writeScript(report: Report, language: Language): string {
  const number = (value: Exact) =>
    language.number(
      writeSum(termsOf(value), ({ numerator, denominator, radicand }) => {
        const rational = denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
        return radicand === 1n ? rational : `${rational}*${language.sqrt(radicand)}`;
      }),
    );
  const data: string[] = [];
  const checks: string[] = [];
  const define = (name: string, rows: ExactMatrix) => {
    const lines = rows.map((row) => `\n    ${language.list(row.map(number))}`);
    data.push(language.define(name, language.matrix(language.list(lines).replaceAll(" \n", "\n"))));
    return name;
  };

  function addAnalysis(label: "typed" | "restored", { method, certificate, witness }: Analysis): string {
    data.push("", language.comment(label === "typed" ? "The method as typed" : "The restored method"));
    const [G, B, A] = (["G", "B", "A"] as const).map((name) => define(label + name, method[name]));
    const check = (name: string, ...args: string[]) =>
      checks.push(language.call(name, [`"${label}"`, ...args]));
    if (certificate) {
      const [Z, W] = (["Z", "W"] as const).map((name) => define(label + name, certificate[name]));
      check("checkCertificate", G, B, A, Z, W, `${Number(certificate.rank)}`);
    }
    if (witness?.kind === "point") check("checkPoint", G, B, A, number(witness.re), number(witness.im));
    if (witness?.kind === "pole") {
      check("checkPole", G, number(witness.re), number(witness.im), number(witness.radius));
    }
    return language.list([G, B, A]);
  }

  const typed = addAnalysis("typed", report.typed);
  if (report.restored) {
    const restored = addAnalysis("restored", report.restored);
    const { digits, exponent } = decimalParts(report.restored.distance);
    const bound = language.number(`${digits}${exponent < 0 ? "/" : "*"}10^${Math.abs(exponent)}`);
    checks.push(language.call("checkDistance", [typed, restored, bound]));
  }

  const { family, approximated } = report.reading;
  const conclusion = conclusionOf(report);
  const notes = introduction(language);
  if (family !== "peer") notes.push(`They are the peer form of the ${familyNames[family]} method given.`);
  if (approximated)
    notes.push("Entries outside the field of square roots were replaced by their first 40 digits.");
  if (!conclusion.confirmed) notes.push("", conclusion.text);
  const ending = language.conclude(checks, conclusion.text, conclusion.confirmed);
  return [...notes.map(language.comment), language.library, ...data, "", ending, ""].join("\n");
}
