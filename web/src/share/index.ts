// Three ways to pass a method on: a link, a snippet for a web page, and a supplement.
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";

import type { SharedInput } from "../../../wasm/src/export/link.js";
import type { InputOptions } from "../../../wasm/src/input-options.js";
import type { Range } from "../../../wasm/src/types/range.js";
import type { Report } from "../../../wasm/src/types/report.js";
import { define, viewStyles } from "../views/index.js";
import { EmbedForm } from "./embed-form.js";
import { LinkForm } from "./link-form.js";
import { SupplementForm } from "./supplement-form.js";

export { readLink, type SharedInput } from "../../../wasm/src/export/link.js";

const ways = {
  Link: {
    title: "A link to this method",
    form: (input: SharedInput) => html`<peerstab-link-form .input=${input}></peerstab-link-form>`,
  },
  Embed: {
    title: "Embed this method in a web page",
    form: (input: SharedInput, report?: Report | Range) =>
      html`<peerstab-embed-form .input=${input} .report=${report}></peerstab-embed-form>`,
  },
  Supplement: {
    title: "A supplement for your paper",
    form: (input: SharedInput, report?: Report | Range) =>
      html`<peerstab-supplement-form .input=${input} .report=${report}></peerstab-supplement-form>`,
  },
};

class ShareButtons extends LitElement {
  static properties = { input: { attribute: false }, report: { attribute: false }, way: { state: true } };

  static styles = [
    viewStyles,
    css`
      dialog {
        width: min(38em, 100vw - 1.5em);
        max-width: none;
        padding: 1em 1.3em 1.3em;
        border: 1px solid var(--rule);
        border-radius: 6px;
        background: var(--paper);
        color: var(--ink);
      }
      dialog::backdrop {
        background: rgb(0 0 0 / 0.45);
      }
      h2 {
        flex: 1;
        margin: 0;
        font-size: 1.2em;
      }
      pre {
        max-height: 12em;
      }
      .row {
        display: flex;
        align-items: end;
        gap: 0.5em;
      }
      .field {
        display: grid;
        flex: 1;
        grid-template-columns: minmax(0, 1fr);
        margin-top: 0.6em;
      }
      .choice {
        display: block;
        margin-top: 0.5em;
      }
      .field span,
      .choice {
        font: 0.8em/1.7 var(--ui-font);
      }
    `,
  ];

  declare input: SharedInput;
  report?: Report | Range;
  private way?: (typeof ways)[keyof typeof ways];

  private get dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog")!;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("way") && this.way) this.dialog.showModal();
  }

  protected override render() {
    const { way, input, report } = this;
    const buttons = Object.entries(ways).map(
      ([label, chosen]) =>
        html`<button
          type="button"
          aria-haspopup="dialog"
          ?disabled=${!input.text.trim()}
          @click=${() => (this.way = chosen)}
        >
          ${label}
        </button>`,
    );
    return html`<div class="actions">${buttons}</div>
      <dialog aria-labelledby="title" @close=${() => (this.way = undefined)}>
        <div class="row">
          <h2 id="title">${way?.title}</h2>
          <button type="button" @click=${() => this.dialog.close()}>Close</button>
        </div>
        ${way ? way.form(input, report) : nothing}
      </dialog>`;
  }
}

define("peerstab-link-form", LinkForm);
define("peerstab-embed-form", EmbedForm);
define("peerstab-supplement-form", SupplementForm);
define("peerstab-share", ShareButtons);

/** `report` must be the one on this text, or its range if the options ask for one, or missing. */
export const shareView = (text: string, options: InputOptions, report?: Report | Range): TemplateResult =>
  html`<peerstab-share .input=${{ text, options }} .report=${report}></peerstab-share>`;
