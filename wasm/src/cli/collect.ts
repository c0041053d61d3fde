// The methods of several files, for an export that holds them all.
import { basename } from "node:path";

import { isErrorReport } from "../errors.js";
import { suggestedHeading, type SupplementMethod } from "../export/html/supplement.js";
import { oneLine } from "../export/terminal/layout.js";
import { asksForRange, type InputOptions } from "../input-options.js";
import type { Range } from "../types/range.js";
import type { ErrorReport, Report } from "../types/report.js";
import { checkFiles, type InputFile } from "./check-files.js";
import { describeError, ExitCode, exitCodeOfError, UsageError } from "./io.js";
import { rangeFile } from "./range-file.js";

export const collectFlags = { all: { type: "boolean" }, name: { type: "string", multiple: true } } as const;

export const collectFlagsUsage = `  --all                   html, table: take a file's embedded methods too
  --name TEXT             html, table: the heading of each method in turn (repeatable); by default its
                          name in a file of several, the comment in the first line, or the file's name`;

export interface Collection {
  /** Empty if a whole file failed. One method that fails is left out, and the others are kept. */
  methods: SupplementMethod[];
  exitCode: number;
}

export async function collect(
  files: string[],
  options: InputOptions,
  { all, name: names = [] }: { all?: boolean; name?: string[] },
): Promise<Collection> {
  if (files.length === 0) throw new UsageError("Name one or more files, or - for standard input.");
  if (all && (options.method || asksForRange(options)))
    throw new UsageError("--all goes neither with --method nor with a range.");
  const methods: SupplementMethod[] = [];
  let exitCode: number = ExitCode.success;
  let hasFailed = false;

  function add(
    { name: file, text = "", options: used }: InputFile,
    answer: Report | Range | ErrorReport,
    method?: string,
  ) {
    if (isErrorReport(answer)) {
      if (method) console.error(`Left out: ${oneLine(method)}`);
      console.error(describeError(file, text, answer));
      exitCode = Math.max(exitCode, exitCodeOfError(answer.error));
      hasFailed ||= !method;
      return;
    }
    const k = methods.length;
    const name =
      names[k] || suggestedHeading(text, answer) || (file === "-" ? `Method ${k + 1}` : basename(file));
    methods.push({ name, text, options: { ...used, method: method ?? used.method }, report: answer });
  }

  if (asksForRange(options)) {
    for (const file of files) await rangeFile(file, options).then((found) => add(found, found.answer));
  } else {
    await checkFiles(files, { options, scope: all ? "all" : "all-if-several" }, 1, (file, finding) => {
      if (finding.kind === "answer") add(file, finding.answer);
      if (finding.kind === "result") add(file, finding.report, finding.report.name);
    });
  }
  if (!hasFailed && names.length > methods.length)
    throw new UsageError("There are more --name flags than methods.");
  return { methods: hasFailed ? [] : methods, exitCode };
}
