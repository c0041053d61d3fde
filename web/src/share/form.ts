// What the three ways of sharing have in common.
import { html, nothing, type PropertyDeclarations } from "lit";
import { live } from "lit/directives/live.js";

import { messageOf } from "../../../wasm/src/errors.js";
import type { SharedInput } from "../../../wasm/src/export/link.js";
import { LightElement } from "../views/index.js";

const inputOf = (event: Event) => event.target as HTMLInputElement;

export const textField = (label: string, value: string, set: (value: string) => void) =>
  html`<label class="field">
    <span>${label}</span>
    <input type="text" .value=${live(value)} @input=${(event: Event) => set(inputOf(event).value)} />
  </label>`;

export const checkbox = (label: string, checked: boolean, set: (checked: boolean) => void) =>
  html`<label class="choice">
    <input
      type="checkbox"
      .checked=${live(checked)}
      @change=${(event: Event) => set(inputOf(event).checked)}
    />
    ${label}
  </label>`;

export abstract class ShareForm extends LightElement {
  static properties: PropertyDeclarations = { input: { attribute: false }, failure: { state: true } };

  declare input: SharedInput;
  private failure?: string;

  protected async attempt(work: () => Promise<void>): Promise<void> {
    this.failure = undefined;
    await work().catch((thrown) => (this.failure = messageOf(thrown)));
  }

  protected failureView() {
    return this.failure ? html`<p class="callout error" role="alert">${this.failure}</p>` : nothing;
  }
}
