import { isErrorReport } from "../errors.js";
import { exportLatex, textExports } from "../export/index.js";
import { asksForRange } from "../input-options.js";
import { isRange } from "../stretches.js";
import type { Range } from "../types/range.js";
import type { Report } from "../types/report.js";
import { checkFlags, checkFlagsUsage, inputOptionsFrom, intervalFlags } from "./check-flags.js";
import { exportHtml, htmlFlagsUsage } from "./export-html.js";
import { exportEmbed, exportLink, shareFlagsUsage } from "./export-share.js";
import { type Command, describeError, ExitCode, exitCodeOfError, parseFlags, UsageError } from "./io.js";
import { answerOnFile } from "./range-file.js";

const writeJson = (answer: Report | Range) => `${JSON.stringify(answer)}\n`;
const writers = { ...textExports, json: { write: writeJson } };
const rangeWriters: Record<string, (range: Range) => string> = { latex: exportLatex, json: writeJson };

function textExport(format: keyof typeof writers): Command["run"] {
  return async (args) => {
    const { values: flags, positionals: names } = parseFlags(args, { ...checkFlags, ...intervalFlags });
    if (names.length !== 1) throw new UsageError(`export ${format} takes one file, or - for standard input.`);
    const options = inputOptionsFrom(flags);
    if (asksForRange(options) && !Object.hasOwn(rangeWriters, format))
      throw new UsageError("A script re-checks one method: give --value in place of --from and --to.");
    const { name, text, answer } = await answerOnFile(names[0], options);
    if (isErrorReport(answer)) {
      console.error(describeError(name, text, answer));
      return exitCodeOfError(answer.error);
    }
    process.stdout.write(isRange(answer) ? rangeWriters[format](answer) : writers[format].write(answer));
    return ExitCode.success;
  };
}

const formats: Record<string, Command["run"]> = {
  html: exportHtml,
  link: exportLink,
  embed: exportEmbed,
  latex: textExport("latex"),
  sympy: textExport("sympy"),
  maple: textExport("maple"),
  mathematica: textExport("mathematica"),
  json: textExport("json"),
};

export const usage = `Usage: peerstab export latex|sympy|maple|mathematica|json FILE [OPTIONS]
       peerstab export html FILE... [OPTIONS]
       peerstab export link|embed FILE [OPTIONS]

Checks the method and prints a LaTeX document with the method, its weights and what is proven, or
a script that re-checks, without peerstab, the verdict, the order, zero- and L-stability and, if
asked for, the angle and the step ratios. With html it prints a supplement: one page that holds the
methods and checks their proofs offline. A link opens the page with the method in it, and embed
prints HTML that shows it in a page of yours. The exit code is 0 whatever the verdict.

  --from A, --to B        latex, json, html, link, embed: export the range of --parameter over this
                          interval; --value is then where the reader's slider starts
${htmlFlagsUsage}
${shareFlagsUsage}
${checkFlagsUsage}`;

export async function run([format, ...args]: string[]): Promise<number> {
  if (Object.hasOwn(formats, format)) return formats[format](args);
  throw new UsageError(`Name the format first: ${Object.keys(formats).join(", ")}.`);
}
