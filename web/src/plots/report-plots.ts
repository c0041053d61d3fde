// All plots of a report, for the method as typed or the restored one.
import { css, html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";

import { isErrorReport } from "#peerstab/errors";
import { certificateOf, subjectOf } from "#peerstab/report/facts";
import type { Analysis, Method, Report } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { viewStyles } from "../views/index.js";
import { type MethodChoice, methodChoiceView } from "../views/method-choice.js";

/** The wedge is only an extra, so it must not hold up the engine for long. */
const secondsForWedge = 5;

const inputText = (method: Method) =>
  (["G", "B", "A"] as const)
    .map((name) => `${name} = [${method[name].map((row) => row.join(", ")).join("; ")}]`)
    .join("\n");

export class ReportPlots extends LitElement {
  static properties = {
    report: { attribute: false },
    client: { attribute: false },
    choice: { state: true },
    wedge: { state: true },
  };

  static styles = [
    viewStyles,
    css`
      :host {
        display: block;
      }
      @media print {
        [role="radiogroup"] {
          break-after: avoid;
        }
        label:not(:has(:checked)),
        input {
          display: none;
        }
      }
    `,
  ];

  declare report: Report;
  declare client: EngineClient;
  private choice?: MethodChoice;
  /** The angle of the method with this text, where the report has none. */
  private wedge?: { text: string; angle?: string };
  private wedgeCall?: AbortController;

  private get analysis(): Analysis {
    return (this.choice && this.report[this.choice]) ?? subjectOf(this.report);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.wedgeCall?.abort();
    this.wedge = undefined;
  }

  protected override updated(): void {
    // The plots' own requests go into the queue first.
    setTimeout(() => void this.findWedge());
  }

  private async findWedge(): Promise<void> {
    const { aStable, angle, method } = this.analysis;
    const text = inputText(method);
    if (!this.isConnected || aStable !== false || angle || text === this.wedge?.text) return;
    this.wedgeCall?.abort();
    const { signal } = (this.wedgeCall = new AbortController());
    this.wedge = { text };
    const options = { angle: true, search: false, literal: true, timeLimit: secondsForWedge };
    const answer = await this.client.check(text, options, { signal, urgent: false }).catch(() => undefined);
    if (answer && !isErrorReport(answer)) this.wedge = { text, angle: answer.typed.angle?.lower };
  }

  private choiceView() {
    const chosen = this.analysis === this.report.typed ? "typed" : "restored";
    return methodChoiceView("The method to draw", chosen, (choice) => (this.choice = choice));
  }

  private rangeView(analysis: Analysis) {
    // It needs a regular G, which the peer form of another family as a rule lacks.
    if (this.report.reading.family !== "peer") return nothing;
    const { method, weights } = analysis;
    const certificate = certificateOf(analysis);
    const given = weights && certificate?.depth !== 1;
    const Z = given ? weights.Z : certificate?.Z;
    if (!Z)
      return html`<p class="note" data-no-plot>
        The numerical range of (GᵀZB, Q) is not drawn. It needs weights.
      </p>`;
    const origin = given ? "the weights given" : "the certificate";
    return html`<peerstab-range-plot
      .client=${this.client}
      .method=${method}
      .Z=${Z}
      .origin=${origin}
    ></peerstab-range-plot>`;
  }

  protected override render() {
    const { client, analysis, wedge } = this;
    const { method, witness, violation } = analysis;
    const text = inputText(method);
    const angle = analysis.angle?.lower ?? (wedge?.text === text ? wedge.angle : undefined);
    const places = [witness?.im, violation?.im].filter((y) => typeof y === "string");
    const plots = html`
      <peerstab-region-plot
        .client=${client}
        .method=${method}
        .witness=${witness}
        .angle=${angle}
      ></peerstab-region-plot>
      <peerstab-axis-plot .client=${client} .method=${method} .include=${places}></peerstab-axis-plot>
      ${this.rangeView(analysis)}
    `;
    // Another method gets new plots: an old picture must not stand under a new verdict.
    return html`${this.report.restored ? this.choiceView() : nothing} ${keyed(text, plots)}`;
  }
}
