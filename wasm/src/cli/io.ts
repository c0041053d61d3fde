// What all commands share: flags, input files, exit codes and messages.
import { createReadStream } from "node:fs";
import { parseArgs, type ParseArgsConfig } from "node:util";

import { errorReport, hasPlace, lineBreak, messageOf, PeerstabError } from "../errors.js";
import { inputFromFile, notationOfFile } from "../files/index.js";
import type { ErrorReport, Notation } from "../types/report.js";

export const ExitCode = {
  success: 0,
  notAStable: 1,
  flagged: 1,
  badInput: 2,
  undecided: 3,
  failure: 4,
} as const;

/** A module that serves one command. */
export interface Command {
  usage: string;
  /** Gets the arguments after the command's name, and gives the exit code. */
  run(args: string[]): Promise<number>;
}

/** The command line itself is wrong. */
export class UsageError extends Error {}

export function parseFlags<const Options extends NonNullable<ParseArgsConfig["options"]>>(
  args: string[],
  options: Options,
): ReturnType<typeof parseArgs<{ args: string[]; options: Options; allowPositionals: true }>> {
  // parseArgs takes the value in `--nodes -1,0,1` for a flag.
  const joined: string[] = [];
  for (const arg of args) {
    const flag = joined.at(-1);
    const takesValue = flag?.startsWith("--") && options[flag.slice(2)]?.type === "string";
    if (takesValue && /^-[^-]/.test(arg)) joined[joined.length - 1] += `=${arg}`;
    else joined.push(arg);
  }
  try {
    return parseArgs({ args: joined, options, allowPositionals: true });
  } catch (failure) {
    throw new UsageError(messageOf(failure).replace(/ To specify a positional.*/s, ""));
  }
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw new UsageError(`--${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}

const maxFileSize = 32 * 2 ** 20;

const causes: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
  EADDRINUSE: "it is in use",
};

export function causeOf(failure: unknown): string {
  return causes[(failure as NodeJS.ErrnoException).code ?? ""] ?? messageOf(failure);
}

async function readBytes(name: string): Promise<Uint8Array> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of name === "-" ? process.stdin : createReadStream(name)) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > maxFileSize) throw new Error("it is too large; a method's text has a size limit of 1 MB");
    }
    return Buffer.concat(chunks);
  } catch (failure) {
    throw new PeerstabError(errorReport("input", `Cannot read ${displayName(name)}: ${causeOf(failure)}.`));
  }
}

/** The input text of a file, or of standard input for "-". Rejects with a PeerstabError. */
export async function readInput(name: string): Promise<{ text: string; notation?: Notation }> {
  const { text, language } = await inputFromFile(await readBytes(name), displayName(name));
  return { text, notation: notationOfFile(name, language) };
}

export function displayName(name: string): string {
  return name === "-" ? "standard input" : name;
}

/** A file must not be able to repaint the terminal, and so fake a verdict. */
export function printable(text: string): string {
  return text.replace(/(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Replaces the line of progress, if standard error is a terminal. */
export function showProgress(line: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${line.slice(0, process.stderr.columns - 1)}`);
}

export function exitCodeOfError({ kind }: Pick<ErrorReport["error"], "kind">): number {
  return kind === "internal" ? ExitCode.failure : ExitCode.badInput;
}

const parameterHint = ({ unknownName }: ErrorReport["error"]) =>
  unknownName
    ? `\n  If ${unknownName} is the one free parameter: peerstab range FILE --parameter ${unknownName} --from A --to B`
    : "";

/** As a compiler would: the place, the cause, and the line with a mark under the place. */
export function describeError(name: string, text: string | undefined, { error }: ErrorReport): string {
  if (text === undefined) return printable(`peerstab: ${error.message}`);
  const heading = `${displayName(name)}${hasPlace(error) ? `:${error.line}:${error.column}` : ""}: ${error.message}`;
  if (error.methods) return printable(`${heading}\n  --method NAME chooses one, and check --all lists them.`);
  const line = [...(text.split(lineBreak)[error.line - 1] ?? "").replaceAll("\t", " ")];
  if (line.length === 0 || error.length === 0) return printable(heading + parameterHint(error));
  const start = Math.max(0, error.column - 61);
  const indent = error.column - 1 - start;
  const mark = " ".repeat(indent) + "^".repeat(Math.min(error.length, 100 - indent));
  return printable(
    `${heading}\n  ${line.slice(start, start + 100).join("")}\n  ${mark}${parameterHint(error)}`,
  );
}
