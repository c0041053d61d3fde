// The table that opens a supplement. It holds the stored claims, which the script replaces as it checks them.
import type { Range } from "../../types/range.js";
import type { Report } from "../../types/report.js";
import { blank, type Column, columnTitles, hasStar, rowOf, starFootnote } from "../comparison.js";
import { escapeHtml } from "./escape.js";

export const sectionId = (index: number) => `method-${index + 1}`;

export function summaryTable(methods: { name: string; report: Report | Range }[]): string {
  const rows = methods.map(({ report }) => rowOf(report));
  const columns = (Object.keys(columnTitles) as Column[]).filter((column) =>
    rows.some((row) => row[column] !== blank),
  );
  const titles = columns.map(
    (column) => `<th scope="col" data-column="${column}">${columnTitles[column]}</th>`,
  );
  const line = ({ name }: { name: string }, k: number) =>
    `<tr data-section="${sectionId(k)}"><th scope="row"><a href="#${sectionId(k)}">${escapeHtml(name)}</a></th>` +
    columns.map((column) => `<td data-column="${column}">${escapeHtml(rows[k][column])}</td>`).join("") +
    `<td data-check>no: a stored claim</td></tr>`;
  return `<peer-stability-summary role="region" aria-label="Summary" tabindex="0"><table>
<thead><tr><th scope="col">Method</th>${titles.join("")}<th scope="col">Checked here</th></tr></thead>
<tbody>
${methods.map(line).join("\n")}
</tbody>
</table></peer-stability-summary>
${hasStar(rows) ? `<p class="note">${starFootnote}</p>` : ""}`;
}
