import { html, nothing, type PropertyValues } from "lit";

import { writeLink } from "../../../wasm/src/export/link.js";
import { copyableText } from "../views/index.js";
import { ShareForm } from "./form.js";

/** Mail programs and PDF viewers are known to cut longer addresses. */
const safeLength = 2000;

export class LinkForm extends ShareForm {
  static properties = { link: { state: true } };

  private link?: string;

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has("input")) return;
    const { input } = this;
    void this.attempt(async () => {
      const fragment = await writeLink(input);
      if (input === this.input) this.link = location.href.split("#")[0] + fragment;
    });
  }

  protected override render() {
    const { link } = this;
    const isLocal =
      location.protocol === "file:" || /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);
    return html`<p>
        The link holds your text and options, and nothing is stored on a server. Whoever opens it gets the
        verdict computed again in their own browser.
      </p>
      ${link ? copyableText(link, "Copy the link") : nothing} ${this.failureView()}
      ${
        link && isLocal
          ? html`<p class="note">
              This page's address works only on your computer. For others, put the part from “#” on behind the
              address of a published copy of the page.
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
