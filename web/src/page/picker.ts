// The ways to get a method into the editor, besides typing.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { exampleGroups, examples } from "#peerstab/examples/index";
import type { Draft } from "./drafts.js";
import type { EarlierText } from "./earlier-texts.js";

export interface PickerActions {
  load(text: string): void;
  resume(draft: Draft): void;
}

function titleOf({ text, savedAt }: EarlierText): string {
  const time = new Date(savedAt).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });
  return `${time}: ${text.trimStart().slice(0, 40).replace(/\s+/g, " ")}`;
}

/** The examples, and what the user wrote before or in another tab. */
export function textPicker(text: string, written: EarlierText[], actions: PickerActions): TemplateResult {
  const current = examples.find((example) => example.text === text);
  const earlier = written.filter((other) => other.text !== text);
  const choose = ({ target }: Event) => {
    const { value } = target as HTMLSelectElement;
    const example = examples.find(({ name }) => name === value);
    const draft = earlier.find(({ key }) => key === value);
    if (example) actions.load(example.text);
    else if (draft)
      actions.resume({
        text: draft.text,
        options: draft.options,
        edited: true,
        offeredTolerance: draft.offeredTolerance,
      });
  };
  const group = ([id, label]: [string, string]) => {
    const members = examples.filter((example) => example.group === id);
    if (members.length === 0) return nothing;
    return html`<optgroup label=${label}>
      ${members.map(
        (example) =>
          html`<option value=${example.name} .selected=${live(example === current)}>
            ${example.title}
          </option>`,
      )}
    </optgroup>`;
  };
  return html`<select aria-label="Example" @change=${choose}>
    <option value="" disabled .selected=${live(!current)}>
      ${earlier.length > 0 ? "An example or an earlier text…" : "Choose an example…"}
    </option>
    ${
      earlier.length > 0
        ? html`<optgroup label="Your earlier texts">
            ${earlier.map((other) => html`<option value=${other.key} .selected=${live(false)}>${titleOf(other)}</option>`)}
          </optgroup>`
        : nothing
    }
    ${Object.entries(exampleGroups).map(group)}
  </select>`;
}

export function fileButton(open: (files: File[]) => void): TemplateResult {
  const pick = ({ currentTarget }: Event) =>
    ((currentTarget as Element).nextElementSibling as HTMLElement).click();
  const picked = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    if (input.files?.length) open([...input.files]);
    // The same file may be opened again after it has changed.
    input.value = "";
  };
  return html`<button type="button" @click=${pick}>Open file…</button>
    <input type="file" hidden @change=${picked} />`;
}
