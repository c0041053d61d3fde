// What `check` prints for each finding.
import { isErrorReport } from "../errors.js";
import { MethodTable } from "../export/terminal/method-table.js";
import { describeReport } from "../export/terminal/report-text.js";
import { caveatsInBrackets, headline } from "../export/terminal/verdict-text.js";
import type { Deliver } from "./check-files.js";
import { describeError, displayName, printable } from "./io.js";

export const jsonOutput: Deliver = (_file, finding) => {
  if (finding.kind === "methods") return;
  process.stdout.write(`${JSON.stringify(finding.kind === "answer" ? finding.answer : finding.report)}\n`);
};

export function textOutput({ brief = false, full = false }): Deliver {
  let isFirst = true;
  let table: MethodTable;
  const print = (text: string) => process.stdout.write(printable(`${text}\n`));

  return ({ name, text }, finding) => {
    const begin = (title: string) => print(`${isFirst || brief ? "" : "\n"}${displayName(name)}: ${title}`);
    if (finding.kind === "methods") {
      table = new MethodTable(finding.methods);
      return;
    }
    const answer = finding.kind === "answer" ? finding.answer : finding.report;
    if (finding.kind === "result" && (table.methods.length > 1 || !isErrorReport(answer))) {
      const count = table.methods.length;
      if (finding.index === 0) begin(`${count} method${count === 1 ? "" : "s"}\n${table.heading}`);
      print(table.row(finding.index, finding.report));
      if (finding.index === count - 1) {
        if (table.footnote) print(table.footnote);
        if (count > 1 && !brief) print("\n--method NAME gives the full report on one.");
      }
    } else if (isErrorReport(answer)) {
      console.error(describeError(name, text, answer));
    } else {
      begin(
        `${headline(answer)}${brief ? caveatsInBrackets(answer) : `\n\n${describeReport(answer, full)}`}`,
      );
    }
    isFirst = false;
  };
}
