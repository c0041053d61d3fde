// The engine's own sentences, with their mathematics typeset. Not for messages that quote the user's text.
import { html, type TemplateResult } from "lit";

import { decimalView } from "./math.js";
import { type Term, term } from "./terms.js";

const scientific = String.raw`(?<![\w.])-?\d+(?:\.\d+)?e[+-]?\d+`;
const minus = String.raw`(?<=[ (])-(?=[\d ])`;
const equals = " = ";
const modulus = String.raw`\|\S+\|`;
const exponent = String.raw`\^\d+`;
/** A lone capital A is the matrix only after "and"; elsewhere it is an article or part of "A-stable". */
const variable = String.raw`(?<![A-Za-z'’])(?:[BGMWZtxyz]|(?<=and )A)(?![A-Za-z-])`;
const notation = new RegExp(`(${[scientific, minus, equals, modulus, exponent, variable].join("|")})`);

function typeset(piece: string) {
  if (piece === "-") return "−";
  if (piece === equals || piece.startsWith("|")) return html`<span class="formula">${piece}</span>`;
  if (piece.startsWith("^")) return html`<sup>${piece.slice(1)}</sup>`;
  return piece.length === 1 ? html`<var>${piece}</var>` : decimalView(piece);
}

export const prose = (text: string): TemplateResult =>
  html`${text.split(notation).map((piece, i) => (i % 2 ? typeset(piece) : piece))}`;

/** The same, with the terms of the criterion explained. */
export const explainedProse = (text: string): unknown[] =>
  text
    .split(/(test matrix|depth|side condition)/)
    .map((piece, i) => (i % 2 ? term(piece as Term) : prose(piece)));
