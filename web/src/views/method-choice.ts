// The switch between the two methods of a rounded input.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

export type MethodChoice = "typed" | "restored";

/** There may be one in each document or shadow root, since the buttons share a name. */
export function methodChoiceView(
  label: string,
  chosen: MethodChoice,
  choose: (choice: MethodChoice) => void,
): TemplateResult {
  const option = (value: MethodChoice, text: string) =>
    html`<label>
      <input type="radio" name="analysis" .checked=${live(value === chosen)} @change=${() => choose(value)} />
      ${text}
    </label>`;
  return html`<div class="actions" role="radiogroup" aria-label=${label}>
    ${option("restored", "The restored method")} ${option("typed", "The digits as typed")}
  </div>`;
}
