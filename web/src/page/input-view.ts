// The side of the Verify view that takes the method: the editor, and what stands above and below it.
import { html, nothing, type TemplateResult } from "lit";

import type { Reading } from "#peerstab/types/report";
import { mainThreadSearchSeconds, runsOnMainThread } from "../engine/thread.js";
import type { Drafts } from "./drafts.js";
import type { EarlierText } from "./earlier-texts.js";
import type { Editor } from "./editor.js";
import type { Span } from "./excerpt.js";
import { optionsView, type SetOptions } from "./options.js";
import { parameterView } from "./parameter.js";
import { fileButton, type PickerActions, textPicker } from "./picker.js";
import { rolesView } from "./roles.js";

export interface InputState {
  drafts: Drafts;
  earlier: EarlierText[];
  editor: Editor;
  /** The last one that succeeded. */
  reading?: Reading;
  notice: string;
}

export interface InputActions extends PickerActions {
  open(files: File[]): void;
  setOptions: SetOptions;
  checkExcerpt(span: Span): void;
  forget(): void;
}

const mainThreadNotice = `This browser refuses workers. So the page waits during a check, and a search for weights stops after ${mainThreadSearchSeconds} s.`;

function forgetView({ drafts, earlier }: InputState, { forget }: InputActions) {
  if (earlier.every(({ text }) => text === drafts.shown.text)) return nothing;
  return html`<p class="note">
    This browser keeps your last texts.
    <button type="button" class="link" @click=${forget}>Forget the earlier ones</button>
  </p>`;
}

export function inputView(state: InputState, actions: InputActions): TemplateResult {
  const { drafts, earlier, editor, reading } = state;
  const { resume, open, setOptions, checkExcerpt } = actions;
  const { shown, own } = drafts;
  const { selection } = editor;
  const notice = state.notice || (runsOnMainThread() && mainThreadNotice);
  const rarelyNeeded = [rolesView(reading, shown.options, setOptions), forgetView(state, actions)];
  return html`<section class="input" aria-label="Input">
    <p class="invitation"><strong>Paste your method here,</strong> in any notation, or drop a file.</p>
    <div class="actions">
      ${textPicker(shown.text, earlier, actions)} ${fileButton(open)}
      ${own ? html`<button type="button" @click=${() => resume(own)}>Back to my text</button>` : nothing}
    </div>
    <div role="alert">${notice ? html`<p class="callout warning">${notice}</p>` : nothing}</div>
    <div class="editor">
      ${editor.element}
      ${selection ? html`<button type="button" class="primary" @click=${() => checkExcerpt(selection)}>Check selection</button>` : nothing}
    </div>
    ${parameterView(shown.options, setOptions)} ${optionsView(shown.options, setOptions, rarelyNeeded)}
  </section>`;
}
