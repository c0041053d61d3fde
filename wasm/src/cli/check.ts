import { availableParallelism } from "node:os";

import { isErrorReport } from "../errors.js";
import type { Verdict } from "../types/report.js";
import { checkFiles } from "./check-files.js";
import { checkFlags, checkFlagsUsage, checkOptionsFrom } from "./check-flags.js";
import {
  describeError,
  displayName,
  ExitCode,
  exitCodeOfError,
  parseFlags,
  printable,
  UsageError,
  wholeNumber,
} from "./io.js";
import { describeReport, headline } from "./report-text.js";

export const usage = `Usage: peerstab check FILE... [OPTIONS]

Decides whether each method is A-stable, in exact arithmetic. A FILE holds coefficients, or a
JSON report to verify again; - reads standard input.

  --json                  print one JSON report a file, one a line
  --brief                 print one line a file
  --full                  print every number exactly, however long
${checkFlagsUsage}
  --jobs N                threads for several files (default: one for each core)

Exit code: 0 A-stable (also within rounding), 1 not A-stable, 2 bad input, 3 undecided,
4 peerstab failed. For several files it is the first of 4, 2, 3, 1, 0 that occurs.`;

const exitCodes: Record<Verdict, number> = {
  "a-stable": ExitCode.success,
  "a-stable-within-rounding": ExitCode.success,
  "not-a-stable": ExitCode.notAStable,
  undecided: ExitCode.undecided,
};

/** So 0 and 1 both say that every file was read and decided. */
const precedence = [ExitCode.failure, ExitCode.badInput, ExitCode.undecided, ExitCode.notAStable];

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: names } = parseFlags(args, {
    ...checkFlags,
    json: { type: "boolean" },
    brief: { type: "boolean" },
    full: { type: "boolean" },
    jobs: { type: "string" },
  });
  if (names.length === 0) throw new UsageError("Name a file to check, or - for standard input.");
  if (names.indexOf("-") !== names.lastIndexOf("-")) throw new UsageError("Standard input can be read once.");
  const threads =
    flags.jobs === undefined ? availableParallelism() : wholeNumber("jobs", flags.jobs, 1, 1024);

  const codes = new Set<number>();
  await checkFiles(names, checkOptionsFrom(flags), threads, ({ name, text, answer }) => {
    if (flags.json) {
      process.stdout.write(`${JSON.stringify(answer)}\n`);
    } else if (isErrorReport(answer)) {
      console.error(describeError(name, text, answer));
    } else {
      const body = flags.brief ? "" : `\n${describeReport(answer, flags.full ?? false)}\n`;
      const gap = codes.size > 0 && !flags.brief ? "\n" : "";
      process.stdout.write(printable(`${gap}${displayName(name)}: ${headline(answer)}\n${body}`));
    }
    codes.add(isErrorReport(answer) ? exitCodeOfError(answer.error) : exitCodes[answer.verdict]);
  });
  return precedence.find((code) => codes.has(code)) ?? ExitCode.success;
}
