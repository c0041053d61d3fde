// One HTML file that holds methods, their proofs and the script that checks them.
import type { InputOptions } from "../../input-options.js";
import { hasFlag } from "../../report/facts.js";
import { isRange } from "../../report/stretches.js";
import type { Range } from "../../types/range.js";
import type { CheckOptions, Report } from "../../types/report.js";
import { version } from "../../version.js";
import { fingerprintOf } from "../remarks.js";
import { claimLines, claimSlot, memberRemarks } from "./claim.js";
import { doiAddress } from "./doi.js";
import { attributes, escapeHtml, scriptJson } from "./escape.js";
import { inputAttributes } from "./snippet.js";
import { sectionId, summaryTable } from "./summary.js";
import { reportTables } from "./tables.js";

export interface SupplementMethod {
  name: string;
  /** The input as its author typed it. */
  text: string;
  /** What it takes to find the same method in that text again. */
  options?: InputOptions;
  report: Report | Range;
}

export interface Supplement {
  title: string;
  authors: string[];
  /** That of the paper. */
  doi?: string;
  methods: SupplementMethod[];
}

/** The text of peerstab.js and its hash, "sha384-..". */
export interface ElementScript {
  source: string;
  integrity: string;
}

export const defaultTitle = "Verification of A-stability";

