// The buttons with which a reader takes a proof away, to check it elsewhere.
import { html, nothing, type TemplateResult } from "lit";
import { AsyncDirective, directive } from "lit/async-directive.js";

import { messageOf } from "#peerstab/errors";
import type { Range } from "#peerstab/types/range";
import type { Report } from "#peerstab/types/report";
import { type Download, rangeJson, reportJson, scripts } from "../views/downloads.js";
import { saveFile } from "../views/index.js";

class Downloads extends AsyncDirective {
  private failure?: string;

  render(report?: Report, range?: Range): TemplateResult {
    const button = <Subject extends Report | Range>(
      { label, purpose, file, write }: Download<Subject>,
      subject: Subject,
    ) => {
      const save = async () => {
        try {
          // The files of several methods must not be mixed up.
          const name = subject.fingerprint ? file.replace(".", `-${subject.fingerprint}.`) : file;
          saveFile(name, await write(subject));
        } catch (thrown) {
          this.failure = `This file could not be made: ${messageOf(thrown)}`;
          this.setValue(this.render(report, range));
        }
      };
      return html`<button type="button" title=${purpose} @click=${save}>${label}</button>`;
    };
    return html`<div class="actions downloads" role="group" aria-label="Downloads">
        ${range ? button(rangeJson, range) : nothing}
        ${report ? [reportJson, ...scripts].map((download) => button(download, report)) : nothing}
      </div>
      ${this.failure ? html`<p class="callout error" role="alert">${this.failure}</p>` : nothing}`;
  }
}

export const downloadsView = directive(Downloads);
