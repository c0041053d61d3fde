// The table of a text's methods. It is one stop for the Tab key; the arrows move within it.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { hasPlace, isErrorReport } from "#peerstab/errors";
import { orderOf } from "#peerstab/report/facts";
import { orderFootnote, orderText } from "#peerstab/report/phrases";
import type { Report } from "#peerstab/types/report";
import type { ListState, MethodRow } from "../engine/list-session.js";
import { flagsAttribute, markOf, markView, titlesOf, verdictTitle } from "../views/headline.js";

export interface TableActions {
  open(row: MethodRow): void;
  cancel(): void;
  retry(): void;
}

const steps: Record<string, number> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
  End: Infinity,
  Home: -Infinity,
};

function moveFocus(event: KeyboardEvent): void {
  if (!Object.hasOwn(steps, event.key)) return;
  event.preventDefault();
  const buttons = [...(event.currentTarget as Element).querySelectorAll("button")];
  const next = buttons.indexOf(event.target as HTMLButtonElement) + steps[event.key];
  buttons[Math.max(0, Math.min(next, buttons.length - 1))].focus();
}

const reportOf = ({ result }: MethodRow) => (result && !isErrorReport(result) ? result : undefined);

const hasStarredOrder = (report?: Report) => Boolean(report && orderOf(report).withinDigits);

function orderView(report?: Report): TemplateResult {
  const star = hasStarredOrder(report) ? html`<span class="star">*</span>` : nothing;
  return html`${(report && orderText(report)) ?? "–"}${star}`;
}

function resultCells(row: MethodRow, isRunning: boolean): TemplateResult {
  const { result, stages, lines, embedded } = row;
  const figures = html`<td class="figure">${stages ?? "–"}</td>
    <td class="figure">${result ? orderView(reportOf(row)) : nothing}</td>`;
  if (!result)
    return html`${figures}
      <td colspan="2" class="waiting">${isRunning ? "…" : "Not checked"}</td>`;
  if (isErrorReport(result)) {
    const { error } = result;
    return html`${figures}
      <td colspan="2">
        <span class="outcome" data-outcome="error">
          ${markView("alert")}${error.kind === "input" ? "Not read" : "Not checked"}
        </span>
        <span class="cause">Line ${hasPlace(error) ? error.line : lines[0]}: ${error.message}</span>
      </td>`;
  }
  const { verdict, cautions, reading } = result;
  // The row above an embedded method has said what both are.
  const caveats = embedded ? "" : reading.caveats.join(" ");
  return html`${figures}
    <td>
      <span class="outcome" data-outcome=${verdict} data-flags=${flagsAttribute(result)}>
        ${markView(markOf(result))}${verdictTitle(verdict)}
      </span>
      ${caveats ? html`<span class="cause">${caveats}</span>` : nothing}
    </td>
    <td class="flags">${titlesOf(cautions).map((title) => html`<div>${title}</div>`)}</td>`;
}

function statusView({ phase, rows, error }: ListState, { cancel, retry }: TableActions): TemplateResult {
  const checked = rows.filter(({ result }) => result).length;
  const isComplete = checked === rows.length;
  const [label, action] = phase === "running" ? ["Stop", cancel] : ["Check all again", retry];
  const count = `${rows.length} methods${isComplete ? "" : `, ${checked} checked`}`;
  return html`<p class="actions">
    <span><strong>${count}</strong> ${error?.message}</span>
    ${isComplete ? nothing : html`<button type="button" class="link" @click=${action}>${label}</button>`}
  </p>`;
}

export function methodTable(list: ListState, openRow: MethodRow | undefined, actions: TableActions) {
  const { phase, rows } = list;
  if (rows.length === 0) return nothing;
  const rowView = (row: MethodRow) => {
    const isOpen = row === openRow;
    const isTabStop = row === (openRow ?? rows[0]);
    const isRunning = phase === "running";
    return guard(
      [row, isOpen, isTabStop, isRunning],
      () =>
        html`<tr
          class=${row.embedded ? "embedded" : nothing}
          aria-current=${isOpen}
          @click=${() => actions.open(row)}
        >
          <th scope="row">
            <button type="button" class="link" tabindex=${isTabStop ? 0 : -1}>${row.name}</button>
          </th>
          ${resultCells(row, isRunning)}
        </tr>`,
    );
  };
  return html`<div class="methods" aria-busy=${phase === "running"}>
    ${statusView(list, actions)}
    <div class="rows">
      <table aria-label="The methods of the text">
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col" class="figure">Stages</th>
            <th scope="col" class="figure">Order</th>
            <th scope="col">Verdict</th>
            <th scope="col">Flags</th>
          </tr>
        </thead>
        <tbody @keydown=${moveFocus}>
          ${rows.map(rowView)}
        </tbody>
      </table>
    </div>
    ${rows.map(reportOf).some(hasStarredOrder) ? html`<div class="footnote">${orderFootnote}</div>` : nothing}
  </div>`;
}

/** Brings the open row into the table's own view, as after a reload. The page itself stays where it is. */
export function revealOpenRow(root: Element): void {
  const box = root.querySelector(".methods .rows");
  const row = box?.querySelector<HTMLElement>('[aria-current="true"]');
  if (!box || !row) return;
  const top = row.offsetTop - box.scrollTop;
  if (top < 0 || top >= box.clientHeight) box.scrollTop = row.offsetTop - box.clientHeight / 2;
}
