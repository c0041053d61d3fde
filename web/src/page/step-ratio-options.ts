// The options that ask for zero-stability with variable step sizes.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { parseRatioInterval, ratioIntervalForm } from "#peerstab/report/step-ratios";
import type { CheckOptions } from "#peerstab/types/report";
import type { SetOptions } from "./options.js";

function intervalView(interval: CheckOptions["stepRatioInterval"], set: SetOptions): TemplateResult {
  // Not on each key: half an interval is none, and the field would be emptied.
  const choose = ({ target }: Event) => {
    const field = target as HTMLInputElement;
    const stepRatioInterval = parseRatioInterval(field.value);
    const isValid = stepRatioInterval || field.value.trim() === "";
    field.setCustomValidity(isValid ? "" : `Give ${ratioIntervalForm}`);
    if (field.reportValidity()) set({ stepRatios: true, stepRatioInterval });
  };
  return html`<label
    title="Also answer for this interval of step ratios, such as 0.2, 1.5. Enter applies it."
  >
    Interval of ratios
    <input
      name="stepRatioInterval"
      size="8"
      placeholder="from, to"
      spellcheck="false"
      autocomplete="off"
      .value=${interval?.join(", ") ?? ""}
      @input=${({ target }: Event) => (target as HTMLInputElement).setCustomValidity("")}
      @change=${choose}
    />
  </label>`;
}

export function stepRatioOptionsView({ stepRatios, stepRatioInterval }: CheckOptions, set: SetOptions) {
  const asked = Boolean(stepRatios || stepRatioInterval);
  return html`<label title="Zero-stability with variable step sizes">
      <input
        type="checkbox"
        name="stepRatios"
        .checked=${live(asked)}
        @change=${() => set({ stepRatios: asked ? undefined : true, stepRatioInterval: undefined })}
      />
      Bound the step ratios
    </label>
    ${asked ? intervalView(stepRatioInterval, set) : nothing}`;
}
