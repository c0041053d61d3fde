import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { basename } from "node:path";

import { isErrorReport } from "../errors.js";
import {
  type ElementScript,
  suggestedHeading,
  supplementHtml,
  type SupplementMethod,
} from "../export/html/supplement.js";
import { checkFlags, inputOptionsFrom, intervalFlags } from "./check-flags.js";
import { causeOf, describeError, ExitCode, exitCodeOfError, parseFlags, UsageError } from "./io.js";
import { answerOnFile } from "./range-file.js";

const htmlFlags = {
  ...checkFlags,
  ...intervalFlags,
  title: { type: "string" },
  author: { type: "string", multiple: true },
  name: { type: "string", multiple: true },
} as const;

export const htmlFlagsUsage = `  --title TEXT            html: the supplement's title
  --author NAME           html: an author (repeatable)
  --name TEXT             html: the heading of each method in turn (repeatable); by default its
                          name in a file of several, the comment in the first line, or the file's name`;

export function elementScript(source: string): ElementScript {
  return { source, integrity: `sha384-${createHash("sha384").update(source).digest("base64")}` };
}

export const inDist = (name: string): URL => new URL(`../../../dist/${name}`, import.meta.url);

export async function installedScript(): Promise<ElementScript> {
  const source = await readFile(inDist("peerstab.js"), "utf8").catch((failure) => {
    throw new Error(`Cannot read dist/peerstab.js: ${causeOf(failure)}. "npm run build" writes it.`);
  });
  return elementScript(source);
}

export async function exportHtml(args: string[]): Promise<number> {
  const { values: flags, positionals: files } = parseFlags(args, htmlFlags);
  const { title = "", author: authors = [], name: names = [] } = flags;
  if (files.length === 0)
    throw new UsageError("export html takes one or more files, or - for standard input.");
  if (names.length > files.length) throw new UsageError("There are more --name flags than files.");
  const options = inputOptionsFrom(flags);
  const script = await installedScript();

  const methods: SupplementMethod[] = [];
  for (const [k, file] of files.entries()) {
    const { text, answer, options: used } = await answerOnFile(file, options);
    if (isErrorReport(answer)) {
      console.error(describeError(file, text, answer));
      return exitCodeOfError(answer.error);
    }
    const name =
      names[k] || suggestedHeading(text ?? "", answer) || (file === "-" ? `Method ${k + 1}` : basename(file));
    methods.push({ name, text: text ?? "", options: used, report: answer });
  }
  process.stdout.write(supplementHtml({ title, authors, methods }, script));
  return ExitCode.success;
}
