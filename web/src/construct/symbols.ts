// The names of the input format in the paper's notation: Ě for "Echeck", κ₃ for "kappa3".
import { html, mathml, type TemplateResult } from "lit";

import { formula } from "../views/formula.js";
import { lowered, raised } from "../views/math.js";

interface Parts {
  letter: string;
  accent?: { combining: string; spacing: string };
  subscript?: string;
  superscript?: string;
}

const letters: Record<string, string> = { eta: "η", kappa: "κ", e: "ě" };
const accents: Record<string, Parts["accent"]> = {
  check: { combining: "\u030c", spacing: "ˇ" },
  hat: { combining: "\u0302", spacing: "ˆ" },
  tilde: { combining: "\u0303", spacing: "˜" },
};
const superscripts: Record<string, string> = { prime: "′", inverse: "−1" };

function partsOf(name: string): Parts | undefined {
  const match = /^(eta|kappa|[A-Za-z])_?([EHVs]|\d+)?(check|hat|tilde|prime|inverse)?$/.exec(name);
  if (!match) return undefined;
  const [, base, subscript, mark] = match;
  return { letter: letters[base] ?? base, accent: accents[mark], subscript, superscript: superscripts[mark] };
}

/** `transposed` is for a column that is set as a row. */
export function symbolMath(name: string, transposed = false): TemplateResult {
  const parts = partsOf(name);
  let math = parts ? mathml`<mi>${parts.letter}</mi>` : mathml`<mtext>${name}</mtext>`;
  // Many text fonts hide a combining accent inside a capital.
  if (parts?.accent)
    math = mathml`<mover accent="true">${math}<mtext>${parts.accent.spacing}</mtext></mover>`;
  if (parts?.subscript) math = mathml`${math}${lowered(formula(parts.subscript))}`;
  const superscript = transposed ? "T" : parts?.superscript;
  if (superscript === "′") return mathml`<mrow>${math}<mtext>′</mtext></mrow>`;
  return superscript ? mathml`${math}${raised(superscript)}` : math;
}

/** The same in plain text, for a drawing or a screen reader. */
export function symbolText(name: string): string {
  const { letter = name, accent, subscript = "", superscript = "" } = partsOf(name) ?? {};
  const index = subscript.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return (letter + (accent?.combining ?? "")).normalize() + index + superscript.replace("−1", "⁻¹");
}

// "A" and "a" are left out, since they are words too.
const names =
  /((?<![A-Za-z_'’-])(?:[A-Z]\d*(?:check|hat|tilde|prime)|[LPU]_[EHV]|[KMWcdegq]\d\d?|eta|kappa|[BCEGHIKNVWXZcqs])(?![\w-]))/;

/** A sentence with its names typeset. */
export function withSymbols(sentence: string): unknown[] {
  return sentence.split(names).map((piece, i) => {
    const parts = i % 2 ? partsOf(piece) : undefined;
    if (!parts) return piece.replace(/(?<![\w)])-(?=[\d ])/g, "−");
    const { letter, accent, subscript, superscript } = parts;
    if (accent) return html`<math>${symbolMath(piece)}</math>`;
    return html`<var>${letter}</var>${subscript && html`<sub>${subscript}</sub>`}${superscript}`;
  });
}
