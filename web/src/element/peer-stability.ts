// <peer-stability>: a verdict that is computed in the reader's browser, and its proof one click away.
import { html, LitElement, nothing, type PropertyValues } from "lit";
import { live } from "lit/directives/live.js";

import { errorReport, messageOf, PeerstabError } from "#peerstab/errors";
import { notationOfFile } from "#peerstab/files/notation";
import { asksForRange, type InputOptions } from "#peerstab/input-options";
import { parseRatioInterval, ratioIntervalForm } from "#peerstab/report/step-ratios";
import type { Range } from "#peerstab/types/range";
import type { ErrorReport, Notation, Report } from "#peerstab/types/report";
import type { CheckState } from "../engine/check-session.js";
import { RangeSession } from "../engine/range-session.js";
import { memberView, rangeView, verdictView, viewStyles } from "../views/index.js";
import { downloadsView } from "./downloads.js";
import { sharedClient } from "./engine.js";
import { Panels } from "./panels.js";
import { contentOf, dataScriptOf, fetchText, storedReportIn } from "./source.js";
import { StagedCheck } from "./staged-check.js";
import { elementStyles } from "./styles.js";

const inputProperties = [
  "text",
  "src",
  "method",
  "notation",
  "angle",
  "stepRatios",
  "stepRatioInterval",
  "literal",
  "algebraic",
  "noSearch",
  "tolerance",
  "roles",
  "fingerprint",
  "parameter",
  "from",
  "to",
];

const changedTextNote = html`<p class="note" data-changed>
  This does not read as the method that its author checked. The software that made this page may have changed
  the text.
</p>`;

export class PeerStability extends LitElement {
  static properties = {
    text: { attribute: false },
    src: {},
    method: {},
    notation: {},
    panels: {},
    open: {},
    editable: { type: Boolean },
    downloads: { type: Boolean },
    printsAll: { type: Boolean, attribute: "print" },
    angle: { type: Boolean },
    stepRatios: { type: Boolean, attribute: "step-ratios" },
    stepRatioInterval: { attribute: "step-ratio-interval" },
    literal: { type: Boolean },
    algebraic: { type: Boolean },
    noSearch: { type: Boolean, attribute: "no-search" },
    tolerance: {},
    roles: {},
    fingerprint: {},
    parameter: {},
    from: {},
    to: {},
    value: {},
    state: { state: true },
    edited: { state: true },
  };

  static styles = [viewStyles, elementStyles];

  /** Takes precedence over `src`, and that over the content. */
  text?: string | null;
  src?: string | null;
  method?: string | null;
  notation?: string | null;
  panels?: string | null;
  open?: string | null;
  editable = false;
  downloads = false;
  printsAll = false;
  angle = false;
  stepRatios = false;
  stepRatioInterval?: string | null;
  literal = false;
  algebraic = false;
  noSearch = false;
  tolerance?: string | null;
  roles?: string | null;
  fingerprint?: string | null;
  parameter?: string | null;
  from?: string | null;
  to?: string | null;
  /** The slider sets it too. */
  value?: string | null;

  private state: CheckState = { phase: "running" };
  /** The author's input, and the reader's version of it. */
  private original?: string;
  private edited?: string;
  private loading?: AbortController;
  private readonly folds = new Panels(this);
  private readonly check = new StagedCheck((state) => (this.state = state));
  private readonly ranges = new RangeSession(
    sharedClient,
    () => this.requestUpdate(),
    (text, options, typing) => this.check.start(text, options, typing),
  );
  private announcedRange?: RangeSession["state"];
  private readonly contentChanges = new MutationObserver(() => {
    if (this.readsContent) void this.load();
  });

  /** The report on the text now shown, once its verdict is known. */
  get report(): Report | undefined {
    return this.state.report;
  }

  /** The range of the text now shown, once nothing more is to come. */
  get range(): Range | undefined {
    return this.ranges.finished;
  }

  /** A reader's version is meant to be another method. */
  private get expectedFingerprint(): string | undefined {
    return (this.edited === undefined && this.fingerprint) || undefined;
  }

