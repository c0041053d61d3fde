// The exports that carry the input itself: a link, and the snippet for the element.
import { fileURLToPath } from "node:url";

import { errorReport, isErrorReport, messageOf, PeerstabError } from "../errors.js";
import { embedSnippet } from "../export/html/snippet.js";
import { type SharedInput, writeLink } from "../export/link.js";
import type { InputOptions } from "../input-options.js";
import type { Range } from "../types/range.js";
import type { Report } from "../types/report.js";
import { checkFlags, inputOptionsFrom, intervalFlags } from "./check-flags.js";
import { inDist, installedScript } from "./export-html.js";
import { describeError, ExitCode, exitCodeOfError, parseFlags, UsageError } from "./io.js";
import { answerOnFile } from "./range-file.js";

export const shareFlagsUsage = `  --page ADDRESS          link: a published copy of the page; by default the one on this computer
  --script ADDRESS        embed: where your page finds the script (peerstab.js)
  --editable              embed: readers may edit the method
  --no-integrity          embed: leave out the hash, for a page that is opened from disk`;

/** Bad input is refused here, and not first in a reader's browser. */
async function share(
  format: string,
  files: string[],
  options: InputOptions,
  write: (input: SharedInput, report: Report | Range) => Promise<string>,
): Promise<number> {
  if (files.length !== 1) throw new UsageError(`export ${format} takes one file, or - for standard input.`);
  const verdictOnly = { ...options, search: false, angle: false, algebraic: false, stepRatios: false };
  const { name, text, answer, options: used } = await answerOnFile(files[0], verdictOnly);
  if (isErrorReport(answer)) {
    console.error(describeError(name, text, answer));
    return exitCodeOfError(answer.error);
  }
  process.stdout.write(
    await write({ text: text ?? "", options: { ...options, notation: used.notation } }, answer),
  );
  return ExitCode.success;
}

export function exportLink(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, {
    ...checkFlags,
    ...intervalFlags,
    page: { type: "string" },
  });
  const page = flags.page?.split("#")[0] ?? inDist("index.html").href;
  return share("link", positionals, inputOptionsFrom(flags), async (input) => {
    const fragment = await writeLink(input).catch((failure) => {
      throw new PeerstabError(errorReport("input", messageOf(failure)));
    });
    if (flags.page === undefined) console.error("This link works only on this computer; see --page.");
    return `${page}${fragment}\n`;
  });
}

export function exportEmbed(args: string[]): Promise<number> {
  const { values: flags, positionals } = parseFlags(args, {
    ...checkFlags,
    ...intervalFlags,
    script: { type: "string" },
    editable: { type: "boolean" },
    "no-integrity": { type: "boolean" },
  });
  const { script = "peerstab.js", editable } = flags;
  return share("embed", positionals, inputOptionsFrom(flags), async (input, report) => {
    const integrity = flags["no-integrity"] ? undefined : (await installedScript()).integrity;
    console.error(`Publish a copy of ${fileURLToPath(inDist("peerstab.js"))} as ${script}.`);
    return embedSnippet(input, { script, integrity, editable, report });
  });
}
