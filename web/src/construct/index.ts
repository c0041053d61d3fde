// The Construct view: a kind and its parameters on one side, what they give on the other.
import "./construct.css";

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";

import { isErrorReport } from "#peerstab/errors";
import type { EngineClient } from "../engine/client.js";
import { define, LightElement } from "../views/index.js";
import { loadChoices, saveChoices } from "./choices.js";
import { fieldView, positionOf, type SetValues } from "./fields.js";
import { type Kind, kindGroups, kinds, type Values } from "./kinds.js";
import { parameterMapView } from "./parameter-map.js";
import {
  constructionResult,
  designResult,
  noticeResult,
  refusalResult,
  type Result,
  resultActions,
  resultSections,
} from "./result.js";
import { ConstructSession } from "./session.js";
import { stableRangeView } from "./stable-range.js";
import { withSymbols } from "./symbols.js";

class ConstructView extends LightElement {
  client!: EngineClient;
  private readonly choices = loadChoices();
  /** Each kind keeps its values and its answer while another is shown. */
  private readonly sessions = new Map<Kind, ConstructSession>();
  private session!: ConstructSession;
  /** Typeset once for each answer, not for each move of a slider. */
  private shown?: { answer: unknown; result: Result };

  override connectedCallback(): void {
    super.connectedCallback();
    this.choose(this.choices.kind);
  }

  private choose(name?: string): void {
    const kind = kinds.find((candidate) => candidate.name === name) ?? kinds[0];
    const values = this.choices.values[kind.name] ?? kind.presets[0][1];
    for (const other of this.sessions.values()) other.cancel();
    this.session =
      this.sessions.get(kind) ?? new ConstructSession(kind, values, this.client, () => this.requestUpdate());
    this.sessions.set(kind, this.session);
    if (!kind.designer) this.session.run();
    this.remember();
    this.requestUpdate();
  }

  private readonly set: SetValues = (changes, typing) => {
    this.session.set(changes, typing);
    this.choices.values[this.session.kind.name] = this.session.values;
    this.remember();
  };

  private remember(): void {
    this.choices.kind = this.session.kind.name;
    saveChoices(this.choices);
  }

  private pickerView(): TemplateResult {
    const option = (kind: Kind) =>
      html`<option value=${kind.name} .selected=${kind === this.session.kind}>${kind.title}</option>`;
    return html`<select
      aria-label="Kind of construction"
      @change=${({ target }: Event) => this.choose((target as HTMLSelectElement).value)}
    >
      ${Object.entries(kindGroups).map(
        ([label, members]) => html`<optgroup label=${label}>${members.map(option)}</optgroup>`,
      )}
    </select>`;
  }

  private admissibleView() {
    const { session } = this;
    const { map, ranges, kind } = session;
    const at = (name: string) => positionOf(session.field(name));
    if (map) return parameterMapView(map, [at(map.x.name), at(map.y.name)], this.set);
    if (ranges) return stableRangeView(ranges, at("g0"), this.set);
    if (!session.locating) return nothing;
    const sentence = kind.name === "linear-family" ? "Locating the A-stable range…" : "Drawing the map…";
    return html`<p class="note" aria-busy="true">${sentence}</p>`;
  }

  private formView(): TemplateResult {
    const { session } = this;
    const { summary, fields, presets, designer } = session.kind;
    const empty = Object.fromEntries(fields.map(({ name }) => [name, ""]));
    const preset = ([title, values]: [string, Values]) =>
      html`<button type="button" @click=${() => this.set({ ...empty, ...values })}>${title}</button>`;
    const submit = (event: Event) => {
      event.preventDefault();
      session.run();
    };
    return html`<form @submit=${submit}>
      <p>${withSymbols(summary)}</p>
      ${fields.map((field) => fieldView(field, session.field(field.name), this.set))} ${this.admissibleView()}
      <div class="actions">
        ${designer ? html`<button class="primary">Search</button>` : nothing} ${presets.map(preset)}
      </div>
    </form>`;
  }

  private get result(): Result {
    const { kind, main, cancelled } = this.session;
    const { answer } = main;
    if (!answer) {
      if (main.busy) return noticeResult(kind.designer ? "Searching…" : "Constructing…");
      if (cancelled) return noticeResult("Cancelled");
      return noticeResult("Ready to search", "Choose the number of stages, then press Search.");
    }
    if (this.shown?.answer !== answer) {
      let result: Result;
      if (isErrorReport(answer))
        result = refusalResult(
          answer,
          kind.fields.some(({ name }) => name === "text"),
          this.client,
        );
      else if ("figures" in answer) result = designResult(answer, this.client);
      else result = constructionResult(answer, !kind.designer && Boolean(kind.stepsFirst), this.client);
      this.shown = { answer, result };
    }
    return this.shown.result;
  }

  private activityView() {
    const { session } = this;
    const { main, progress, cancelled, kind } = session;
    if (session.isOutdated) {
      return html`<p class="activity" data-outdated>
        <span>This result is for earlier settings.</span>
        <button type="button" class="primary" @click=${() => session.run()}>Search again</button>
      </p>`;
    }
    if (!main.busy) {
      const retry = html`<p><button type="button" @click=${() => session.run()}>Construct again</button></p>`;
      return cancelled && !kind.designer ? retry : nothing;
    }
    const cancel = () => {
      session.cancel();
      // The button is about to vanish, and the keyboard's place with it.
      this.querySelector<HTMLElement>("form button")?.focus({ preventScroll: true });
    };
    return html`<p class="activity running">
      <progress aria-label="Progress" value=${progress?.fraction ?? nothing}></progress>
      <span>${progress?.message}</span>
      <button type="button" @click=${cancel}>Cancel</button>
    </p>`;
  }

  protected override render(): TemplateResult {
    const { result, session } = this;
    const { busy, answer } = session.main;
    const isStale = Boolean(busy && answer) || session.isOutdated;
    return html`<section class="parameters" aria-label="Parameters">
        ${this.pickerView()} ${keyed(session, this.formView())}
      </section>
      <section
        class="outcome"
        aria-label="Result"
        data-state=${busy ? "busy" : "idle"}
        ?data-stale=${isStale}
      >
        <div role="status">${result.status}</div>
        ${this.activityView()} ${result.text ? resultActions(result.text, isStale) : nothing}
        <div class="parts">
          ${keyed(
            session,
            guard([result], () => resultSections(result)),
          )}
        </div>
      </section>`;
  }
}

define("peerstab-construct", ConstructView);
