#!/usr/bin/env node
import { messageOf, PeerstabError } from "../errors.js";
import { version } from "../version.js";
import { type Command, ExitCode, exitCodeOfError, printable, UsageError } from "./io.js";

const commands: Record<string, { summary: string; load(): Promise<Command> }> = {
  check: { summary: "decide A-stability and show the proof", load: () => import("./check.js") },
  range: { summary: "prove the verdicts for an interval of a parameter", load: () => import("./range.js") },
  construct: { summary: "construct or design an A-stable method", load: () => import("./construct.js") },
  examples: { summary: "list the example methods, or print one", load: () => import("./examples.js") },
  export: {
    summary: "write a supplement, a link, LaTeX or a re-check script",
    load: () => import("./export.js"),
  },
  serve: { summary: "serve the page on this computer", load: () => import("./serve.js") },
};

const usage = `peerstab: exact, checkable A-stability verdicts for peer two-step methods

Usage: peerstab COMMAND [ARGUMENTS]

${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(11)}${summary}`)
  .join("\n")}

  peerstab COMMAND --help   explain a command
  peerstab --version        print the version

Try: peerstab examples parallel-3 | peerstab check -`;

const asksForHelp = (arg: string) => arg === "--help" || arg === "-h";

function print(text: string): number {
  console.log(text.trimEnd());
  return ExitCode.success;
}

async function main([name, ...args]: string[]): Promise<number> {
  if (name === undefined) {
    console.error(usage);
    return ExitCode.badInput;
  }
  if (name === "help" && args.length > 0) return main([args[0], "--help"]);
  if (name === "help" || asksForHelp(name)) return print(usage);
  if (name === "--version" || name === "-v") {
    return print(version);
  }
  if (!Object.hasOwn(commands, name)) {
    throw new UsageError(`There is no command "${name}". Choose from ${Object.keys(commands).join(", ")}.`);
  }
  const command = await commands[name].load();
  return args.some(asksForHelp) ? print(command.usage) : command.run(args);
}

function complain(failure: unknown): number {
  const place = failure instanceof PeerstabError && failure.length > 0;
  const prefix = place ? `line ${failure.line}, column ${failure.column}: ` : "";
  console.error(printable(`peerstab: ${prefix}${messageOf(failure)}`));
  if (failure instanceof PeerstabError) return exitCodeOfError(failure);
  if (!(failure instanceof UsageError)) return ExitCode.failure;
  const name = process.argv[2];
  console.error(`See: peerstab ${Object.hasOwn(commands, name) ? `${name} ` : ""}--help`);
  return ExitCode.badInput;
}

// Node's own exit code for a crash is 1, which here would mean "not A-stable".
const brokenPipe = 141;
process.on("uncaughtException", (failure: NodeJS.ErrnoException) => {
  process.exit(failure.code === "EPIPE" ? brokenPipe : complain(failure));
});
process.exitCode = await main(process.argv.slice(2)).catch(complain);
