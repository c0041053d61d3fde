// A re-check script in any language: the parts of the library that it needs, the data of a report, and the checks.
import { subjectOf } from "../../report/facts.js";
import { decimalParts, termsOf, writeSum } from "../../report/numbers.js";
import { familyNames, firstLine } from "../../report/phrases.js";
import type { Analysis, Exact, Report } from "../../types/report.js";
import { fingerprintOf, remarksOn } from "../remarks.js";
import { asciiText } from "../spelling.js";
import { conclusions, type Language } from "./language.js";
import { type Check, partsFor } from "./parts.js";
import { type Argument, claimsOf, omissionsOf, proofOf } from "./plan.js";
import { stepRatioRemarks } from "./step-ratios.js";

/** All three languages escape a quote and a backslash as JSON does. */
const string = (text: string) => JSON.stringify(asciiText(text));

const remarksOf = (report: Report) => [...remarksOn(report), ...stepRatioRemarks(report)];

function introduction(report: Report, language: Language): string[] {
  const { family } = report.reading;
  const fingerprint = fingerprintOf(report);
  return [
    `peerstab's verdict: ${firstLine(report)}`,
    ...(report.verdict === "undecided" ? [conclusions.open] : []),
    ...remarksOf(report),
    ...(fingerprint ? [`The method as typed has the fingerprint ${fingerprint}.`] : []),
    "",
    "A re-check of that verdict and of the claims at the end, from first principles and in exact arithmetic.",
    ...omissionsOf(report).map((omission) => `It does not re-check ${omission}.`),
    language.howToRun,
    "",
    "The method is Y_m - h G F_m = B Y_(m-1) + h A F_(m-1), and M(z) = (I - zG)^-1 (B + zA).",
    "It is A-stable if M(z) exists and has spectral radius below 1 wherever Re z < 0.",
    "Each check either ends the script, or returns a fact: a method, and what it has established about it.",
    "Please compare the coefficients at the end of this file with those that you meant to check.",
    ...(family === "peer" ? [] : [`They are the peer form of the ${familyNames[family]} method given.`]),
  ];
}

export function writeScript(report: Report, language: Language): string {
  const number = (value: Exact) =>
    language.number(
      writeSum(termsOf(value), ({ numerator, denominator, radicand }) => {
        const rational = denominator === "1" ? `${numerator}` : `${numerator}/${denominator}`;
        return radicand === "1" ? rational : `${rational}*${language.sqrt(radicand)}`;
      }),
    );
  const row = (values: Exact[]) => language.list(values.map(number));
  const column = (items: string[]) =>
    language.list(items.map((item) => `\n    ${item}`)).replaceAll(" \n", "\n");
  const data: string[] = [];
  const calls: { check: Check; args: string[] }[] = [];
  function define(name: string, value: string): string {
    const definition = language.define(name, value);
    // Several checks may take the same data.
    if (!data.includes(definition)) data.push(definition);
    return name;
  }
  const claims = claimsOf(report);

  function addAnalysis(label: "typed" | "restored", analysis: Analysis): string {
    function write(argument: Argument): string {
      if ("matrix" in argument) return define(label + argument.name, column(argument.matrix.map(row)));
      if ("vector" in argument) return define(label + argument.name, row(argument.vector));
      if ("list" in argument) return define(label + argument.name, language.list(argument.list.map(write)));
      if ("integer" in argument) return `${BigInt(argument.integer)}`;
      return "number" in argument ? number(argument.number) : string(argument.text);
    }
    data.push("", language.comment(label === "typed" ? "The method as typed" : "The restored method"));
    const matrices = (["G", "B", "A"] as const).map((name) => write({ name, matrix: analysis.method[name] }));
    define(label, language.list(matrices));
    const besides = analysis === subjectOf(report) ? claims.flatMap(({ step }) => step ?? []) : [];
    for (const { check, args } of [...proofOf(report, analysis), ...besides])
      calls.push({ check, args: [string(label), label, ...args.map(write)] });
    return label;
  }

  const typed = addAnalysis("typed", report.typed);
  let [restored, distance] = [language.list([]), "0"];
  if (report.restored) {
    const { digits, exponent } = decimalParts(report.restored.distance);
    const bound = language.number(`${digits}${exponent < 0 ? "/" : "*"}10^${Math.abs(exponent)}`);
    [restored, distance] = [addAnalysis("restored", report.restored), define("distance", bound)];
    calls.push({ check: "checkDistance", args: [typed, restored, distance] });
  }

  data.push("", language.comment("What peerstab says. The remarks are only repeated."));
  const said = [
    define("verdict", string(report.verdict)),
    define("claims", language.list(claims.map(({ statement }) => string(statement)))),
    define("remarks", column(remarksOf(report).map(string))),
  ];
  const facts = column(calls.map(({ check, args }) => language.call(check, args)));
  return [
    ...introduction(report, language).map((line) => language.comment(asciiText(line))),
    ...partsFor(calls.map(({ check }) => check)).map((part) => language.library[part]),
    ...data,
    language.run(language.call("conclude", [...said, typed, restored, distance, facts])),
    "",
  ].join("\n");
}
