// The options of a check. They are rarely needed, and so folded away.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { notationKeys, notations } from "#peerstab/files/notation";
import { asksForRange, type InputOptions } from "#peerstab/input-options";
import type { CheckOptions } from "#peerstab/types/report";
import { stepRatioOptionsView } from "./step-ratio-options.js";

/** `typing` says that more changes are likely to follow at once. */
export type SetOptions = (changes: InputOptions, typing?: boolean) => void;

export const valueOf = (event: Event) => (event.target as HTMLInputElement).value.trim();

function notationView(chosen: CheckOptions["notation"], set: SetOptions): TemplateResult {
  const choose = (event: Event) => set({ notation: notationKeys.find((key) => key === valueOf(event)) });
  return html`<label title="The language of the text, where the text itself leaves that open">
    Notation
    <select name="notation" aria-label="Notation" @change=${choose}>
      <option value="" .selected=${live(!chosen)}>automatic</option>
      ${notationKeys.map(
        (key) =>
          html`<option value=${key} .selected=${live(key === chosen)}>${notations[key].label}</option>`,
      )}
    </select>
  </label>`;
}

function fieldsView(options: InputOptions, set: SetOptions): TemplateResult {
  // A range takes the digits as typed.
  const isForced = (name: string) => name === "literal" && asksForRange(options);
  const toggle = (name: "algebraic" | "literal", label: string) =>
    html`<label>
      <input
        type="checkbox"
        name=${name}
        .checked=${live(options[name] === true || isForced(name))}
        ?disabled=${isForced(name)}
        @change=${() => set({ [name]: options[name] ? undefined : true })}
      />
      ${label}
    </label>`;
  return html`<div class="options" role="group" aria-label="Options">
    ${stepRatioOptionsView(options, set)} ${toggle("algebraic", "Search for algebraic stability")}
    ${toggle("literal", "Take the digits literally")}
    <label title="How far restoring a rounded method may move an entry, such as 1e-9">
      Rounding tolerance
      <input
        name="tolerance"
        size="8"
        placeholder="automatic"
        spellcheck="false"
        autocomplete="off"
        ?disabled=${options.literal || isForced("literal")}
        .value=${options.tolerance ?? ""}
        @input=${(event: Event) => set({ tolerance: valueOf(event) || undefined }, true)}
      />
    </label>
    <label title="For each exact decision, for a whole range, and for the search for weights">
      Time limit (seconds)
      <input
        name="timeLimit"
        type="number"
        min="0"
        step="any"
        placeholder="60"
        value=${options.timeLimit ?? ""}
        @input=${(event: Event) => set({ timeLimit: Number(valueOf(event)) || undefined }, true)}
      />
    </label>
    ${notationView(options.notation, set)}
  </div>`;
}

/** An option that is set must not work unseen. */
function inEffect(options: InputOptions): string[] {
  const { stepRatios, stepRatioInterval, algebraic, literal, tolerance, timeLimit, notation, roles } =
    options;
  return [
    (stepRatios || stepRatioInterval) && "step ratios",
    algebraic && "algebraic stability",
    literal ? "literal digits" : tolerance && `tolerance ${tolerance}`,
    timeLimit && `${timeLimit} s`,
    notation && notations[notation]?.label,
    Object.keys(roles ?? {}).length > 0 && "reassigned roles",
  ].filter((words): words is string => Boolean(words));
}

export function optionsView(options: InputOptions, set: SetOptions, more: unknown): TemplateResult {
  const chosen = inEffect(options);
  return html`<details class="all-options">
    <summary>Options${chosen.length > 0 ? html`: <strong>${chosen.join(", ")}</strong>` : ""}</summary>
    ${fieldsView(options, set)} ${more}
  </details>`;
}
