// Short formulas in running text.
import { html, type TemplateResult } from "lit";

/** Letters are variables, and `_{..}` is a subscript. */
export function formula(text: string): TemplateResult {
  const letters = (part: string) =>
    part.split(/([a-zα-ω])/i).map((piece, i) => (i % 2 ? html`<var>${piece}</var>` : piece));
  const parts = text.split(/_\{(.*?)\}/);
  return html`<span class="formula"
    >${parts.map((part, i) => (i % 2 ? html`<sub>${letters(part)}</sub>` : letters(part)))}</span
  >`;
}
