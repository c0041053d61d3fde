// The fields of a free parameter: its interval, and the way back.
import { html, nothing } from "lit";

import { asksForRange, type InputOptions } from "#peerstab/input-options";
import type { SetOptions } from "./options.js";

export const noParameter = { parameter: undefined, from: undefined, to: undefined, value: undefined };

export const asParameter = (parameter: string, { from = "0", to = "2" }: InputOptions): InputOptions => ({
  parameter,
  from,
  to,
  value: undefined,
});

export function parameterView(options: InputOptions, set: SetOptions) {
  if (options.parameter === undefined && !asksForRange(options)) return nothing;
  // The value chosen may lie outside a new interval.
  const change = (name: string, { target }: Event) =>
    set({ value: undefined, [name]: (target as HTMLInputElement).value.trim() }, true);
  const field = (name: "from" | "to" | "value", label: string = name) =>
    html`<label>
      ${label}
      <input
        name=${name}
        size="6"
        spellcheck="false"
        autocomplete="off"
        .value=${options[name] ?? ""}
        @input=${(event: Event) => change(name, event)}
      />
    </label>`;
  return html`<div class="actions parameter" role="group" aria-label="The parameter">
    <span>Parameter <code>${options.parameter}</code></span>
    ${asksForRange(options) ? [field("from"), field("to")] : field("value", "with the value")}
    <button type="button" class="link" @click=${() => set(noParameter)}>No parameter</button>
  </div>`;
}
