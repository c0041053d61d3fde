// The Verify view: the editor on one side, its report on the other.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { hasPlace, isErrorReport, messageOf } from "#peerstab/errors";
import { examples } from "#peerstab/examples/index";
import { isLink, readLink } from "#peerstab/export/link";
import type { InputOptions } from "#peerstab/input-options";
import { ranOutOfTime } from "#peerstab/report/facts";
import type { Lines, Notation, Reading, Report, Typo } from "#peerstab/types/report";
import type { CheckState } from "../engine/check-session.js";
import type { EngineClient } from "../engine/client.js";
import type { MethodRow } from "../engine/list-session.js";
import { type Shared, shareView } from "../share/index.js";
import { type Correction, placeOf } from "../views/cautions.js";
import { headline } from "../views/headline.js";
import { define, LightElement, rangeView, type VerdictActions, verdictView } from "../views/index.js";
import {
  type Draft,
  type Drafts,
  loadDrafts,
  replaceShown,
  saveDrafts,
  withoutChoicesForText,
} from "./drafts.js";
import { EarlierTexts } from "./earlier-texts.js";
import { type Edit, Editor } from "./editor.js";
import { type Excerpt, excerptOf, notationToInherit, type Span } from "./excerpt.js";
import { exportsView } from "./exports.js";
import { FileCheck } from "./file-check.js";
import { readFile } from "./files.js";
import { inputView } from "./input-view.js";
import { methodTable, revealOpenRow } from "./method-table.js";
import type { SetOptions } from "./options.js";
import { asParameter } from "./parameter.js";
import { sectionsView } from "./sections.js";
import { withFragment } from "./views.js";

const invitation = html`<div class="verdict">
  ${headline("Is your method A-stable?", "query")}
  <p>Paste its coefficients as you have them, drop a file, or choose an example.</p>
</div>`;

function keepHeight(slot: HTMLElement | null, keep = true): void {
  slot?.style.setProperty("--last-height", `${keep ? slot.offsetHeight : 0}px`);
}

const lineToShow = ({ result, lines }: MethodRow) =>
  isErrorReport(result) && hasPlace(result.error) ? result.error.line : lines[0];

export class Verifier extends LightElement {
  private drafts: Drafts = loadDrafts() ?? { shown: { text: examples[0].text, options: {}, edited: false } };
  private readonly checks: FileCheck;
  private readonly editor: Editor;
  /** Stays on display, greyed out and without its verdict, until the next one comes. */
  private lastReport?: Report;
  private lastReading?: Reading;
  /** Set while only a selection is checked. It has its own choice of method, and is not stored. */
  private excerpt?: Excerpt & { method?: string; notation?: Notation };
  /** The method that the editor last went to. It does not go there again while the user edits. */
  private visited?: string;
  /** Those of the row that the table last scrolled to. They are new with each list. */
  private revealedLines?: Lines;
  private notice = "";
  /** Set while a link is being read or if it is damaged: no other method's verdict may then show. */
  private link?: { problem?: string };
  /** Set while the text on show is that of a link. */
  private visit?: { fragment: string; before: Drafts };
  private readonly earlier = new EarlierTexts(() => this.requestUpdate());

  constructor(private readonly client: EngineClient) {
    super();
    this.checks = new FileCheck(client, () => this.requestUpdate());
    this.editor = new Editor(
      this.drafts.shown.text,
      (edit) => this.edit(edit),
      () => this.requestUpdate(),
    );
  }

  /** The fragment of the link whose text is on show, as long as that is unchanged. */
  get linkOnShow(): string {
    return this.visit?.fragment ?? "";
  }

  /** Shows what this address stands for: a link's text, or else the text that was there before a link. */
  follow(fragment: string): void {
    const { visit } = this;
    if (isLink(fragment)) {
      if (fragment !== visit?.fragment) void this.followLink(fragment);
    } else if (visit) {
      this.visit = undefined;
      this.replaced(visit.before.shown);
      this.drafts = visit.before;
      this.check();
    } else if (!this.hasUpdated) {
      this.check();
    }
  }

