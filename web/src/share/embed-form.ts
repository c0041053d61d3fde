import { html } from "lit";

import { embedSnippet } from "#peerstab/export/html/snippet";
import { copyableText, saveFile } from "../views/index.js";
import { integrity, loadElementScript } from "./element-script.js";
import { checkbox, ShareForm, textField } from "./form.js";

export class EmbedForm extends ShareForm {
  static properties = {
    address: { state: true },
    editable: { state: true },
    fromDisk: { state: true },
  };

  private address = "peerstab.js";
  private editable = false;
  private fromDisk = false;

  private async saveScript(): Promise<void> {
    saveFile("peerstab.js", (await loadElementScript()).source, "text/javascript");
  }

  protected override render() {
    const { input, answer: report } = this.shared;
    // Without the fingerprint, nothing would notice that a page has changed the method.
    if (!report)
      return html`<p class="note">The snippet can be made once the check has ended with a verdict.</p>`;
    const snippet = embedSnippet(input, {
      script: this.address,
      integrity: this.fromDisk ? undefined : integrity,
      editable: this.editable,
      report,
    });
    return html`<p>
        Paste this into your web page or Markdown file, and put <code>peerstab.js</code> beside it. The
        integrity hash makes browsers run that version and no other, and the fingerprint keeps a changed
        method from getting a verdict.
      </p>
      ${textField("Address of the script", this.address, (value) => (this.address = value))}
      ${checkbox("Readers may edit the method", this.editable, (on) => (this.editable = on))}
      ${checkbox("The page is opened from disk, where browsers refuse a script with a hash", this.fromDisk, (on) => (this.fromDisk = on))}
      ${copyableText(snippet, "Copy the snippet")}
      <p>
        <button type="button" @click=${() => this.attempt(() => this.saveScript())}>
          Download peerstab.js
        </button>
      </p>
      ${this.statusView()}`;
  }
}
