import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";

import { doiForm, parseDoi } from "../export/html/doi.js";
import { type ElementScript, supplementHtml } from "../export/html/supplement.js";
import { checkFlags, inputOptionsFrom, intervalFlags } from "./check-flags.js";
import { collect, collectFlags } from "./collect.js";
import { causeOf, parseFlags, UsageError } from "./io.js";

const htmlFlags = {
  ...checkFlags,
  ...intervalFlags,
  ...collectFlags,
  title: { type: "string" },
  author: { type: "string", multiple: true },
  doi: { type: "string" },
} as const;

export const htmlFlagsUsage = `  --title TEXT            html: the supplement's title
  --author NAME           html: an author (repeatable)
  --doi DOI               html: that of the paper`;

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
  const { title = "", author: authors = [] } = flags;
  const doi = flags.doi && parseDoi(flags.doi);
  if (flags.doi && !doi) throw new UsageError(`--doi takes ${doiForm}, not "${flags.doi}".`);
  const options = { ...inputOptionsFrom(flags), angleIfUnstable: true };
  const script = await installedScript();
  const { methods, exitCode } = await collect(files, options, flags);
  if (methods.length > 0) process.stdout.write(supplementHtml({ title, authors, doi, methods }, script));
  return exitCode;
}
