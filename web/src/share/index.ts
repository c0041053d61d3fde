// The ways to pass methods on: a supplement, a table, a link, and a snippet for a web page.
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";

import { define, viewStyles } from "../views/index.js";
import { collection } from "./collection.js";
import { ComparisonForm } from "./comparison-form.js";
import { EmbedForm } from "./embed-form.js";
import type { Shared } from "./form.js";
import { LinkForm } from "./link-form.js";
import { SupplementForm } from "./supplement-form.js";

export type { Shared };

interface Way {
  label: string;
  title: string;
  form(shared: Shared): TemplateResult;
  applies?(shared: Shared): boolean;
}

const ways: Way[] = [
  {
    label: "Supplement",
    title: "A supplement for your paper",
    form: (shared) => html`<peerstab-supplement-form .shared=${shared}></peerstab-supplement-form>`,
  },
  {
    label: "Compare",
    title: "A table that compares the methods",
    form: (shared) => html`<peerstab-comparison-form .shared=${shared}></peerstab-comparison-form>`,
    applies: ({ methods }) => methods > 1 || collection.kept.length > 0,
  },
  {
    label: "Link",
    title: "A link to this method",
    form: (shared) => html`<peerstab-link-form .shared=${shared}></peerstab-link-form>`,
  },
  {
    label: "Embed",
    title: "Embed this method in a web page",
    form: (shared) => html`<peerstab-embed-form .shared=${shared}></peerstab-embed-form>`,
  },
];

class ShareButtons extends LitElement {
  static properties = { shared: { attribute: false }, way: { state: true } };

  static styles = [
    viewStyles,
    css`
      :host,
      :host > .actions {
        display: contents;
      }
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

  declare shared: Shared;
  private way?: Way;

  private get dialog(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog")!;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("way") && this.way) this.dialog.showModal();
  }

  protected override render() {
    const { way, shared } = this;
    const button = (chosen: Way) =>
      html`<button type="button" aria-haspopup="dialog" @click=${() => (this.way = chosen)}>
        ${chosen.label}
      </button>`;
    const buttons = ways.map((chosen) => ((chosen.applies?.(shared) ?? true) ? button(chosen) : nothing));
    return html`<div class="actions">${buttons}</div>
      <dialog aria-labelledby="title" @close=${() => (this.way = undefined)}>
        <div class="row">
          <h2 id="title">${way?.title}</h2>
          <button type="button" @click=${() => this.dialog.close()}>Close</button>
        </div>
        ${way ? way.form(shared) : nothing}
      </dialog>`;
  }
}

define("peerstab-link-form", LinkForm);
define("peerstab-embed-form", EmbedForm);
define("peerstab-supplement-form", SupplementForm);
define("peerstab-comparison-form", ComparisonForm);
define("peerstab-share", ShareButtons);

export const shareView = (shared: Shared): TemplateResult =>
  html`<peerstab-share .shared=${shared}></peerstab-share>`;