  /** A link's text is not stored before it is changed, so merely visiting one leaves no trace. */
  private async followLink(fragment: string): Promise<void> {
    const link: { problem?: string } = (this.link = {});
    this.visit = { fragment, before: this.visit?.before ?? this.drafts };
    this.checks.cancel();
    this.checks.cancelList();
    this.checks.ranges.clear();
    this.requestUpdate();
    const input = await readLink(fragment).catch((thrown) => {
      link.problem = messageOf(thrown);
      return null;
    });
    if (this.link !== link) return;
    const { search: _, ...options } = input?.options ?? {};
    this.drafts = this.replaced({ text: input?.text ?? "", options, edited: false });
    if (link.problem) this.requestUpdate();
    else this.check();
  }

  /** Shows another text. What the user wrote stays one click away. */
  load(text: string, notation?: Notation, edited = false): void {
    const { algebraic, stepRatios, stepRatioInterval } = this.drafts.shown.options;
    const options = { algebraic, stepRatios, stepRatioInterval, notation };
    this.commit(this.replaced({ text, options, edited }));
  }

  async open(files: File[]): Promise<void> {
    try {
      const { text, notation } = await readFile(files);
      this.load(text, notation);
    } catch (thrown) {
      this.notify(thrown);
    }
  }

  private replaced(draft: Draft): Drafts {
    this.lastReport = this.lastReading = this.excerpt = this.visited = undefined;
    this.editor.setText(draft.text);
    this.earlier.beginAnother();
    // How long to wait is the reader's choice, whatever the text.
    const { timeLimit } = this.drafts.shown.options;
    return replaceShown(this.drafts, { ...draft, options: { ...draft.options, timeLimit } });
  }

  private edit({ text, pasted, wholesale }: Edit): void {
    const draft = wholesale ? withoutChoicesForText(this.drafts.shown) : this.drafts.shown;
    if (wholesale) this.lastReading = undefined;
    const span = this.editor.excerpt;
    this.excerpt = span && { ...this.excerpt, ...excerptOf(text, span) };
    this.commit({ ...this.drafts, shown: { ...draft, text, edited: true } }, !pasted && !wholesale);
  }

  private readonly setOptions: SetOptions = (changes, typing) => {
    const { shown } = this.drafts;
    this.commit({ ...this.drafts, shown: { ...shown, options: { ...shown.options, ...changes } } }, typing);
  };

  private commit(drafts: Drafts, typing = false): void {
    this.drafts = drafts;
    // Otherwise a reload would bring the link's text back.
    if (this.visit) history.replaceState(null, "", withFragment(""));
    this.visit = undefined;
    this.earlier.save(drafts.shown);
    this.notice = saveDrafts(drafts) ? "" : "This browser does not store the text, so a reload will lose it.";
    this.check(typing);
  }

  private get options(): InputOptions {
    const { options } = this.drafts.shown;
    const { excerpt } = this;
    const tolerance = options.literal ? undefined : options.tolerance;
    const own = excerpt && { method: excerpt.method, notation: options.notation ?? excerpt.notation };
    // An earlier release, or a link, may ask for the angle. It comes unasked now.
    return {
      ...options,
      ...own,
      tolerance,
      angle: undefined,
      angleIfUnstable: true,
      searchTimeLimit: options.timeLimit,
    };
  }

  private check(typing = false): void {
    this.link = undefined;
    // The report must not jump at each keystroke, while "Checking…" stands in for the verdict.
    if (this.checks.state?.phase !== "running") keepHeight(this.querySelector(".verdict-slot"));
    keepHeight(this.querySelector(".methods-slot"), typing);
    this.checks.start(this.excerpt?.text ?? this.drafts.shown.text, this.options, typing);
  }

