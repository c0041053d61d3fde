// The fields of a construction, each with a slider where its range is known.
import { html, nothing, type TemplateResult } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { live } from "lit/directives/live.js";

import { approximate } from "#peerstab/report/estimate";
import type { Exact } from "#peerstab/types/report";
import type { Field, Values } from "./kinds.js";
import { symbolText, withSymbols } from "./symbols.js";

export type SetValues = (changes: Values, typing?: boolean) => void;

export interface FieldState {
  text: string;
  /** The value that the last construction used, which may follow from other fields. */
  used?: Exact;
  /** The stops of a slider, increasing. */
  stops?: Exact[];
}

/** A fraction or a decimal. Anything else has to wait for the engine. */
function plainNumber(text: string): number | undefined {
  const [, numerator, denominator = "1"] = /^\s*(-?\d*\.?\d+)(?:\/([1-9]\d*))?\s*$/.exec(text) ?? [];
  return numerator ? Number(numerator) / Number(denominator) : undefined;
}

/** Where the field's value is drawn. */
export function positionOf({ text, used }: FieldState): number | undefined {
  return plainNumber(text) ?? (used ? approximate(used) : undefined);
}

function sliderView({ name }: Field, state: FieldState, set: SetValues) {
  const { stops } = state;
  if (!stops) return nothing;
  const position = positionOf(state) ?? 0;
  const distances = stops.map((stop) => Math.abs((plainNumber(stop) ?? 0) - position));
  return html`<input
    type="range"
    aria-label="${symbolText(name)} slider"
    aria-valuetext=${state.text || (state.used ?? "")}
    max=${stops.length - 1}
    .value=${live(String(distances.indexOf(Math.min(...distances))))}
    @input=${({ target }: Event) => set({ [name]: stops[(target as HTMLInputElement).valueAsNumber] })}
  />`;
}

function controlView({ name, hint, rows, options }: Field, { text, used }: FieldState, set: SetValues) {
  const id = `construct-${name}`;
  const described = ifDefined(hint && `${id}-hint`);
  const edit = ({ target }: Event) => set({ [name]: (target as HTMLInputElement).value }, !options);
  if (options) {
    return html`<select id=${id} name=${name} @change=${edit}>
      ${options.map((option) => html`<option .selected=${live(option === text)}>${option}</option>`)}
    </select>`;
  }
  if (rows) {
    return html`<textarea
      id=${id}
      name=${name}
      rows=${rows}
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      aria-describedby=${described}
      .value=${live(text)}
      @input=${edit}
    ></textarea>`;
  }
  return html`<input
    id=${id}
    name=${name}
    autocomplete="off"
    spellcheck="false"
    autocapitalize="off"
    placeholder=${used ?? ""}
    aria-describedby=${described}
    .value=${live(text)}
    @input=${edit}
  />`;
}

export function fieldView(field: Field, state: FieldState, set: SetValues): TemplateResult {
  const { name, label, hint, rows } = field;
  return html`<div class="field ${rows ? "tall" : ""}">
    <label for="construct-${name}">${withSymbols(label)}</label>
    <div>${controlView(field, state, set)} ${sliderView(field, state, set)}</div>
    ${hint ? html`<p class="note" id="construct-${name}-hint">${withSymbols(hint)}</p>` : nothing}
  </div>`;
}
