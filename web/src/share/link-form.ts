import { html, nothing, type PropertyValues } from "lit";

import { writeLink } from "#peerstab/export/link";
import { copyableText } from "../views/index.js";
import { ShareForm, textField } from "./form.js";

/** Mail programs and PDF viewers are known to cut longer addresses. */
const safeLength = 2000;

const localAddress = /^(file:|https?:\/\/(localhost|127\.[\d.]+|\[::1\])(?![^:/]))/i;

export class LinkForm extends ShareForm {
  static properties = { address: { state: true }, fragment: { state: true } };

  private address = location.href.split("#")[0];
  private fragment?: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("shared")) return;
    const { input } = this.shared;
    void this.attempt(async () => {
      const fragment = await writeLink(input);
      if (input === this.shared.input) this.fragment = fragment;
    });
  }

  protected override render() {
    const link = this.fragment && this.address.trim().split("#")[0] + this.fragment;
    return html`<p>
        The link holds your text and options, and nothing is stored on a server. Whoever opens it gets the
        verdict computed again in their own browser.
      </p>
      ${textField("Address of the page", this.address, (value) => (this.address = value))}
      ${link ? copyableText(link, "Copy the link") : nothing} ${this.statusView()}
      ${
        link && localAddress.test(link)
          ? html`<p class="note">
              This address works only on your computer. For others, enter that of a published copy of the
              page.
            </p>`
          : nothing
      }
      ${
        link && link.length > safeLength
          ? html`<p class="note">
              It has ${link.length.toLocaleString("en")} characters, which some programs cut short. A
              supplement is safer.
            </p>`
          : nothing
      }`;
  }
}
