// The report below its verdict: the shared sections, then the plots.
import { html, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";
import { repeat } from "lit/directives/repeat.js";

import type { Report } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { plotsView } from "../plots/index.js";
import { reportSections } from "../views/index.js";

/** Milliseconds for which a method must stay before it is drawn. The kernel view and typing come first. */
const plotDelay = 400;

class DelayedPlots extends AsyncDirective {
  private method?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private plots?: TemplateResult;

  render(report: Report, client: EngineClient) {
    this.plots = plotsView(report, client);
    const method = JSON.stringify([report.typed.method, report.restored?.method]);
    if (method !== this.method) {
      this.method = method;
      clearTimeout(this.timer);
      this.timer = setTimeout(() => {
        this.timer = undefined;
        this.setValue(this.plots);
      }, plotDelay);
    }
    return this.timer === undefined ? this.plots : html`<p class="note" aria-busy="true">Drawing…</p>`;
  }

  protected override disconnected(): void {
    clearTimeout(this.timer);
  }
}

const delayedPlots = directive(DelayedPlots);

export function sectionsView(report: Report, client: EngineClient): unknown {
  const plots = { id: "plots", title: "Illustrations", body: delayedPlots(report, client) };
  const sections = reportSections(report, client);
  // The method stands in the editor already, so here the verdict's proof goes before it.
  const proof = sections.filter(
    ({ id }) => id === (report.verdict === "not-a-stable" ? "witness" : "certificate"),
  );
  return repeat(
    [...new Set([...proof, ...sections]), plots],
    ({ id }) => id,
    ({ id, title, body }) =>
      html`<section data-section=${id}>
        <h2>${title}</h2>
        ${body}
      </section>`,
  );
}
