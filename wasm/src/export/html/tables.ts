// A report's numbers as plain HTML, for a reader without JavaScript.
import { certificateOf } from "../../report/facts.js";
import { asTypedDecimal } from "../../report/numbers.js";
import { familyNames, onSubspace } from "../../report/phrases.js";
import type { Analysis, Exact, ExactMatrix, Reading, Report } from "../../types/report.js";
import { fingerprintOf } from "../remarks.js";
import { escapeHtml } from "./escape.js";

/** Weights with longer entries would bury the coefficients, so they are folded away. */
const longestOpenEntry = 60;

/** A line may break after a fraction's bar, and inside a number only if it is very long. */
function numberHtml(number: Exact): string {
  const decimal = asTypedDecimal(number);
  const shortest = decimal && decimal.length <= number.length ? decimal : number;
  return escapeHtml(shortest).replace(/\d{24}(?=\d)|(?<=\d{9})\//g, "$&<wbr>");
}

function table(name: string, rows: ExactMatrix): string {
  const label = escapeHtml(name);
  const body = rows.map((row) => `<tr>${row.map((entry) => `<td>${numberHtml(entry)}</td>`).join("")}</tr>`);
  return `<div class="matrix" role="group" aria-label="${label}" tabindex="0"><span><i>${label}</i> =</span> <table>${body.join("\n")}</table></div>`;
}

function familyTables({ family, coefficients }: Reading): string[] {
  if (family === "peer") return [];
  const tables = coefficients
    .filter(({ name }) => !/^[ZW]/.test(name))
    .map(({ name, value }) => table(name, value[0].length === 1 ? [value.flat()] : value));
  return [`<h3>Coefficients of the ${familyNames[family]} method</h3>`, ...tables];
}

function proofParts(analysis: Analysis): string[] {
  const [certificate, witness] = [certificateOf(analysis), analysis.witness];
  if (certificate) {
    const { Z, W, depth, restricted } = certificate;
    const isOpen = [Z, W].flat(2).every((entry) => entry.length <= longestOpenEntry);
    const where = restricted ? `, for the test matrix${onSubspace}` : "";
    const summary = `<summary>The stored weights, of depth ${Number(depth)}${where}</summary>`;
    return [`<details${isOpen ? " open" : ""}>${summary}`, table("Z", Z), table("W", W), "</details>"];
  }
  if (!witness) return [];
  const near = witness.kind === "pole" ? `a pole within ${numberHtml(witness.radius)} of ` : "";
  const place = `Re <i>z</i> = ${numberHtml(witness.re)}, Im <i>z</i> = ${numberHtml(witness.im)}`;
  return [`<p>The stored witness: ${near}the point with ${place}.</p>`];
}

function analysisTables(heading: string, analysis: Analysis): string[] {
  const { c, G, B, A } = analysis.method;
  const parts = [`<h3>${escapeHtml(heading)}</h3>`];
  if (c) parts.push(table("c", [c]));
  parts.push(table("G", G), table("B", B));
  if (A.flat().some((entry) => entry !== "0")) parts.push(table("A", A));
  return [...parts, ...proofParts(analysis)];
}

export function reportTables(report: Report): string {
  const { typed, restored, reading } = report;
  const fingerprint = fingerprintOf(report);
  return [
    ...(fingerprint
      ? [`<p>Fingerprint of the method as typed: <code>${escapeHtml(fingerprint)}</code></p>`]
      : []),
    ...familyTables(reading),
    ...analysisTables(reading.family === "peer" ? "Coefficients" : "Written as a peer method", typed),
    ...(restored ? analysisTables(`Restored coefficients, at most ${restored.distance} away`, restored) : []),
  ].join("\n");
}
