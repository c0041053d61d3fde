// What the ways of sharing have in common.
import { html, nothing, type PropertyDeclarations } from "lit";
import { live } from "lit/directives/live.js";

import { messageOf } from "#peerstab/errors";
import type { SharedInput } from "#peerstab/export/link";
import type { Range } from "#peerstab/types/range";
import type { Report } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { LightElement } from "../views/index.js";

export interface Shared {
  client: EngineClient;
  input: SharedInput;
  /** The finished report on this input, or its range if the options ask for one. */
  answer?: Report | Range;
  /** How many the text holds, if it holds several. */
  methods: number;
}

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
  static properties: PropertyDeclarations = {
    shared: { attribute: false },
    failure: { state: true },
    progress: { state: true },
  };

  declare shared: Shared;
  private failure?: string;
  /** Set while the engine works for this form. */
  protected progress?: string;
  private controller?: AbortController;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.controller?.abort();
  }

  /** Closing the dialog ends the work. */
  protected async attempt(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    this.failure = undefined;
    await work(signal).catch((thrown) => signal.aborted || (this.failure = messageOf(thrown)));
    if (!signal.aborted) this.progress = undefined;
  }

  protected statusView() {
    const { failure, progress } = this;
    if (failure) return html`<p class="callout error" role="alert">${failure}</p>`;
    if (!progress) return nothing;
    return html`<p class="activity"><progress aria-label="Working"></progress> <span>${progress}</span></p>`;
  }
}
