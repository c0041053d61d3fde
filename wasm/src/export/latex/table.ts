// Several methods side by side.
import type { CheckOptions, Report } from "../../types/report.js";
import { version } from "../../version.js";
import { type Column, columnTitles, hasStar, rowOf, starFootnote } from "../comparison.js";
import { caveatsOf } from "../remarks.js";
import { latexText } from "../spelling.js";

/** What a check needs to fill every column. */
export const comparisonOptions: CheckOptions = { angleIfUnstable: true, stepRatios: true, search: false };

/** A longer table must break across pages. */
const mostRowsOfPage = 20;

const wrapped = (width: string) => String.raw`>{\raggedright\arraybackslash}p{${width}\linewidth}`;

/** A name from a program has no space at which a line could break. */
const breakable = (name: string) =>
  latexText(name).replace(/\\texttt\{\\symbol\{95\}\}/g, "\\_\\allowbreak{}");

/** A LaTeX document with one row for each report. `name` is its heading. */
export function exportComparison(methods: { name: string; report: Report }[]): string {
  const columns = Object.keys(columnTitles) as Column[];
  const rows = methods.map(({ report }) => rowOf(report));
  const caveats = [...new Set(methods.flatMap(({ report }) => caveatsOf(report)))];
  const lines = methods.map(({ name, report }, k) => {
    const marks = caveatsOf(report).map((caveat) => caveats.indexOf(caveat) + 1);
    const mark = marks.length > 0 ? String.raw`\textsuperscript{${marks.join(",")}}` : "";
    // The braces keep a name that begins with [ or * from the line break before it.
    return [`{${breakable(name)}}${mark}`, ...columns.map((column) => latexText(rows[k][column]))].join(
      " & ",
    );
  });
  const notes = [
    String.raw`Proven in exact arithmetic with peerstab~${version}. An angle $\alpha$ means A($\alpha$)-stable, and a step ratio $r$`,
    "zero-stable for every sequence of ratios in $[1/r, r]$; both are lower bounds. A multistep method counts its steps.",
    ...(hasStar(rows) ? [`\n${latexText(starFootnote)}`] : []),
    ...caveats.map((caveat, k) => `\n\\textsuperscript{${k + 1}} ${latexText(caveat)}`),
  ];
  const table = methods.length > mostRowsOfPage ? "longtable" : "tabular";
  return String.raw`% Written by peerstab ${version}. The body needs array${table === "longtable" ? " and longtable" : ""}.
\documentclass{article}
\usepackage{array,longtable}
\usepackage[a4paper,margin=25mm]{geometry}
\begin{document}
\begin{flushleft}\small
\begin{${table}}{@{}${wrapped("0.25")}rr${wrapped("0.23")}rlr@{}}
\hline
${["Method", ...Object.values(columnTitles)].join(" & ")} \\
\hline
${lines.map((line) => `${line} \\\\`).join("\n")}
\hline
\end{${table}}

\smallskip\footnotesize
${notes.join("\n")}
\end{flushleft}
\end{document}
`;
}
