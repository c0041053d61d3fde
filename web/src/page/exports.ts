// The menu of downloads, and the statement to copy.
import { html, nothing, type TemplateResult } from "lit";

import { isErrorReport } from "#peerstab/errors";
import { exportLatex } from "#peerstab/export/index";
import { formsRequest, paperLatex } from "#peerstab/export/latex/paper";
import { exportStatement } from "#peerstab/export/latex/statement";
import type { Range } from "#peerstab/types/range";
import type { Report } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import { type Download, rangeJson, reportJson, scripts } from "../views/downloads.js";
import { copyButton, saveFile } from "../views/index.js";

const rangeDownloads: Download<Range>[] = [
  {
    label: "Range as LaTeX",
    purpose: "the family and what is proven",
    file: "range.tex",
    write: exportLatex,
  },
  rangeJson,
];

async function paperOn(report: Report, client: EngineClient): Promise<string> {
  const request = formsRequest(report);
  const structure = request && (await client.structure(request, { urgent: true }));
  return paperLatex(report, isErrorReport(structure) ? [] : structure?.forms);
}

const downloadsWith = (client: EngineClient): Download<Report>[] => [
  {
    label: "LaTeX for a paper",
    purpose: "half a page, with a proposition",
    file: "proposition.tex",
    write: (report) => paperOn(report, client),
  },
  {
    label: "LaTeX in full",
    purpose: "the whole proof, however long",
    file: "method.tex",
    write: exportLatex,
  },
  ...scripts,
  reportJson,
];

/** `report` and `range` are absent unless they belong to the current text. */
export function exportsView(
  client: EngineClient,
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
  const save = async <Subject>(event: Event, { file, write }: Download<Subject>, subject?: Subject) => {
    leave(event);
    try {
      if (subject) saveFile(file, await write(subject));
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
        ${buttons(downloadsWith(client), report)}
      </div>
    </details>
    ${copyButton("Copy statement", report && (() => exportStatement(report)))}`;
}
