// The names of the input format in the paper's notation: Ě for "Echeck", κ₃ for "kappa3".
import { html, mathml, type TemplateResult } from "lit";

interface Parts {
  letter: string;
  subscript?: string;
  superscript?: string;
}

const letters: Record<string, string> = { eta: "η", kappa: "κ", e: "ě" };
const accents: Record<string, string> = { check: "\u030c", hat: "\u0302", tilde: "\u0303" };
const superscripts: Record<string, string> = { prime: "′", inverse: "−1" };

function partsOf(name: string): Parts | undefined {
  const match = /^(eta|kappa|[A-Za-z])_?([EHVs]|\d+)?(check|hat|tilde|prime|inverse)?$/.exec(name);
  if (!match) return undefined;
  const [, base, subscript, mark] = match;
  const letter = ((letters[base] ?? base) + (accents[mark] ?? "")).normalize();
  return { letter, subscript, superscript: superscripts[mark] };
}

/** `transposed` is for a column that is set as a row. */
export function symbolMath(name: string, transposed = false): TemplateResult {
  const parts = partsOf(name);
  let math = parts ? mathml`<mi>${parts.letter}</mi>` : mathml`<mtext>${name}</mtext>`;
  if (parts?.subscript) {
    const index = /\d/.test(parts.subscript)
      ? mathml`<mn>${parts.subscript}</mn>`
      : mathml`<mi>${parts.subscript}</mi>`;
    math = mathml`<msub>${math}${index}</msub>`;
  }
  const superscript = transposed ? "T" : parts?.superscript;
  if (superscript === "′") return mathml`<mrow>${math}<mtext>′</mtext></mrow>`;
  return superscript ? mathml`<msup>${math}<mtext>${superscript}</mtext></msup>` : math;
}

/** The same in plain text, for a drawing or a screen reader. */
export function symbolText(name: string): string {
  const { letter = name, subscript = "", superscript = "" } = partsOf(name) ?? {};
  const lowered = subscript.replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]);
  return letter + lowered + superscript.replace("−1", "⁻¹");
}

// "A" and "a" are left out, since they are words too.
const names =
  /((?<![A-Za-z_'’-])(?:[A-Z]\d*(?:check|hat|tilde|prime)|[LPU]_[EHV]|[KMWcdegq]\d\d?|eta|kappa|[BCEGHIKNVWXZcqs])(?![\w-]))/;

/** A sentence with its names typeset. */
export function prose(sentence: string): unknown[] {
  return sentence.split(names).map((piece, i) => {
    const parts = i % 2 ? partsOf(piece) : undefined;
    if (!parts) return piece.replace(/(?<![\w)])-(?=[\d ])/g, "−");
    const { letter, subscript, superscript } = parts;
    return html`<var>${letter}</var>${subscript && html`<sub>${subscript}</sub>`}${superscript}`;
  });
}
