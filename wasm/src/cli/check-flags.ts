// The flags that set CheckOptions, for every command that checks a method.
import { isNotation, notationKeys } from "../files/notation.js";
import { asksForRange, type InputOptions } from "../input-options.js";
import { parseRatioInterval, ratioIntervalForm } from "../report/step-ratios.js";
import type { CheckOptions, Notation } from "../types/report.js";
import { type parseFlags, UsageError } from "./io.js";

export const checkFlags = {
  method: { type: "string" },
  notation: { type: "string" },
  fingerprint: { type: "string" },
  parameter: { type: "string" },
  value: { type: "string" },
  angle: { type: "boolean" },
  "step-ratios": { type: "boolean" },
  "step-ratio-interval": { type: "string" },
  literal: { type: "boolean" },
  tolerance: { type: "string" },
  "no-search": { type: "boolean" },
  algebraic: { type: "boolean" },
  role: { type: "string", multiple: true },
  "time-limit": { type: "string" },
  "search-time-limit": { type: "string" },
} as const;

export const intervalFlags = { from: { type: "string" }, to: { type: "string" } } as const;

export const readingFlagsUsage = `  --method NAME           take this one of the file's methods
  --notation X            the language, where the text leaves it open (default: by the file's extension):
                          ${notationKeys.join(", ")}
  --fingerprint F         refuse any method but the one with this fingerprint`;

export const checkFlagsUsage = `${readingFlagsUsage}
  --parameter NAME        a name that the text leaves open, and with
  --value X               the decimal or fraction that it stands for
  --angle                 prove an interval for the A(α) angle
  --step-ratios           bound the ratios of step sizes for which the method is zero-stable
  --step-ratio-interval A,B
                          the same, and answer for the ratios from A to B, such as 0.2,1.5
  --literal               judge only the numbers as typed, without restoring rounded ones
  --tolerance T           let restoring move an entry by at most T, such as 1e-9
  --no-search             give the verdict without looking for weights
  --algebraic             also look for weights that prove algebraic stability
  --role NAME=ROLE        take NAME in the text for the coefficient ROLE; NAME= sets it aside
  --time-limit S          seconds for each exact decision (default: 60)
  --search-time-limit S   seconds for the search for weights (default: 60)`;

export function seconds(flag: string, text: string | undefined): number | undefined {
  if (text === undefined) return undefined;
  const value = Number(text);
  if (Number.isFinite(value) && value > 0) return value;
  throw new UsageError(`--${flag} takes a positive number of seconds, not "${text}".`);
}

function tolerance(text: string | undefined): string | undefined {
  if (text === undefined || /^((\d+\.?\d*|\.\d+)(e[+-]?\d+)?|\d+\/0*[1-9]\d*)$/i.test(text)) return text;
  throw new UsageError(`--tolerance takes a number that is not negative, such as 1e-9, not "${text}".`);
}

function fingerprint(text: string | undefined): string | undefined {
  if (text === undefined || /^[\da-f]{12}$/i.test(text)) return text?.toLowerCase();
  throw new UsageError(`--fingerprint takes the 12 hexadecimal digits that a report gives, not "${text}".`);
}

function notation(text: string | undefined): Notation | undefined {
  const key = text?.toLowerCase();
  if (key === undefined || isNotation(key)) return key;
  throw new UsageError(`--notation takes one of ${notationKeys.join(", ")}, not "${text}".`);
}

function ratioInterval(text: string | undefined): CheckOptions["stepRatioInterval"] {
  const interval = text === undefined ? undefined : parseRatioInterval(text);
  if (text === undefined || interval) return interval;
  throw new UsageError(`--step-ratio-interval takes ${ratioIntervalForm}, not "${text}".`);
}

function roles(assignments: string[]): Record<string, string> {
  const found = new Map<string, string>();
  for (const assignment of assignments) {
    const [name, role, ...rest] = assignment.split("=").map((part) => part.trim());
    if (!name || role === undefined || rest.length > 0) {
      throw new UsageError(`--role takes NAME=ROLE, such as R=G, not "${assignment}".`);
    }
    if ((found.get(name) ?? role) !== role) throw new UsageError(`--role gives ${name} two roles.`);
    found.set(name, role);
  }
  return Object.fromEntries(found);
}

/** With the flags of an interval, these ask for a range. */
export function inputOptionsFrom(
  flags: ReturnType<typeof parseFlags<typeof checkFlags & typeof intervalFlags>>["values"],
): InputOptions {
  const { parameter, value, from, to } = flags;
  if (!asksForRange({ from, to })) return checkOptionsFrom(flags);
  if (!parameter || !from || !to)
    throw new UsageError("A range needs --parameter NAME, --from A and --to B.");
  if (flags.tolerance !== undefined)
    throw new UsageError("A range takes the digits as typed, so it has no --tolerance.");
  return {
    ...checkOptionsFrom({ ...flags, parameter: undefined, value: undefined }),
    parameter,
    value,
    from,
    to,
  };
}

export function checkOptionsFrom(
  flags: ReturnType<typeof parseFlags<typeof checkFlags>>["values"],
): CheckOptions {
  if ((flags.parameter === undefined) !== (flags.value === undefined)) {
    throw new UsageError(
      '--parameter and --value go together. For an interval, see "peerstab range --help".',
    );
  }
  if (flags.method === "") throw new UsageError("--method takes the name of a method.");
  return {
    method: flags.method,
    notation: notation(flags.notation),
    fingerprint: fingerprint(flags.fingerprint),
    parameter: flags.parameter,
    value: flags.value,
    search: !flags["no-search"],
    angle: flags.angle,
    stepRatios: flags["step-ratios"],
    stepRatioInterval: ratioInterval(flags["step-ratio-interval"]),
    literal: flags.literal,
    tolerance: tolerance(flags.tolerance),
    algebraic: flags.algebraic,
    roles: flags.role && roles(flags.role),
    timeLimit: seconds("time-limit", flags["time-limit"]),
    searchTimeLimit: seconds("search-time-limit", flags["search-time-limit"]),
  };
}
