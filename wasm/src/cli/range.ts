import { isErrorReport } from "../errors.js";
import { oneLine } from "../export/terminal/layout.js";
import { describeRange } from "../export/terminal/range-text.js";
import { outcomeOf, rangeFirstLine, type RangeOutcome } from "../report/stretches.js";
import { checkFlags, inputOptionsFrom, intervalFlags, readingFlagsUsage } from "./check-flags.js";
import {
  describeError,
  displayName,
  ExitCode,
  exitCodeOfError,
  parseFlags,
  printable,
  UsageError,
} from "./io.js";
import { rangeFile } from "./range-file.js";

export const usage = `Usage: peerstab range FILE --parameter NAME --from A --to B [OPTIONS]

Divides the interval from A to B into pieces, and proves a verdict for every value in each. NAME is
a name that FILE uses and does not define; - reads standard input. An irrational value at which the
verdict may change is enclosed to 1e-8. All digits are taken as typed.

  --parameter NAME        the free parameter
  --from A, --to B        the ends of the interval: decimals or fractions
  --json                  print the range as JSON
${readingFlagsUsage}
  --role NAME=ROLE        take NAME in the text for the coefficient ROLE; NAME= sets it aside
  --time-limit S          seconds for the whole range (default: 60); what is proven by then is kept

Exit code: 0 A-stable throughout (enclosures aside), 1 not everywhere, 2 bad input, 3 a limit left a
part undecided, 4 peerstab failed.`;

const exitCodes: Record<RangeOutcome, number> = {
  throughout: ExitCode.success,
  "in-part": ExitCode.notAStable,
  nowhere: ExitCode.notAStable,
  undecided: ExitCode.undecided,
};

export async function run(args: string[]): Promise<number> {
  const { parameter, method, notation, fingerprint, role, "time-limit": timeLimit } = checkFlags;
  const { values: flags, positionals: names } = parseFlags(args, {
    ...{ parameter, method, notation, fingerprint, role, "time-limit": timeLimit },
    ...intervalFlags,
    json: { type: "boolean" },
  });
  if (names.length !== 1) throw new UsageError("range takes one file, or - for standard input.");
  if (flags.from === undefined) throw new UsageError("A range needs --parameter NAME, --from A and --to B.");

  const { name, text, answer } = await rangeFile(names[0], inputOptionsFrom(flags));
  if (flags.json) console.log(JSON.stringify(answer));
  else if (isErrorReport(answer)) console.error(describeError(name, text, answer));
  else
    console.log(
      printable(`${displayName(name)}: ${oneLine(rangeFirstLine(answer))}\n\n${describeRange(answer)}`),
    );
  return isErrorReport(answer) ? exitCodeOfError(answer.error) : exitCodes[outcomeOf(answer)];
}
