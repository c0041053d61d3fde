// The menu of downloads.
import { html, type TemplateResult } from "lit";

import { textExports } from "../../../wasm/src/export/index.js";
import type { Report } from "../../../wasm/src/types/report.js";
import { saveFile } from "../views/index.js";

interface Download {
  label: string;
  purpose: string;
  file: string;
  write(report: Report): string;
}

const downloads: Download[] = [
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
    write: (report) => `${JSON.stringify(report, null, 2)}\n`,
  },
];

/** `report` is absent unless it belongs to the current text. */
export function exportMenu(report: Report | undefined, onFailure: (thrown: unknown) => void): TemplateResult {
  const close = (inside: EventTarget | null) => {
    const menu = (inside as Element).closest("details") as HTMLDetailsElement;
    menu.open = false;
    return menu;
  };
  const leave = (event: Event) => close(event.currentTarget).querySelector("summary")?.focus();
  const save = (event: Event, { file, write }: Download) => {
    leave(event);
    try {
      if (report) saveFile(file, write(report));
    } catch (thrown) {
      onFailure(thrown);
    }
  };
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
      ${downloads.map(
        (download) =>
          html`<button type="button" ?disabled=${!report} @click=${(event: Event) => save(event, download)}>
            ${download.label} <span>${download.purpose}</span>
          </button>`,
      )}
    </div>
  </details>`;
}
