// A report's numbers as plain HTML, for a reader without JavaScript.
import type { Analysis, ExactMatrix, Report } from "../../types/report.js";
import { escapeHtml } from "./escape.js";

function table(name: string, rows: ExactMatrix): string {
  const body = rows.map((row) => `<tr>${row.map((entry) => `<td>${escapeHtml(entry)}</td>`).join("")}</tr>`);
  return `<div class="matrix" role="group" aria-label="${name}" tabindex="0"><i>${name}</i> = <table>${body.join("\n")}</table></div>`;
}

function analysisTables(heading: string, { method, certificate, witness }: Analysis): string[] {
  const parts = [`<h3>${escapeHtml(heading)}</h3>`];
  if (method.c) parts.push(table("c", [method.c]));
  parts.push(table("G", method.G), table("B", method.B));
  if (method.A.flat().some((entry) => entry !== "0")) parts.push(table("A", method.A));
  if (certificate) {
    parts.push(`<p>Stored weights:</p>`, table("Z", certificate.Z), table("W", certificate.W));
  }
  if (witness) {
    const near = witness.kind === "pole" ? `a pole within ${witness.radius} of ` : "";
    parts.push(`<p>Stored witness: ${escapeHtml(`${near}z = ${witness.re} + (${witness.im}) i`)}</p>`);
  }
  return parts;
}

export function reportTables({ typed, restored }: Report): string {
  return [
    ...analysisTables("Coefficients", typed),
    ...(restored ? analysisTables(`Restored coefficients, at most ${restored.distance} away`, restored) : []),
  ].join("\n");
}