  private chooseMethod(method: string | undefined): void {
    this.lastReport = this.lastReading = undefined;
    if (!this.excerpt) return this.setOptions({ method });
    this.excerpt.method = method;
    this.check();
  }

  private openRow(row: MethodRow): void {
    if (row.name !== this.checks.openRow?.name) this.chooseMethod(row.name);
    this.editor.scrollToLine(lineToShow(row));
  }

  /** Without a span, the whole text is checked again. */
  private checkExcerpt(span?: Span): void {
    const notation = this.excerpt?.notation ?? notationToInherit(this.checks.anyReading);
    this.editor.setExcerpt(span);
    this.excerpt = span && { ...excerptOf(this.editor.text, span), notation };
    this.lastReport = this.lastReading = undefined;
    this.check();
    // The button that was pressed is about to go.
    this.editor.focus();
  }

  private correctionOf(typo: Typo): Correction | undefined {
    const { replacement } = typo;
    const place = placeOf(typo);
    if (!place || replacement === null) return undefined;
    const apply = () => {
      // Each edit drops the report, so a typo that is still in it has its place in the present text.
      if (this.checks.state?.report?.typos.includes(typo)) this.editor.replace(place, replacement);
    };
    return { written: this.editor.textAt(place), replacement, apply };
  }

  private useTolerance(tolerance: string): void {
    this.drafts = { ...this.drafts, shown: { ...this.drafts.shown, offeredTolerance: tolerance } };
    this.setOptions({ tolerance, literal: undefined });
    // The button that was pressed is about to go, and this field is the way back.
    void this.updateComplete.then(() => {
      const field = this.querySelector<HTMLElement>('[name="tolerance"]');
      field?.closest("details")?.toggleAttribute("open", true);
      field?.focus();
    });
  }

  private useAsParameter(name: string): void {
    this.setOptions(asParameter(name, this.options));
    // The button that was pressed is about to go.
    void this.updateComplete.then(() => this.querySelector<HTMLElement>('[name="from"]')?.focus());
  }

  private notify(thrown: unknown): void {
    this.notice = messageOf(thrown);
    this.requestUpdate();
  }

  protected override willUpdate(): void {
    if (this.link) return;
    const { phase, report } = this.checks.state ?? {};
    if (report || phase !== "running") this.lastReport = report;
    this.lastReading = report?.reading ?? this.lastReading;
  }

  protected override updated(): void {
    if (this.link) return this.editor.mark({});
    const { state, openRow, ranges } = this.checks;
    this.editor.mark(state ?? { error: ranges.state?.error }, openRow?.lines);
    if (openRow && openRow.lines !== this.revealedLines) revealOpenRow(this);
    this.revealedLines = openRow?.lines;
    if (!openRow || openRow.name === this.visited) return;
    // A link or a reload opens a row too, but then nobody has scrolled to it.
    if (!this.editor.hasFocus) this.editor.scrollToLine(lineToShow(openRow));
    this.visited = openRow.name;
  }

  private inputView(): TemplateResult {
    const { drafts, editor, notice } = this;
    return inputView(
      { drafts, editor, notice, earlier: this.earlier.all, reading: this.lastReading },
      {
        load: (text) => this.load(text),
        resume: (draft) => this.commit(this.replaced(draft)),
        open: (files) => void this.open(files),
        setOptions: this.setOptions,
        checkExcerpt: (span) => this.checkExcerpt(span),
        forget: () => {
          this.earlier.forget();
          this.commit({ shown: this.drafts.shown });
        },
      },
    );
  }

