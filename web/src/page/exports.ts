// The menu of downloads.
import { html, nothing, type TemplateResult } from "lit";

import { exportLatex, textExports } from "../../../wasm/src/export/index.js";
import type { Range } from "../../../wasm/src/types/range.js";
import type { Report } from "../../../wasm/src/types/report.js";
import { saveFile } from "../views/index.js";

interface Download<Subject> {
  label: string;
  purpose: string;
  file: string;
  write(subject: Subject): string;
}

const jsonOf = (subject: Report | Range) => `${JSON.stringify(subject, null, 2)}\n`;

const rangeDownloads: Download<Range>[] = [
  {
    label: "Range as LaTeX",
    purpose: "the family and what is proven",
    file: "range.tex",
    write: exportLatex,
  },
  { label: "Range as JSON", purpose: "all pieces and their ends", file: "range.json", write: jsonOf },
];

const downloads: Download<Report>[] = [
  ...Object.entries(textExports).map(([name, { label, extension, write }]) => ({
    label,
    purpose: name === "latex" ? "the method and what is proven" : "an independent re-check",
    file: `${name === "latex" ? "method" : "recheck"}.${extension}`,
    write,
  })),
  {
    label: "JSON report",
    purpose: "drop it here to verify it again",
    file: "report.json",
    write: jsonOf,
  },
];

/** `report` and `range` are absent unless they belong to the current text. */
export function exportMenu(
  report: Report | undefined,
  onFailure: (thrown: unknown) => void,
  range?: Range,
): TemplateResult {
  const close = (inside: EventTarget | null) => {
    const menu = (inside as Element).closest("details") as HTMLDetailsElement;
    menu.open = false;
    return menu;
  };
  const leave = (event: Event) => close(event.currentTarget).querySelector("summary")?.focus();
  const save = <Subject>(event: Event, { file, write }: Download<Subject>, subject?: Subject) => {
    leave(event);
    try {
      if (subject) saveFile(file, write(subject));
    } catch (thrown) {
      onFailure(thrown);
    }
  };
  const buttons = <Subject>(list: Download<Subject>[], subject?: Subject) =>
    list.map(
      (download) =>
        html`<button
          type="button"
          ?disabled=${!subject}
          @click=${(event: Event) => save(event, download, subject)}
        >
          ${download.label} <span>${download.purpose}</span>
        </button>`,
    );
  const closeIfLeft = ({ currentTarget, relatedTarget }: FocusEvent) => {
    if (!(currentTarget as Element).contains(relatedTarget as Node | null)) close(currentTarget);
  };
  // Safari does not focus a button that is clicked, so the press must leave the focus where it is.
  const keepFocus = (event: Event) => event.preventDefault();
  return html`<details
    class="menu"
    @focusout=${closeIfLeft}
    @keydown=${(event: KeyboardEvent) => event.key === "Escape" && leave(event)}
  >
    <summary>Export</summary>
    <div @mousedown=${keepFocus}>
      ${range ? [buttons(rangeDownloads, range), html`<p class="note">The method at the slider:</p>`] : nothing}
      ${buttons(downloads, report)}
    </div>
  </details>`;
}
