// A supplement's opening table. Each row's stored claims give way to what the reader's browser has found.
import { blank, type Column, rowOf } from "#peerstab/export/comparison";
import { isRange } from "#peerstab/report/stretches";
import type { Range } from "#peerstab/types/range";
import type { ErrorReport, Report } from "#peerstab/types/report";
import type { PeerStability } from "./peer-stability.js";

const events = ["peerstab-report", "peerstab-range", "peerstab-error"];

function showCheck(row: Element, outcome: string, words: string): void {
  const cell = row.querySelector("[data-check]");
  cell?.setAttribute("data-check", outcome);
  cell?.replaceChildren(words);
}

function showFigures(row: Element, valueOf: (column: Column) => string): void {
  for (const cell of row.querySelectorAll<HTMLElement>("[data-column]")) {
    cell.replaceChildren(valueOf(cell.dataset.column as Column));
  }
}

function showAnswer(row: Element, answer: Report | Range): void {
  const figures = rowOf(answer);
  showFigures(row, (column) => figures[column]);
  if (!isRange(answer) && answer.discrepancies?.length) showCheck(row, "failed", "not confirmed");
  else if (isRange(answer) ? answer.outOfTime : answer.verdict === "undecided")
    showCheck(row, "open", "not finished");
  else showCheck(row, "passed", "yes");
}

function showError(row: Element, { kind }: ErrorReport["error"]): void {
  if (kind !== "input")
    return showCheck(row, "open", "no: this browser could not, so this is the stored claim");
  // The text is not what the authors checked, so their claim is not about it.
  showFigures(row, () => blank);
  showCheck(row, "failed", "no verdict");
}

export class Summary extends HTMLElement {
  connectedCallback(): void {
    for (const type of events) document.addEventListener(type, this);
  }

  disconnectedCallback(): void {
    for (const type of events) document.removeEventListener(type, this);
  }

  handleEvent({ type, target, detail }: CustomEvent): void {
    const host = target as PeerStability;
    const section = host.closest("section")?.id;
    const row = [...this.querySelectorAll<HTMLElement>("[data-section]")].find(
      ({ dataset }) => dataset.section === section,
    );
    // The member at a range's slider must not pass for its family.
    const isOfMember = type !== "peerstab-range" && (host.range || (host.from && host.report));
    if (!row || isOfMember) return;
    if (type === "peerstab-error") showError(row, detail);
    else showAnswer(row, detail);
  }
}