  /** What narrows the check to a part of the text, each with its way back. */
  private scopeView(): unknown {
    const { excerpt, checks } = this;
    const { method } = this.options;
    const note = (text: unknown, label: string, undo: () => void) =>
      html`<p class="callout" data-scope>
        ${text} <button type="button" class="link" @click=${undo}>${label}</button>
      </p>`;
    const [first, last] = excerpt?.lines ?? [];
    const lines = first === last ? `line ${first}` : `lines ${first} to ${last}`;
    return [
      excerpt &&
        note(`Only the selection in ${lines} is checked.`, "Check the whole text", () => this.checkExcerpt()),
      method && (checks.state ?? checks.ranges.state)?.error?.methods
        ? note(html`You chose <code>${method}</code>.`, "Forget the choice", () =>
            this.chooseMethod(undefined),
          )
        : nothing,
    ];
  }

  private get actions(): VerdictActions {
    return {
      cancel: () => this.checks.cancel(),
      retry: () => this.check(),
      locate: (place) => this.editor.locate(place),
      correctionOf: (typo) => this.correctionOf(typo),
      useTolerance: (tolerance) => this.useTolerance(tolerance),
      useAsParameter: (name) => this.useAsParameter(name),
    };
  }

  /** `report` is absent until nothing more is to come. */
  private sharingView(report?: Report): TemplateResult {
    const { checks, client, excerpt, options } = this;
    const range = checks.ranges.finished;
    const text = excerpt?.text.replace(/^\n+/, "") ?? this.drafts.shown.text;
    const methods = checks.list.rows.length;
    const shared: Shared = {
      client,
      input: { text, options },
      answer: checks.ranges.state ? range : report,
      methods,
    };
    return html`<div class="actions sharing" ?hidden=${!this.lastReport && !range && methods === 0}>
      ${exportsView(client, checks.state?.report, (thrown) => this.notify(thrown), range)}
      ${shareView(shared)}
    </div>`;
  }

  private methodView(state: CheckState): TemplateResult {
    const { lastReport, actions } = this;
    const { phase, report } = state;
    const finished = phase === "running" ? undefined : report;
    return html`<div class="verdict-slot">${verdictView(state, actions)}</div>
      ${finished && ranOutOfTime(finished) ? html`<p class="note">A longer time limit may get further.</p>` : nothing}
      ${this.sharingView(finished)}
      <div class="sections" ?inert=${!report}>
        ${guard([lastReport], () => lastReport && sectionsView(lastReport, this.client))}
      </div>`;
  }

  /** A range has no table of methods, so several are offered by their names. */
  private familyView(): TemplateResult {
    const { ranges, state } = this.checks;
    const choose = (value: string) => this.setOptions({ value: value || undefined }, true);
    const choices = ranges.state?.error?.methods?.map(
      (name) => html`<button type="button" @click=${() => this.chooseMethod(name)}>${name}</button>`,
    );
    return html`${this.scopeView()} ${rangeView(ranges, choose, this.actions)}
    ${choices ? html`<p class="actions">${choices}</p>` : nothing} ${state ? this.methodView(state) : nothing}`;
  }

  private reportView(): TemplateResult {
    const { checks } = this;
    const { list, openRow, state } = checks;
    const actions = {
      open: (row: MethodRow) => this.openRow(row),
      cancel: () => checks.cancelList(),
      retry: () => checks.retryList(),
    };
    if (this.drafts.shown.text.trim() === "") return invitation;
    if (checks.ranges.state) return this.familyView();
    const isWaiting = list.phase === "running" && list.rows.length === 0;
    return html`${this.scopeView()}
      <div class="methods-slot ${isWaiting ? "waiting" : ""}">${methodTable(list, openRow, actions)}</div>
      ${
        state
          ? this.methodView(state)
          : html`<p class="note" data-phase=${list.phase}>Choose a method for its full report.</p>
              ${this.sharingView()}`
      }`;
  }

  protected override render(): TemplateResult {
    const problem = this.link?.problem;
    const linkView = problem ? html`<p class="callout error" role="alert">${problem}</p>` : nothing;
    return html`${this.inputView()}
      <section class="report" aria-label="Report">${this.link ? linkView : this.reportView()}</section>`;
  }
}

define("peerstab-verifier", Verifier);
