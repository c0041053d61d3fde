// The pieces as a bar, with a slider over it and a field for an exact value.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { isPoint, type Stretch, stretchWords } from "#peerstab/report/stretches";
import type { Range, RationalText } from "#peerstab/types/range";
import { withMinusSigns } from "../math.js";
import { locate } from "./stops.js";

export interface Slider {
  range: Range;
  stretches: Stretch[];
  stops: RationalText[][];
  value?: string;
  choose(value: string): void;
}

const inputOf = (event: Event) => event.target as HTMLInputElement;

/** A stretch is as wide as it has stops, so the handle is always over the right one. */
function barView({ stretches, stops }: Slider): TemplateResult[] {
  return stretches.map((stretch, k) => {
    // The first and the last stop lie on the edges.
    const width = stops[k].length - [0, stretches.length - 1].filter((edge) => edge === k).length / 2;
    return html`<span
      data-stretch=${stretch.verdict}
      ?data-point=${isPoint(stretch)}
      .style=${`flex-grow: ${width}`}
    ></span>`;
  });
}

/** Introduces the report on one member. */
export const memberView = (parameter: string, value: string, exists = true) =>
  html`<p class="member">
    ${exists ? "The" : "There is no"} method with <var>${parameter}</var> = ${withMinusSigns(value)}:
  </p>`;

export function sliderView(slider: Slider): TemplateResult {
  const { range, stretches, stops, value, choose } = slider;
  const all = stops.flat();
  const place = value === undefined ? undefined : locate(value, stretches, stops);
  return html`${stretches.length > 1 ? html`<p class="note">The bar is not to scale: it widens narrow pieces.</p>` : nothing}
    <div class="slider">
      <div class="stretches">${barView(slider)}</div>
      <input
        type="range"
        aria-label="The parameter ${range.parameter}"
        aria-valuetext=${place ? `${value}, ${stretchWords(place.stretch, range)}` : "no value in the interval"}
        ?data-unset=${!place}
        max=${all.length - 1}
        .value=${live(String(place?.stop ?? 0))}
        @input=${(event: Event) => choose(all[inputOf(event).valueAsNumber])}
      />
    </div>
    <div class="scale">
      <span>${withMinusSigns(range.from)}</span>
      <label>
        <var>${range.parameter}</var> =
        <input
          name="value"
          size="12"
          spellcheck="false"
          autocomplete="off"
          aria-label="The exact value of ${range.parameter}"
          placeholder=${value ?? nothing}
          .value=${value ?? ""}
          @change=${(event: Event) => choose(inputOf(event).value.trim())}
        />
      </label>
      <span>${withMinusSigns(range.to)}</span>
    </div>
    ${value && !place ? html`<p class="note" data-outside>This value is no number of the interval, so the bar says nothing of it.</p>` : nothing}
    ${value ? memberView(range.parameter, value, place?.stretch.verdict !== "undefined") : nothing}`;
}