  private get readsContent(): boolean {
    return this.text == null && !this.src;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // It stays on after a removal, so that a change made meanwhile drops the old verdict.
    this.contentChanges.observe(this, { childList: true, characterData: true, subtree: true });
    if (!this.hasUpdated || this.state.phase === "done") return;
    if (this.original === undefined) void this.load();
    else this.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.loading?.abort();
    this.check.cancel();
    if (this.ranges.state?.phase === "running") this.forget();
  }

  /** Nothing that was found for another input may stay. */
  private forget(): void {
    this.check.cancel();
    this.ranges.clear();
    this.state = { phase: "running" };
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("open")) this.folds.forgetToggles();
    if (!this.hasUpdated || inputProperties.some((name) => changed.has(name))) void this.load();
    else if (!this.editable && this.edited !== undefined) this.edit(undefined);
    else if (changed.has("value") && (this.edited ?? this.original) !== undefined) this.start(true);
  }

  protected override updated(changed: PropertyValues): void {
    const { phase, report, error } = this.state;
    for (const [name, value] of Object.entries({
      verdict: report?.verdict,
      flags: report?.flags.join(" "),
    })) {
      if (value) this.setAttribute(name, value);
      else this.removeAttribute(name);
    }
    const ranged = this.ranges.state;
    if (ranged?.phase === "done" && ranged !== this.announcedRange) {
      this.announcedRange = ranged;
      this.announce(ranged.range ? "peerstab-range" : "peerstab-error", ranged.range ?? ranged.error);
    }
    if (!changed.has("state") || phase !== "done") return;
    this.holdHeight(false);
    if (report ?? error) this.announce(report ? "peerstab-report" : "peerstab-error", report ?? error);
  }

  private announce(type: string, detail: unknown): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  /** Between two reports the page would shrink, and could scroll the slider away from the pointer. */
  private holdHeight(hold: boolean): void {
    const frame = this.renderRoot.querySelector<HTMLElement>(".frame");
    frame?.style.setProperty("min-height", hold ? `${frame.offsetHeight}px` : null);
  }

  private async load(): Promise<void> {
    this.loading?.abort();
    this.forget();
    const { signal } = (this.loading = new AbortController());
    this.original = this.edited = undefined;
    if (!this.isConnected) return;
    try {
      // While the page is being parsed the content may be incomplete, and so another method.
      if (document.readyState === "loading") {
        await new Promise((parsed) => document.addEventListener("readystatechange", parsed, { once: true }));
      }
      if (signal.aborted) return;
      const text = this.text ?? (this.src ? await fetchText(this.src, signal) : contentOf(this));
      if (signal.aborted) return;
      this.original = String(text);
      this.start();
    } catch (failure) {
      if (!signal.aborted)
        this.fail(failure instanceof PeerstabError ? failure.kind : "internal", messageOf(failure));
    }
  }

  private fail(kind: ErrorReport["error"]["kind"], message: string): void {
    this.state = { phase: "done", error: errorReport(kind, message).error };
  }

  private start(typing = false): void {
    const text = this.edited ?? this.original ?? "";
    const { angle, literal, algebraic } = this;
    const options: InputOptions = { angle, literal, algebraic, search: !this.noSearch };
    if (this.method) options.method = this.method;
    // The engine refuses a notation that it does not know.
    if (this.notation) options.notation = this.notation.toLowerCase() as Notation;
    else if (this.text == null && this.src) options.notation = notationOfFile(this.src.split(/[?#]/)[0]);
    if (this.tolerance) options.tolerance = this.tolerance;
    for (const name of ["parameter", "from", "to", "value"] as const) {
      if (this[name] != null) options[name] = String(this[name]);
    }
    options.fingerprint = this.expectedFingerprint;
    this.check.cancel();
    if (this.stepRatios) options.stepRatios = true;
    if (this.stepRatioInterval) {
      options.stepRatioInterval = parseRatioInterval(String(this.stepRatioInterval));
      if (!options.stepRatioInterval)
        return this.fail("input", `The attribute "step-ratio-interval" takes ${ratioIntervalForm}.`);
    }
    try {
      if (this.roles) options.roles = JSON.parse(this.roles);
    } catch {
      return this.fail("input", 'The attribute "roles" must be JSON, such as {"R": "G"}.');
    }
    // An empty element may yet be filled, but an empty file is an error, and so is a method that was lost.
    if (!text.trim() && !this.src && !options.fingerprint) {
      this.ranges.clear();
      this.state = { phase: "done" };
    } else if (asksForRange(options)) {
      this.state = { phase: "running" };
      this.ranges.start(text, options, typing);
    } else {
      this.check.start(text, options, typing);
    }
  }

  private edit(text: string | undefined): void {
    this.loading?.abort();
    this.edited = text === this.original ? undefined : text;
    this.start(true);
  }

  private editorView() {
    const text = this.edited ?? this.original ?? "";
    return html`<textarea
        aria-label="The method's coefficients"
        spellcheck="false"
        autocapitalize="off"
        rows=${Math.min(14, Math.max(3, (this.original ?? "").split("\n").length + 1))}
        .value=${live(text)}
        @input=${(event: Event) => this.edit((event.target as HTMLTextAreaElement).value)}
      ></textarea>
      <pre class="printed-input">${text}</pre>
      ${
        this.edited !== undefined && this.original
          ? html`<p class="actions note" data-edited>
              You have changed the text: the verdict is not about the author's method.
              <button type="button" @click=${() => this.edit(undefined)}>Restore it</button>
            </p>`
          : nothing
      }`;
  }

  /** A stored report is handed on as it came, even where this browser cannot check it. */
  private downloadsView() {
    const { phase, report, error } = this.state;
    if (!this.downloads || phase === "running" || error?.kind === "input") return nothing;
    const offered = storedReportIn(this.edited ?? this.original ?? "") ?? report;
    return offered ? downloadsView(offered, this.range) : nothing;
  }

  private withoutVerdictView(error: CheckState["error"]) {
    // An input error means that the text is not what the author checked, so their claim is not about it.
    if (error?.kind === "input") {
      return [this.expectedFingerprint ? changedTextNote : nothing, this.fallbackView()];
    }
    const hasClaim = this.readsContent && this.edited === undefined;
    return [hasClaim ? html`<slot name="claim"></slot>` : nothing, this.fallbackView()];
  }

  /** Without a verdict the reader still gets the numbers. */
  private fallbackView() {
    if (this.editable) return nothing;
    if (dataScriptOf(this) && this.childElementCount > 1) return html`<slot></slot>`;
    return this.original ? html`<pre tabindex="0">${this.original.slice(0, 20_000)}</pre>` : nothing;
  }

  private rangeView() {
    const { state } = this.ranges;
    if (!state)
      return this.report && this.parameter && this.value
        ? memberView(this.parameter, String(this.value))
        : nothing;
    const choose = (value: string) => {
      if (value !== this.value) this.holdHeight(true);
      this.value = value;
    };
    const hasFailed = state.phase !== "running" && !state.range;
    return [rangeView(this.ranges, choose), hasFailed ? this.withoutVerdictView(state.error) : nothing];
  }

  private methodView() {
    const { phase, report, error } = this.state;
    const actions = {
      cancel: this.original === undefined ? undefined : () => this.check.cancel(),
      retry: () => (this.original === undefined ? void this.load() : this.start()),
    };
    const isEmpty = phase === "done" && !report && !error;
    const hasFailed = phase !== "running" && !this.ranges.state;
    return html`${isEmpty ? html`<p class="note">No method has been given.</p>` : verdictView(this.state, actions)}
    ${this.downloadsView()}
    ${report ? this.folds.view(report) : hasFailed ? this.withoutVerdictView(error) : nothing}`;
  }

  protected override render() {
    const { state, value } = this.ranges;
    return html`<div class="frame" part="frame" lang="en">
      ${this.editable ? this.editorView() : nothing} ${this.rangeView()}
      ${state && value === undefined ? nothing : this.methodView()}
    </div>`;
  }
}
