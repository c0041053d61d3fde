import { isErrorReport } from "../errors.js";
import { exportLatex, textExports } from "../export/index.js";
import { exportStatement } from "../export/latex/statement.js";
import { comparisonOptions, exportComparison } from "../export/latex/table.js";
import { exportPaper } from "../index.js";
import { asksForRange } from "../input-options.js";
import { isRange } from "../report/stretches.js";
import type { Range } from "../types/range.js";
import type { Report } from "../types/report.js";
import {
  checkFlags,
  checkFlagsUsage,
  checkOptionsFrom,
  inputOptionsFrom,
  intervalFlags,
} from "./check-flags.js";
import { collect, collectFlags, collectFlagsUsage } from "./collect.js";
import { exportHtml, htmlFlagsUsage } from "./export-html.js";
import { exportEmbed, exportLink, shareFlagsUsage } from "./export-share.js";
import { type Command, describeError, ExitCode, exitCodeOfError, parseFlags, UsageError } from "./io.js";
import { answerOnFile } from "./range-file.js";

const writeJson = (answer: Report | Range) => `${JSON.stringify(answer)}\n`;
const citable = { paper: { write: exportPaper }, statement: { write: exportStatement } };
const writers = { ...textExports, ...citable, json: { write: writeJson } };
const rangeWriters: Record<string, (range: Range) => string> = { latex: exportLatex, json: writeJson };

function textExport(format: keyof typeof writers): Command["run"] {
  return async (args) => {
    const { values: flags, positionals: names } = parseFlags(args, { ...checkFlags, ...intervalFlags });
    if (names.length !== 1) throw new UsageError(`export ${format} takes one file, or - for standard input.`);
    const options = { ...inputOptionsFrom(flags), angleIfUnstable: Object.hasOwn(citable, format) };
    if (asksForRange(options) && !Object.hasOwn(rangeWriters, format))
      throw new UsageError(
        `${Object.hasOwn(citable, format) ? "This export states" : "A script re-checks"} one method: give --value in place of --from and --to.`,
      );
    const { name, text, answer } = await answerOnFile(names[0], options);
    if (isErrorReport(answer)) {
      console.error(describeError(name, text, answer));
      return exitCodeOfError(answer.error);
    }
    process.stdout.write(
      isRange(answer) ? rangeWriters[format](answer) : await writers[format].write(answer),
    );
    return ExitCode.success;
  };
}

async function exportTable(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, { ...checkFlags, ...collectFlags });
  const { methods, exitCode } = await collect(
    files,
    { ...checkOptionsFrom(flags), ...comparisonOptions },
    flags,
  );
  const rows = methods.flatMap(({ name, report }) => (isRange(report) ? [] : [{ name, report }]));
  if (rows.length > 0) process.stdout.write(exportComparison(rows));
  return exitCode;
}

const formats: Record<string, Command["run"]> = {
  paper: textExport("paper"),
  statement: textExport("statement"),
  table: exportTable,
  html: exportHtml,
  link: exportLink,
  embed: exportEmbed,
  latex: textExport("latex"),
  sympy: textExport("sympy"),
  maple: textExport("maple"),
  mathematica: textExport("mathematica"),
  json: textExport("json"),
};

export const usage = `Usage: peerstab export FORMAT FILE [OPTIONS]
       peerstab export html|table FILE... [OPTIONS]

Checks the method and prints one of these. The exit code is 0 whatever the verdict.

  paper                   LaTeX of about half a page: the coefficients as typed, a proposition, its proof
  statement               the verdict in sentences to cite, with BibTeX
  table                   LaTeX that compares all methods of the files
  latex                   LaTeX with the whole proof, however long
  sympy, maple, mathematica
                          a script that re-checks, without peerstab, the verdict, the order, zero- and
                          L-stability and, if asked for, the angle and the step ratios
  json                    the report
  html                    a supplement: one page with all methods of the files, which checks their proofs offline
  link                    an address that opens the page with the method in it
  embed                   HTML that shows the method in a page of yours

  --from A, --to B        latex, json, html, link, embed: export the range of --parameter over this
                          interval; --value is then where the reader's slider starts
${collectFlagsUsage}
${htmlFlagsUsage}
${shareFlagsUsage}
${checkFlagsUsage}`;

export async function run([format, ...args]: string[]): Promise<number> {
  if (Object.hasOwn(formats, format)) return formats[format](args);
  throw new UsageError(`Name the format first: ${Object.keys(formats).join(", ")}.`);
}
