import { isErrorReport } from "../errors.js";
import { textExports } from "../export/index.js";
import type { Report } from "../types/report.js";
import { checkFile } from "./check-files.js";
import { checkFlags, checkFlagsUsage, checkOptionsFrom } from "./check-flags.js";
import { exportHtml, htmlFlagsUsage } from "./export-html.js";
import { exportEmbed, exportLink, shareFlagsUsage } from "./export-share.js";
import { type Command, describeError, ExitCode, exitCodeOfError, parseFlags, UsageError } from "./io.js";

const writers = { ...textExports, json: { write: (report: Report) => `${JSON.stringify(report)}\n` } };

function textExport(format: keyof typeof writers): Command["run"] {
  return async (args) => {
    const { values: flags, positionals: names } = parseFlags(args, checkFlags);
    if (names.length !== 1) throw new UsageError(`export ${format} takes one file, or - for standard input.`);
    const { name, text, answer } = await checkFile(names[0], checkOptionsFrom(flags));
    if (isErrorReport(answer)) {
      console.error(describeError(name, text, answer));
      return exitCodeOfError(answer.error);
    }
    process.stdout.write(writers[format].write(answer));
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

${htmlFlagsUsage}
${shareFlagsUsage}
${checkFlagsUsage}`;

export async function run([format, ...args]: string[]): Promise<number> {
  if (Object.hasOwn(formats, format)) return formats[format](args);
  throw new UsageError(`Name the format first: ${Object.keys(formats).join(", ")}.`);
}
