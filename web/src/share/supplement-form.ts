// Collects methods for one supplement. The collection lasts as long as the browser's tab.
import { html, nothing } from "lit";

import {
  defaultTitle,
  suggestedHeading,
  supplementHtml,
  type SupplementMethod,
} from "../../../wasm/src/export/html/supplement.js";
import type { Range } from "../../../wasm/src/types/range.js";
import type { Report } from "../../../wasm/src/types/report.js";
import { counted, saveFile } from "../views/index.js";
import { loadElementScript } from "./element-script.js";
import { checkbox, ShareForm, textField } from "./form.js";

interface Draft {
  title: string;
  authors: string;
  kept: SupplementMethod[];
}

const storageKey = "peerstab-supplement-1";

function storedDraft(): Draft {
  const empty = { title: defaultTitle, authors: "", kept: [] };
  try {
    return { ...empty, ...JSON.parse(sessionStorage.getItem(storageKey) ?? "{}") };
  } catch {
    return empty;
  }
}

let draft = storedDraft();

export class SupplementForm extends ShareForm {
  static properties = { report: { attribute: false }, name: { state: true }, withCurrent: { state: true } };

  report?: Report | Range;
  private name = "";
  private withCurrent = true;

  protected override willUpdate(): void {
    if (!this.hasUpdated)
      this.name = suggestedHeading(this.input.text, this.report) ?? `Method ${draft.kept.length + 1}`;
  }

  private change(changes: Partial<Draft>): void {
    draft = { ...draft, ...changes };
    this.requestUpdate();
    try {
      sessionStorage.setItem(storageKey, JSON.stringify(draft));
    } catch {
      // Without storage the collection lasts until the page is left.
    }
  }

  /** The method on the page, unless it has no verdict or is in the collection already. */
  private get current(): SupplementMethod | undefined {
    const { report, name, input } = this;
    const isKept = draft.kept.some((kept) => JSON.stringify(kept.report) === JSON.stringify(report));
    return report && !isKept ? { name, text: input.text, options: input.options, report } : undefined;
  }

  private async save(chosen: SupplementMethod[]): Promise<void> {
    const methods = chosen.map((method, k) => ({ ...method, name: method.name.trim() || `Method ${k + 1}` }));
    const authors = draft.authors.trim() ? [draft.authors.trim()] : [];
    const page = supplementHtml({ title: draft.title, authors, methods }, await loadElementScript());
    saveFile("supplement.html", page, "text/html");
  }

  private keptView(method: SupplementMethod, index: number) {
    const rename = (name: string) => this.change({ kept: draft.kept.with(index, { ...method, name }) });
    const remove = () => this.change({ kept: draft.kept.filter((other) => other !== method) });
    return html`<div class="row">
      ${textField(`Method ${index + 1}`, method.name, rename)}
      <button type="button" aria-label="Remove method ${index + 1}" @click=${remove}>Remove</button>
    </div>`;
  }

  private currentView(current: SupplementMethod) {
    return html`<div class="row">
        ${textField("The method on the page", this.name, (name) => (this.name = name))}
        <button type="button" @click=${() => this.change({ kept: [...draft.kept, current] })}>Keep</button>
      </div>
      ${draft.kept.length ? checkbox("Include it", this.withCurrent, (on) => (this.withCurrent = on)) : nothing}`;
  }

  protected override render() {
    const { current } = this;
    const included = current && (this.withCurrent || draft.kept.length === 0);
    const chosen = included ? [...draft.kept, current] : draft.kept;
    return html`<p>One HTML file that holds your methods with their proofs, and checks them again offline.</p>
      ${textField("Title", draft.title, (title) => this.change({ title }))}
      ${textField("Authors", draft.authors, (authors) => this.change({ authors }))}
      ${draft.kept.map((method, index) => this.keptView(method, index))}
      ${current ? this.currentView(current) : nothing}
      <p class="note">
        ${this.report ? nothing : "The method on the page can be added once its check has ended with a verdict."}
        For several methods, keep this one, close the dialog, enter the next and come back.
      </p>
      <button
        type="button"
        class="primary"
        ?disabled=${!chosen.length}
        @click=${() => this.attempt(() => this.save(chosen))}
      >
        Download with ${counted(chosen.length, "method")}
      </button>
      ${this.failureView()}`;
  }
}
