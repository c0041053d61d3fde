// A re-check script in any language: the data of a report, and the checks to run on them. What follows from
// the checks is for the script to find. The three libraries follow the same algorithm line by line.
import { decimalParts, termsOf, writeSum } from "../exact.js";
import { familyNames, firstLine, subjectOf } from "../subject.js";
import type { Analysis, Exact, ExactMatrix, Report } from "../types/report.js";
import { fingerprintOf, remarksOn } from "./remarks.js";
import { asciiText } from "./spelling.js";

export interface Language {
  /** How to run the script. */
  howToRun: string;
  /** From one line of ASCII, which may hold anything. */
  comment(line: string): string;
  /** Defines checkCertificate, checkWitness and checkDistance, which each return a fact, and conclude. */
  library: string;
  sqrt(radicand: bigint): string;
  number(expression: string): string;
  list(items: string[]): string;
  define(name: string, value: string): string;
  call(name: string, args: string[]): string;
  /** The statement for a call that a failed check ends. */
  run(call: string): string;
}

/** How a script's last line begins, unless a check fails. */
export const conclusions = {
  stable: "CONFIRMED: the method as typed is A-stable.",
  unstable: "CONFIRMED: the method as typed is not A-stable.",
  restored: (distance: string) =>
    `CONFIRMED: the restored method, at most ${distance} from the one typed, is A-stable, which says nothing about other methods as close.`,
  open: "NOT RE-CHECKED: no check establishes the verdict.",
};

/** All three languages escape a quote and a backslash as JSON does. */
const string = (text: string) => JSON.stringify(asciiText(text));

function whyUnproven(report: Report): string[] {
  const { aStable, certificate } = subjectOf(report);
  if (report.verdict === "undecided") return ["peerstab reached a limit and gave none."];
  return aStable && !certificate
    ? ["It rests on the exact decision of peerstab, without a certificate."]
    : [];
}

function introduction(report: Report, language: Language): string[] {
  const { family } = report.reading;
  const fingerprint = fingerprintOf(report);
  return [
    `peerstab's verdict: ${firstLine(report)}`,
    ...whyUnproven(report).map((reason) => `${conclusions.open} ${reason}`),
    ...remarksOn(report),
    ...(fingerprint ? [`The method as typed has the fingerprint ${fingerprint}.`] : []),
    "",
    "A re-check of that verdict, from first principles and in exact arithmetic.",
    language.howToRun,
    "",
    "The method is Y_m - h G F_m = B Y_(m-1) + h A F_(m-1), and M(z) = (I - zG)^-1 (B + zA).",
    "It is A-stable if M(z) exists and has spectral radius below 1 wherever Re z < 0.",
    "Please compare the coefficients at the end of this file with those that you meant to check.",
    ...(family === "peer" ? [] : [`They are the peer form of the ${familyNames[family]} method given.`]),
  ];
}

export function writeScript(report: Report, language: Language): string {
  const number = (value: Exact) =>
    language.number(
      writeSum(termsOf(value), ({ numerator, denominator, radicand }) => {
        const rational = denominator === 1n ? `${numerator}` : `${numerator}/${denominator}`;
        return radicand === 1n ? rational : `${rational}*${language.sqrt(radicand)}`;
      }),
    );
  const column = (items: string[]) =>
    language.list(items.map((item) => `\n    ${item}`)).replaceAll(" \n", "\n");
  const data: string[] = [];
  const checks: string[] = [];
  const define = (name: string, value: string) => (data.push(language.define(name, value)), name);
  const matrix = (name: string, rows: ExactMatrix) =>
    define(name, column(rows.map((row) => language.list(row.map(number)))));

  function addAnalysis(label: "typed" | "restored", { method, certificate, witness }: Analysis): string {
    data.push("", language.comment(label === "typed" ? "The method as typed" : "The restored method"));
    define(
      label,
      language.list((["G", "B", "A"] as const).map((name) => matrix(label + name, method[name]))),
    );
    const check = (name: string, ...args: string[]) =>
      checks.push(language.call(name, [string(label), label, ...args]));
    if (certificate) {
      const [Z, W] = (["Z", "W"] as const).map((name) => matrix(label + name, certificate[name]));
      check("checkCertificate", Z, W, `${BigInt(certificate.rank)}`);
    }
    if (witness) {
      const radius = "radius" in witness ? witness.radius : "0";
      check("checkWitness", string(witness.kind), ...[witness.re, witness.im, radius].map(number));
    }
    return label;
  }

  const typed = addAnalysis("typed", report.typed);
  let [restored, distance] = [language.list([]), "0"];
  if (report.restored) {
    const { digits, exponent } = decimalParts(report.restored.distance);
    const bound = language.number(`${digits}${exponent < 0 ? "/" : "*"}10^${Math.abs(exponent)}`);
    [restored, distance] = [addAnalysis("restored", report.restored), define("distance", bound)];
    checks.push(language.call("checkDistance", [typed, restored, distance]));
  }

  data.push("", language.comment("What peerstab says. Only the verdict is re-checked."));
  const verdict = define("verdict", string(report.verdict));
  const remarks = define("remarks", column([...whyUnproven(report), ...remarksOn(report)].map(string)));
  return [
    ...introduction(report, language).map((line) => language.comment(asciiText(line))),
    language.library,
    ...data,
    language.run(language.call("conclude", [verdict, remarks, typed, restored, distance, column(checks)])),
    "",
  ].join("\n");
}
