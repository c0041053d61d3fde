// The Verify view: the editor on one side, its report on the other.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { messageOf } from "../../../wasm/src/errors.js";
import { examples } from "../../../wasm/src/examples/index.js";
import type { CheckOptions, Reading, Report } from "../../../wasm/src/types/report.js";
import { CheckSession, type CheckState } from "../engine/check-session.js";
import type { EngineClient } from "../engine/client.js";
import { readLink, shareView } from "../share/index.js";
import { define, LightElement, verdictView } from "../views/index.js";
import { headline } from "../views/verdict.js";
import { type Draft, type Drafts, loadDrafts, replaceShown, saveDrafts } from "./drafts.js";
import { type Edit, Editor } from "./editor.js";
import { exportMenu } from "./exports.js";
import { readFile } from "./files.js";
import { optionsView, rolesView, type SetOptions } from "./options.js";
import { examplePicker, fileButton } from "./picker.js";
import { sectionsView } from "./sections.js";

const invitation = html`<div class="verdict">
  ${headline("Is your method A-stable?", "query")}
  <p>Paste its coefficients as you have them, drop a file, or choose an example.</p>
</div>`;

const ranOutOfTime = ({ typed, restored }: Report) =>
  [typed, restored].some((analysis) =>
    `${analysis?.limit} ${analysis?.certificateNote}`.includes("time limit"),
  );

export class Verifier extends LightElement {
  private drafts: Drafts = loadDrafts() ?? { shown: { text: examples[0].text, options: {}, edited: false } };
  private readonly session: CheckSession;
  private readonly editor: Editor;
  /** Stays on display, greyed out and without its verdict, until the next one comes. */
  private lastReport?: Report;
  private lastReading?: Reading;
  private notice = "";
  /** Set while a link is being read or if it is damaged: no other method's verdict may then show. */
  private link?: { problem?: string };

  constructor(private readonly client: EngineClient) {
    super();
    this.session = new CheckSession(client, (state) => this.show(state));
    this.editor = new Editor(this.drafts.shown.text, (edit) => this.edit(edit));
    if (location.hash) void this.followLink();
    else this.check();
    addEventListener("hashchange", () => void this.followLink());
  }

  /** A link's text is not stored before it is changed, so merely visiting one leaves no trace. */
  private async followLink(): Promise<void> {
    const link: { problem?: string } = (this.link = {});
    this.session.cancel();
    this.requestUpdate();
    const input = await readLink(location.hash).catch((thrown) => {
      link.problem = messageOf(thrown);
      return { text: "", options: {} as CheckOptions };
    });
    if (this.link !== link) return;
    if (input) {
      const { search: _, ...options } = input.options;
      this.drafts = this.replaced({ text: input.text, options, edited: false });
    }
    if (link.problem) this.requestUpdate();
    else this.check();
  }

  /** Shows another text. What the user wrote stays one click away. */
  load(text: string): void {
    const { angle, algebraic } = this.drafts.shown.options;
    this.commit(this.replaced({ text, options: { angle, algebraic }, edited: false }));
  }

  async open(files: File[]): Promise<void> {
    try {
      this.load(await readFile(files));
    } catch (thrown) {
      this.notify(thrown);
    }
  }

  private replaced(draft: Draft): Drafts {
    this.lastReport = this.lastReading = undefined;
    this.editor.setText(draft.text);
    // How long to wait is the reader's choice, whatever the text.
    const { timeLimit } = this.drafts.shown.options;
    return replaceShown(this.drafts, { ...draft, options: { ...draft.options, timeLimit } });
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
    // Otherwise a reload would bring the link's text back.
    if (location.hash) history.replaceState(null, "", location.href.split("#")[0]);
    this.notice = saveDrafts(drafts) ? "" : "This browser does not store the text, so a reload will lose it.";
    this.check(typing);
  }

  private get options(): CheckOptions {
    const { options } = this.drafts.shown;
    const tolerance = options.literal ? undefined : options.tolerance;
    return { ...options, tolerance, searchTimeLimit: options.timeLimit };
  }

  private check(typing = false): void {
    this.link = undefined;
    // The report must not jump at each keystroke, while "Checking…" stands in for the verdict.
    const slot = this.querySelector<HTMLElement>(".verdict-slot");
    if (this.session.state.phase !== "running")
      slot?.style.setProperty("--last-height", `${slot.offsetHeight}px`);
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
    this.editor.mark(this.link ? { phase: "running" } : this.session.state);
  }

  private inputView(): TemplateResult {
    const { shown, own } = this.drafts;
    return html`<section class="input" aria-label="Input">
      <div class="actions">
        ${examplePicker(shown.text, (text) => this.load(text))}
        ${fileButton((files) => void this.open(files))}
        ${own ? html`<button type="button" @click=${() => this.commit(this.replaced(own))}>Back to my text</button>` : nothing}
      </div>
      <div role="alert">${this.notice ? html`<p class="callout warning">${this.notice}</p>` : nothing}</div>
      <div class="editor">${this.editor.element}</div>
      ${optionsView(shown.options, this.setOptions)}
      ${rolesView(this.lastReading, shown.options, this.setOptions)}
    </section>`;
  }

  private reportView(): TemplateResult {
    const { session, lastReport } = this;
    const { phase, report, error } = session.state;
    const actions = {
      cancel: () => session.cancel(),
      retry: () => this.check(),
      locate: () => error && this.editor.locate(error),
    };
    if (this.drafts.shown.text.trim() === "") return invitation;
    const finished = phase === "running" ? undefined : report;
    return html`<div class="verdict-slot">${verdictView(session.state, actions)}</div>
      ${finished && ranOutOfTime(finished) ? html`<p class="note">A longer time limit may get further.</p>` : nothing}
      <div class="actions sharing" ?hidden=${!lastReport}>
        ${exportMenu(report, (thrown) => this.notify(thrown))}
        ${shareView(this.drafts.shown.text, this.options, finished)}
      </div>
      <div class="sections" ?inert=${!report}>
        ${guard([lastReport], () => lastReport && sectionsView(lastReport, this.client))}
      </div>`;
  }

  protected override render(): TemplateResult {
    const problem = this.link?.problem;
    const linkView = problem ? html`<p class="callout error" role="alert">${problem}</p>` : nothing;
    return html`${this.inputView()}
      <section class="report" aria-label="Report">${this.link ? linkView : this.reportView()}</section>`;
  }
}

define("peerstab-verifier", Verifier);