/** A method's name from a comment in its first line. */
export function nameInComment(text: string): string | undefined {
  return /^\s*[#%]+[ \t]*([^\s#%].{0,119})$/m.exec(text.trimStart().split(/[\r\n]/, 1)[0])?.[1].trim();
}

/** The first comment of a text with several methods speaks of none in particular. */
export function suggestedHeading(text: string, report?: Report | Range): string | undefined {
  const isOneOfSeveral = report && (isRange(report) || report.reading.others.length > 0);
  return isOneOfSeveral && report.name !== "method" ? report.name : nameInComment(text);
}

const styles = `
:root { color-scheme: light dark; }
a, summary { color: light-dark(#1d4f91, #93bbf2); }
body { max-width: 50rem; margin: 0 auto; padding: 2.5rem 1rem; background: Canvas; color: CanvasText;
  font: 1.0625rem/1.5 "STIX Two Text", Charter, Cambria, "Palatino Linotype", Georgia, "Latin Modern Roman", serif; }
header { margin-bottom: 2rem; text-align: center; }
h1 { font-size: 1.9rem; font-weight: 600; line-height: 1.2; }
h2 { margin: 2.5rem 0 0.75rem; font-size: 1.3rem; font-weight: 600; break-after: avoid; }
[slot="claim"] { display: block; margin-bottom: 0.75rem; }
h3 { font-size: 1rem; }
sub { line-height: 0; }
.formula { white-space: nowrap; }
h1, h2, li, p, [slot="claim"] { overflow-wrap: anywhere; }
h1, h2, .authors { white-space: pre-line; }
summary { width: fit-content; margin: 0.6rem 0 0 1.15rem; font: 0.85rem system-ui, sans-serif; cursor: pointer; }
pre { font-size: 0.8rem; white-space: pre-wrap; overflow-wrap: anywhere; }
footer { margin-top: 3rem; border-top: 1px solid GrayText; font-size: 0.9rem; }
.matrix { display: flex; align-items: center; gap: 0.4em; margin: 0.75rem 0; overflow-x: auto; break-inside: avoid; }
.matrix table { border-inline: 1px solid; border-radius: 0.4em; font-size: 0.9rem; }
.matrix td { padding: 0.1em 0.5em; text-align: right; }
.note, .origin { margin: 0.4rem 0; font-size: 0.9rem; }
peer-stability-summary { display: block; overflow-x: auto; }
peer-stability-summary table { width: 100%; border-block: 1.5px solid; border-collapse: collapse; font-size: 0.9rem; line-height: 1.3; }
peer-stability-summary :is(th, td) { padding: 0.35em 0.9em 0.35em 0; font-weight: normal; text-align: left; vertical-align: baseline; }
peer-stability-summary thead { border-bottom: 1px solid; white-space: nowrap; }
peer-stability-summary tbody th { min-width: 7em; overflow-wrap: anywhere; }
[data-check="failed"] { font-weight: bold; color: light-dark(#a3261d, #f59a90); }
@media screen and (max-width: 40rem) { [data-column]:not([data-column="verdict"]), peer-stability-summary + .note { display: none; } }
.matrix > span { white-space: nowrap; }
@media print { :root { color-scheme: light; } body { max-width: none; padding: 0; font-size: 11pt; } details:not([open]) { display: none; } }
`;

function choiceNote({ method, notation }: CheckOptions): string {
  const choices = Object.entries({ method, notation }).flatMap(([option, value]) =>
    value ? [`the ${option} <code>${escapeHtml(value)}</code>`] : [],
  );
  return choices.length > 0 ? `<p>Read with ${choices.join(" and ")}.</p>` : "";
}

/** A report cannot widen its own tolerance, so the author's stands beside it. */
function chosenTolerance(report: Report): string | undefined {
  // As an attribute, a report's own claim would pass for the author's choice.
  if (hasFlag(report, "claimed-tolerance")) return undefined;
  const { tolerance, toleranceGiven, restored }: Partial<Report> = report;
  // A report of the first release does not say where its tolerance came from.
  return (toleranceGiven ?? restored) && tolerance ? tolerance : undefined;
}

// A parser drops the first line break in a <pre>.
const inputBlock = (text: string) => `<pre>\n${escapeHtml(text)}</pre>`;

const inputId = (index: number) => `input-${index + 1}`;

/** A file of many methods is shown once, under the first of them. */
function foldedInput(
  { text, options = {} }: SupplementMethod,
  index: number,
  methods: SupplementMethod[],
): string {
  const first = methods.findIndex((other) => other.text === text);
  const shown =
    first === index ? inputBlock(text) : `<p>See <a href="#${inputId(first)}">the text above</a>.</p>`;
  return `<details id="${inputId(index)}"><summary>The authors’ input</summary>${choiceNote(options)}${shown}</details>`;
}

/** On paper nothing can be opened, so all of the proof is printed. */
const forReferee = { downloads: true, print: true };

/** Only the input is stored for the element, which proves the range again. */
function rangeElement(text: string, options: InputOptions, range: Range): string {
  const { parameter, from, to, fingerprint, summary } = range;
  const settings = { ...inputAttributes({ ...options, parameter, from, to }), fingerprint, ...forReferee };
  const claim = claimLines(range, summary, `Fingerprint of the family: ${fingerprint}`);
  return `<peer-stability${attributes(settings)} open="method">
${claimSlot(claim)}
${inputBlock(text)}
</peer-stability>`;
}

function reportElement(options: CheckOptions, report: Report): string {
  const settings = {
    open: "method rounding witness",
    fingerprint: fingerprintOf(report),
    tolerance: chosenTolerance(report),
    ...forReferee,
  };
  const remarks = memberRemarks(options).map((remark) => `<p>${escapeHtml(remark)}</p>\n`);
  return `${remarks.join("")}<peer-stability${attributes(settings)}>
<script type="application/json">${scriptJson(report)}</script>
${claimSlot(claimLines(report, report.summary))}
${reportTables(report)}
</peer-stability>`;
}

function methodSection(method: SupplementMethod, index: number, methods: SupplementMethod[]): string {
  const { name, text, options = {}, report } = method;
  const wasStored = !isRange(report) && report.discrepancies;
  return `<section id="${sectionId(index)}">
<h2>${escapeHtml(name)}</h2>
${isRange(report) ? rangeElement(text, options, report) : reportElement(options, report)}
${wasStored ? "" : foldedInput(method, index, methods)}
</section>`;
}

function origin(doi?: string): string {
  const paper = doi
    ? `Supplement to <a href="${escapeHtml(doiAddress(doi))}" rel="noreferrer">doi:${escapeHtml(doi)}</a>. `
    : "";
  return `<p class="origin">${paper}Made with peerstab ${version}.</p>`;
}

export function supplementHtml({ title, authors, doi, methods }: Supplement, script: ElementScript): string {
  if (/<\/script|<!--/i.test(script.source))
    throw new Error("This peerstab.js cannot be inlined: build it again.");
  const policy = `default-src 'none'; script-src '${script.integrity}' 'wasm-unsafe-eval'; worker-src blob:; style-src 'unsafe-inline'; img-src data:`;
  const heading = escapeHtml(title.trim() || defaultTitle);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta${attributes({ "http-equiv": "Content-Security-Policy", content: policy })}>
<meta name="viewport" content="width=device-width, initial-scale=1">
${authors.map((author) => `<meta${attributes({ name: "author", content: author })}>`).join("\n")}
<meta name="generator" content="peerstab ${version}">
<title>${heading}</title>
<link rel="icon" href="data:,">
<style>${styles}</style>
</head>
<body>
<header>
<h1>${heading}</h1>
${authors.length ? `<p class="authors">${authors.map(escapeHtml).join(", ")}</p>` : ""}
${origin(doi)}
</header>
<main>
${summaryTable(methods)}
<p>When this file is opened, your browser checks each stored proof in exact arithmetic, and decides again where none is
stored. No network is needed. To check without trusting this file, download a method’s script and run it yourself.</p>
<noscript><p>JavaScript is off, so nothing was checked, and there are no downloads. The coefficients and weights are printed
below.</p></noscript>
<p>A peer method is written as <span class="formula"><i>Y<sub>m</sub></i> − <i>hGF<sub>m</sub></i> = <i>BY</i><sub><i>m</i>−1</sub> +
<i>hAF</i><sub><i>m</i>−1</sub></span>.</p>
${methods.map(methodSection).join("\n")}
</main>
<footer><p>The criterion is from B. A. Schmitt, <cite>Algebraic criteria for A-stability of peer two-step methods</cite>,
arXiv:1506.05738.</p></footer>
<script>${script.source}</script>
</body>
</html>
`;
}
