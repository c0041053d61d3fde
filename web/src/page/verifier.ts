// The Verify view: the editor on one side, its report on the other.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";

import { messageOf } from "../../../wasm/src/errors.js";
import { examples } from "../../../wasm/src/examples/index.js";
import type { CheckOptions, Reading, Report } from "../../../wasm/src/types/report.js";
import { CheckSession, type CheckState } from "../engine/check-session.js";
import type { EngineClient } from "../engine/client.js";
import { define, LightElement, reportSections, verdictView } from "../views/index.js";
import { type Draft, type Drafts, loadDrafts, replaceShown, saveDrafts } from "./drafts.js";
import { type Edit, Editor } from "./editor.js";
import { exportMenu } from "./exports.js";
import { readFile } from "./files.js";
import { optionsView, rolesView, type SetOptions } from "./options.js";
import { examplePicker, fileButton } from "./picker.js";

export class Verifier extends LightElement {
  private drafts: Drafts = loadDrafts() ?? { shown: { text: examples[0].text, options: {}, edited: false } };
  private readonly session: CheckSession;
  private readonly editor: Editor;
  /** Stays on display, greyed out and without its verdict, until the next one comes. */
  private lastReport?: Report;
  private lastReading?: Reading;
  private notice = "";

  constructor(private readonly client: EngineClient) {
    super();
    this.session = new CheckSession(client, (state) => this.show(state));
    this.editor = new Editor(this.drafts.shown.text, (edit) => this.edit(edit));
    this.check();
  }

  /** Shows another text. What the user wrote stays one click away. */
  load(text: string): void {
    const { angle, algebraic } = this.drafts.shown.options;
    this.replace({ text, options: { angle, algebraic }, edited: false });
  }

  async open(files: File[]): Promise<void> {
    try {
      this.load(await readFile(files));
    } catch (thrown) {
      this.notify(thrown);
    }
  }

  private replace(draft: Draft): void {
    this.lastReport = this.lastReading = undefined;
    this.editor.setText(draft.text);
    this.commit(replaceShown(this.drafts, draft));
  }

  private edit({ text, pasted, wholesale }: Edit): void {
    const { options } = this.drafts.shown;
    // Roles belong to the text they were chosen for.
    if (wholesale) this.lastReading = undefined;
    const shown = { text, options: wholesale ? { ...options, roles: undefined } : options, edited: true };
    this.commit({ ...this.drafts, shown }, !pasted && !wholesale);
  }

  private readonly setOptions: SetOptions = (changes, typing) => {
    const { shown } = this.drafts;
    this.commit({ ...this.drafts, shown: { ...shown, options: { ...shown.options, ...changes } } }, typing);
  };

  private commit(drafts: Drafts, typing = false): void {
    this.drafts = drafts;
    this.notice = saveDrafts(drafts) ? "" : "This browser does not store the text, so a reload will lose it.";
    this.check(typing);
  }

  private get options(): CheckOptions {
    const { options } = this.drafts.shown;
    return options.literal ? { ...options, tolerance: undefined } : options;
  }

  private check(typing = false): void {
    this.session[typing ? "checkSoon" : "check"](this.drafts.shown.text, this.options);
  }

  private show({ phase, report }: CheckState): void {
    if (report || phase !== "running") this.lastReport = report;
    this.lastReading = report?.reading ?? this.lastReading;
    this.requestUpdate();
  }

  private notify(thrown: unknown): void {
    this.notice = messageOf(thrown);
    this.requestUpdate();
  }

  protected override updated(): void {
    this.editor.mark(this.session.state);
  }

  private inputView(): TemplateResult {
    const { shown, own } = this.drafts;
    return html`<section class="input" aria-label="Input">
      <div class="actions">
        ${examplePicker(shown.text, (text) => this.load(text))}
        ${fileButton((files) => void this.open(files))}
        ${own ? html`<button type="button" @click=${() => this.replace(own)}>Back to my text</button>` : nothing}
      </div>
      <div role="alert">${this.notice ? html`<p class="callout warning">${this.notice}</p>` : nothing}</div>
      <div class="editor">${this.editor.element}</div>
      ${optionsView(shown.options, this.setOptions)}
      ${rolesView(this.lastReading, shown.options, this.setOptions)}
    </section>`;
  }

  private sectionsView(report: Report): unknown {
    return repeat(
      reportSections(report, this.client),
      ({ id }) => id,
      ({ id, title, body }) =>
        html`<section data-section=${id}>
          <h2>${title}</h2>
          ${body}
        </section>`,
    );
  }

  protected override render(): TemplateResult {
    const { session, lastReport } = this;
    const { report, error } = session.state;
    const actions = {
      cancel: () => session.cancel(),
      retry: () => this.check(),
      locate: () => error && this.editor.locate(error),
    };
    return html`${this.inputView()}
      <section class="report" aria-label="Report">
        ${verdictView(session.state, actions)}
        <div class="actions sharing">${exportMenu(report, (thrown) => this.notify(thrown))}</div>
        <div class="sections" ?inert=${!report}>
          ${guard([lastReport], () => lastReport && this.sectionsView(lastReport))}
        </div>
      </section>`;
  }
}

define("peerstab-verifier", Verifier);
