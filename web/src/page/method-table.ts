// The table of a text's methods. It is one stop for the Tab key; the arrows move within it.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { hasPlace, isErrorReport } from "../../../wasm/src/errors.js";
import { orderText } from "../../../wasm/src/subject.js";
import type { ListState, MethodRow } from "../engine/list-session.js";
import { headlines, markView } from "../views/verdict.js";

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

function resultCells({ result, stages, lines }: MethodRow, isRunning: boolean): TemplateResult {
  const report = result && !isErrorReport(result) ? result : undefined;
  const figures = html`<td class="figure">${stages ?? "–"}</td>
    <td class="figure">${result ? ((report && orderText(report)) ?? "–") : nothing}</td>`;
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
  const [title, mark] = headlines[result.verdict];
  return html`${figures}
    <td><span class="outcome" data-outcome=${result.verdict}>${markView(mark)}${title}</span></td>
    <td class="flags">${result.flags.map((flag) => html`<span data-flag=${flag}>${flag}</span> `)}</td>`;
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
