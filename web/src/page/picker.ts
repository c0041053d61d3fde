// The ways to get a method into the editor, besides typing.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

import { exampleGroups, examples } from "../../../wasm/src/examples/index.js";

export function examplePicker(text: string, load: (text: string) => void): TemplateResult {
  const current = examples.find((example) => example.text === text);
  const choose = ({ target }: Event) => {
    const example = examples.find(({ name }) => name === (target as HTMLSelectElement).value);
    if (example) load(example.text);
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
    <option value="" disabled .selected=${live(!current)}>Choose an example…</option>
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
