import { examples, findExample } from "../examples/index.js";
import { ExitCode, parseFlags, UsageError } from "./io.js";

export const usage = `Usage: peerstab examples [NAME] [--long]

Lists the names of the example methods, one a line, or prints one as input text.

  --long   list each name with its title`;

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: names } = parseFlags(args, { long: { type: "boolean" } });
  if (names.length > 1) throw new UsageError("Name one example at a time.");
  if (names.length === 0) {
    const width = Math.max(...examples.map(({ name }) => name.length)) + 2;
    for (const { name, title } of examples) console.log(flags.long ? name.padEnd(width) + title : name);
    return ExitCode.success;
  }
  const example = findExample(names[0]);
  if (!example) throw new UsageError(`There is no example "${names[0]}"; \`peerstab examples\` lists them.`);
  process.stdout.write(example.text);
  return ExitCode.success;
}
