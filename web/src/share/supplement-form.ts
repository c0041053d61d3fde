// Puts a supplement together, from the methods that were kept and those on the page.
import { html, nothing } from "lit";

import { doiForm, parseDoi } from "#peerstab/export/html/doi";
import { suggestedHeading, supplementHtml, type SupplementMethod } from "#peerstab/export/html/supplement";
import { counted, saveFile } from "../views/index.js";
import { checkAllMethods, leftOutView } from "./all-methods.js";
import { changeCollection, collection, type Collection, isKept } from "./collection.js";
import { loadElementScript } from "./element-script.js";
import { checkbox, ShareForm, textField } from "./form.js";

export class SupplementForm extends ShareForm {
  static properties = { name: { state: true }, withCurrent: { state: true }, leftOut: { state: true } };

  private name = "";
  private withCurrent = true;
  private leftOut: string[] = [];

  protected override willUpdate(): void {
    const { input, answer } = this.shared;
    if (!this.hasUpdated)
      this.name = suggestedHeading(input.text, answer) ?? `Method ${collection.kept.length + 1}`;
  }

  private change(changes: Partial<Collection>): void {
    changeCollection(changes);
    this.requestUpdate();
  }

  /** The method on the page, unless it has no verdict or is in the collection already. */
  private get current(): SupplementMethod | undefined {
    const { answer: report, input } = this.shared;
    const isSame = collection.kept.some((kept) => JSON.stringify(kept.report) === JSON.stringify(report));
    return report && !isSame ? { ...input, name: this.name, report } : undefined;
  }

  /** `chosen` is asked only once the form is known to be in order, since it may take long. */
  private async save(chosen: () => Promise<SupplementMethod[]>): Promise<void> {
    const { title, authors, doi: typedDoi } = collection;
    const doi = parseDoi(typedDoi);
    if (typedDoi.trim() && !doi) throw new Error(`Give ${doiForm}, or leave that field empty.`);
    const script = await loadElementScript();
    const methods = (await chosen()).map((method, k) => ({
      ...method,
      name: method.name.trim() || `Method ${k + 1}`,
    }));
    if (methods.length === 0) throw new Error("No method has a verdict.");
    const page = supplementHtml(
      { title, authors: authors.trim() ? [authors.trim()] : [], doi, methods },
      script,
    );
    saveFile("supplement.html", page, "text/html");
  }

  private async withAllOfText(signal: AbortSignal): Promise<SupplementMethod[]> {
    const { methods, leftOut } = await checkAllMethods(
      this.shared,
      {},
      signal,
      (words) => (this.progress = words),
    );
    this.leftOut = leftOut;
    return [...collection.kept, ...methods.filter(({ report }) => !isKept(report))];
  }

  private keptView(method: SupplementMethod, index: number) {
    const { kept } = collection;
    const rename = (name: string) => this.change({ kept: kept.with(index, { ...method, name }) });
    const remove = () => this.change({ kept: kept.filter((other) => other !== method) });
    return html`<div class="row">
      ${textField(`Method ${index + 1}`, method.name, rename)}
      <button type="button" aria-label="Remove method ${index + 1}" @click=${remove}>Remove</button>
    </div>`;
  }

  private currentView(current: SupplementMethod) {
    const { kept } = collection;
    return html`<div class="row">
        ${textField("The method on the page", this.name, (name) => (this.name = name))}
        <button type="button" @click=${() => this.change({ kept: [...kept, current] })}>Keep</button>
      </div>
      ${kept.length ? checkbox("Include it", this.withCurrent, (on) => (this.withCurrent = on)) : nothing}
      <p class="note">To add a method of another text, keep this one, enter the next and come back.</p>`;
  }

  private buttonsView(chosen: SupplementMethod[]) {
    const { methods } = this.shared;
    const button = (
      label: string,
      isFirst: boolean,
      choose: (signal: AbortSignal) => Promise<SupplementMethod[]>,
    ) =>
      html`<button
        type="button"
        class=${isFirst ? "primary" : nothing}
        @click=${() => this.attempt((signal) => this.save(() => choose(signal)))}
      >
        ${label}
      </button>`;
    const all = `Download with all ${methods} methods of the text${collection.kept.length > 0 ? " and those kept" : ""}`;
    return html`<p class="actions">
      ${methods > 1 ? button(all, true, (signal) => this.withAllOfText(signal)) : nothing}
      ${chosen.length > 0 ? button(`Download with ${counted(chosen.length, "method")}`, methods < 2, async () => chosen) : nothing}
    </p>`;
  }

  protected override render() {
    const { current } = this;
    const { answer, methods } = this.shared;
    const { title, authors, doi, kept } = collection;
    const included = current && (this.withCurrent || kept.length === 0);
    return html`<p>One HTML file that holds your methods with their proofs, and checks them again offline.</p>
      ${textField("Title", title, (title) => this.change({ title }))}
      ${textField("Authors", authors, (authors) => this.change({ authors }))}
      ${textField("DOI of the paper, if it has one", doi, (doi) => this.change({ doi }))}
      ${kept.map((method, index) => this.keptView(method, index))}
      ${current ? this.currentView(current) : nothing}
      ${answer || methods > 1 ? nothing : html`<p class="note">The method on the page can be added once its check has ended with a verdict.</p>`}
      ${this.buttonsView(included ? [...kept, current] : kept)} ${this.statusView()}
      ${leftOutView(this.leftOut)}`;
  }
}
