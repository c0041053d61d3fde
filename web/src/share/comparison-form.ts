// The LaTeX table of the methods that were kept and those on the page.
import { html, nothing } from "lit";

import { isErrorReport } from "#peerstab/errors";
import { suggestedHeading, type SupplementMethod } from "#peerstab/export/html/supplement";
import { comparisonOptions, exportComparison } from "#peerstab/export/latex/table";
import { isRange } from "#peerstab/report/stretches";
import { copyableText, counted, saveFile } from "../views/index.js";
import { type AllMethods, checkAllMethods, leftOutView } from "./all-methods.js";
import { collection, isKept } from "./collection.js";
import { ShareForm } from "./form.js";

export class ComparisonForm extends ShareForm {
  static properties = { table: { state: true } };

  private table?: { latex: string; rows: number; leftOut: string[] };

  protected override willUpdate(): void {
    if (!this.hasUpdated) void this.attempt((signal) => this.compare(signal));
  }

  /** The table has columns that their reports may lack. A range has no row. */
  private async checkAgain(chosen: SupplementMethod[], signal: AbortSignal): Promise<AllMethods> {
    const found: AllMethods = { methods: [], leftOut: [] };
    for (const method of chosen) {
      const { name, text, options, report: earlier } = method;
      this.progress = `Checking ${name}.`;
      const report = isRange(earlier)
        ? undefined
        : await this.shared.client.check(text, { ...options, ...comparisonOptions }, { signal });
      if (report && !isErrorReport(report)) found.methods.push({ ...method, report });
      else found.leftOut.push(name);
    }
    return found;
  }

  private async onPage(signal: AbortSignal): Promise<AllMethods> {
    const { shared } = this;
    const { input, answer, methods } = shared;
    if (methods > 1)
      return checkAllMethods(shared, comparisonOptions, signal, (words) => (this.progress = words));
    const name = suggestedHeading(input.text, answer) ?? `Method ${collection.kept.length + 1}`;
    return this.checkAgain(answer ? [{ ...input, name, report: answer }] : [], signal);
  }

  private async compare(signal: AbortSignal): Promise<void> {
    const kept = await this.checkAgain(collection.kept, signal);
    const { methods, leftOut } = await this.onPage(signal);
    const rows = [...kept.methods, ...methods.filter(({ report }) => !isKept(report))].flatMap(
      ({ name, report }) => (isRange(report) ? [] : [{ name, report }]),
    );
    this.table = { latex: exportComparison(rows), rows: rows.length, leftOut: [...kept.leftOut, ...leftOut] };
  }

  protected override render() {
    const { table } = this;
    const save = (latex: string) => saveFile("comparison.tex", latex);
    return html`<p>
        LaTeX with the stages, order, angle, L-stability and step ratio of each method on the page, and of
        those kept for the supplement.
      </p>
      ${this.statusView()}
      ${
        table
          ? html`${leftOutView(table.leftOut)} ${copyableText(table.latex, "Copy the table")}
              <button type="button" class="primary" @click=${() => save(table.latex)}>
                Download with ${counted(table.rows, "method")}
              </button>`
          : nothing
      }`;
  }
}
