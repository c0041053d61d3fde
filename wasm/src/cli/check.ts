import { availableParallelism } from "node:os";

import { isErrorReport } from "../errors.js";
import type { ErrorReport, Report, Verdict } from "../types/report.js";
import { checkFiles } from "./check-files.js";
import { checkFlags, checkFlagsUsage, checkOptionsFrom } from "./check-flags.js";
import { jsonOutput, textOutput } from "./check-output.js";
import type { Task } from "./examine.js";
import { ExitCode, exitCodeOfError, parseFlags, UsageError, wholeNumber } from "./io.js";

export const usage = `Usage: peerstab check FILE... [OPTIONS]

Decides whether each method is A-stable, in exact arithmetic. A FILE holds coefficients, or a
JSON report to verify again; - reads standard input. A file with several methods gets a table.

  --all                   check every method of a file, embedded ones too
  --json                  print one JSON report a file, one a line; with --all, one a method
  --brief                 print one line a method
  --full                  print every number exactly, however long
  --strict                exit with 1 also when a flag is raised, such as a probable typo
${checkFlagsUsage}
  --jobs N                threads for several files (default: one for each core)

Exit code: 0 A-stable (also within rounding), 1 not A-stable (with --strict: or flagged), 2 bad input,
3 undecided, 4 peerstab failed. For several methods it is the first of 4, 2, 3, 1, 0 that occurs.`;

const exitCodes: Record<Verdict, number> = {
  "a-stable": ExitCode.success,
  "a-stable-within-rounding": ExitCode.success,
  "not-a-stable": ExitCode.notAStable,
  undecided: ExitCode.undecided,
};

function exitCodeOf(answer: Report | ErrorReport, strict = false): number {
  if (isErrorReport(answer)) return exitCodeOfError(answer.error);
  const code = exitCodes[answer.verdict];
  return strict && code === ExitCode.success && answer.flags.length > 0 ? ExitCode.flagged : code;
}

/** So 0 and 1 both say that every method was read and decided. */
const precedence = [ExitCode.failure, ExitCode.badInput, ExitCode.undecided, ExitCode.notAStable];

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: names } = parseFlags(args, {
    ...checkFlags,
    all: { type: "boolean" },
    json: { type: "boolean" },
    brief: { type: "boolean" },
    full: { type: "boolean" },
    strict: { type: "boolean" },
    jobs: { type: "string" },
  });
  if (names.length === 0) throw new UsageError("Name a file to check, or - for standard input.");
  if (names.indexOf("-") !== names.lastIndexOf("-")) throw new UsageError("Standard input can be read once.");
  const threads =
    flags.jobs === undefined ? availableParallelism() : wholeNumber("jobs", flags.jobs, 1, 1024);

  const task: Task = {
    options: checkOptionsFrom(flags),
    scope: flags.all ? "all" : flags.json ? "one" : "all-if-several",
    forTable: !flags.json,
  };
  const output = flags.json ? jsonOutput : textOutput(flags);
  const codes = new Set<number>();
  await checkFiles(names, task, threads, (file, finding) => {
    output(file, finding);
    if (finding.kind === "methods") return;
    const answer = finding.kind === "answer" ? finding.answer : finding.report;
    codes.add(exitCodeOf(answer, flags.strict));
  });
  return precedence.find((code) => codes.has(code)) ?? ExitCode.success;
}
