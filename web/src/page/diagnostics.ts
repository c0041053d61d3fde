// What the editor underlines: an error, a probable typo, and the skipped lines.
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";

import { hasPlace } from "#peerstab/errors";
import type { Report } from "#peerstab/types/report";
import type { CheckState } from "../engine/check-session.js";
import { type Place, placeOf } from "../views/cautions.js";
import type { Span } from "./excerpt.js";

/** The engine counts code points, the editor UTF-16 units. */
export function spanOf(doc: Text, { line, column, length }: Place): Span {
  const { from, text } = doc.line(Math.max(1, Math.min(line, doc.lines)));
  const offset = (points: number) => from + [...text.slice(0, 2 * points)].slice(0, points).join("").length;
  const start = Math.max(0, column - 1);
  return { from: offset(start), to: offset(start + Math.max(1, length)) };
}

const skippedLines = (doc: Text, { reading }: Report): Diagnostic[] =>
  reading.skipped
    .filter(({ line }) => line >= 1 && line <= doc.lines)
    .slice(0, 200)
    .map(({ line }) => doc.line(line))
    .map(({ from, to }) => ({ from, to, severity: "hint", message: "Skipped: no coefficient is set here." }));

/** Only the best: the others are alternatives to it, not further mistakes. */
function bestTypo(doc: Text, { typos: [typo] }: Report): Diagnostic[] {
  const place = typo && placeOf(typo);
  return place ? [{ ...spanOf(doc, place), severity: "warning", message: typo.text }] : [];
}

export function diagnosticsOf(doc: Text, { report, error }: Partial<CheckState>): Diagnostic[] {
  const marks = report ? [...skippedLines(doc, report), ...bestTypo(doc, report)] : [];
  if (error && hasPlace(error) && doc.length > 0) {
    marks.push({ ...spanOf(doc, error), severity: "error", message: error.message });
  }
  return marks;
}
