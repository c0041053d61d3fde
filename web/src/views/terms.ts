// The words that a newcomer may not know, each explained one click away.
import { html, type TemplateResult } from "lit";
import { Directive, directive } from "lit/directive.js";

import { formula } from "./formula.js";
import { testMatrix } from "./math.js";

const meanings = {
  "test matrix": html`The test matrix ${testMatrix} is built from the coefficients and two symmetric weights,
    <var>Z</var> and <var>W</var>. It belongs to a quadratic form in the old and new stages, and says that a
    step does not grow in the norm of <var>W</var>. If ${testMatrix} is positive semidefinite and the side
    condition holds, the method is A-stable.`,
  depth: html`The depth is the number of steps that the test matrix takes together. Depth 1 is Schmitt’s
  criterion. Some A-stable methods have weights only for two or three steps.`,
  "side condition": html`The side condition: ${formula("M(−1)")} has spectral radius below 1, where
    ${formula("M(z)")} is the stability matrix. It rules out an eigenvalue of modulus 1 or more that is the
    same for every <var>z</var>, which the test matrix alone would miss.`,
  "regular block": html`${formula("M_{D}")} is what remains of ${testMatrix} without its leading rows and
  columns of zeros, which the accuracy of the method forces. ${testMatrix} is semidefinite exactly if
  ${formula("M_{D}")} is.`,
  fingerprint: html`The fingerprint is a hash of the exact nodes and coefficients. It changes with any of
  them, but not with the layout, so a paper can name a method by it.`,
};

export type Term = keyof typeof meanings;

/** Below its word, and within the window. */
function place(event: ToggleEvent): void {
  if (event.newState !== "open") return;
  const note = event.target as HTMLElement;
  const { left, bottom } = (note.previousElementSibling as Element).getBoundingClientRect();
  note.style.setProperty("--word-left", `${left}px`);
  note.style.top = `${bottom + scrollY}px`;
}

let notes = 0;

class Explained extends Directive {
  private readonly id = `term-${++notes}`;

  render(name: Term, label: unknown = name): TemplateResult {
    // prettier-ignore
    return html`<button type="button" class="link term" data-term=${name} popovertarget=${this.id}>${label}</button><span
      id=${this.id} popover @beforetoggle=${place}>${meanings[name]}</span>`;
  }
}

export const term = directive(Explained);
