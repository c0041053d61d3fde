import { withEngine } from "../engine.js";
import { isErrorReport } from "../errors.js";
import { indent, matrixLines, paragraph } from "../export/terminal/layout.js";
import type { ConstructionStep, ConstructRefusal, ConstructRequest } from "../types/construct.js";
import type { DesignKind, DesignRequest } from "../types/design.js";
import { seconds } from "./check-flags.js";
import { constructKinds, designKinds, type KindHelp } from "./construct-kinds.js";
import {
  describeError,
  ExitCode,
  exitCodeOfError,
  parseFlags,
  printable,
  readInput,
  UsageError,
  wholeNumber,
} from "./io.js";

const kinds: Record<string, KindHelp> = { ...designKinds, ...constructKinds };

function kindHelp([name, { flags, summary }]: [string, KindHelp]): string {
  const flagLines =
    flags
      .map((flag) => `--${flag}`)
      .join(" ")
      .match(/\S.{0,72}(?= |$)/g) ?? [];
  return [`  ${name.padEnd(24)}${summary}`, ...flagLines.map((line) => " ".repeat(28) + line)].join("\n");
}

export const usage = `Usage: peerstab construct KIND [FILE] [OPTIONS]

Prints an A-stable method and its weights as input text, after the exact check. Each parameter
is an option, such as --nodes "-1,0,1" or --Wtilde "2,1; 1,3", or a definition in FILE, where
the nodes are called c; - reads standard input.

The designer searches for an L-stable, zero-stable method of order s-1 with 1 to 8 stages:
${Object.entries(designKinds).map(kindHelp).join("\n")}
With --step-ratio R, such as 1.5, the method is also proven zero-stable on every grid whose
step sizes change by factors between 1/R and R.

The constructions of B. A. Schmitt, arXiv:1506.05738:
${Object.entries(constructKinds).map(kindHelp).join("\n")}

  --steps          print each step's matrices as comments, also when a step fails
  --json           print the whole answer as JSON
  --quiet          print no progress on standard error
  --time-limit S   seconds for a construction (120)

Exit code: 0 constructed, 2 bad or inadmissible parameters or a limit reached, 4 peerstab failed.

Try: peerstab construct general --nodes "0,1/2,1" | peerstab check -`;

function stepsText(steps: ConstructionStep[]): string {
  const lines = steps.flatMap(({ title, matrices, notes }) => [
    title,
    ...indent(
      matrices.flatMap(({ name, value, approximate }) => {
        const rows = value[0].length === 1 ? [value.flat()] : value;
        const [first, ...others] =
          value.flat().length === 1 ? [`${name} = ${value[0][0]}`] : matrixLines(name, rows, { full: true });
        return [approximate ? first.replace(" = ", " ≈ ") : first, ...others];
      }),
    ),
    ...indent(notes.flatMap(paragraph)),
  ]);
  return lines.map((line) => `# ${line}\n`).join("");
}

/** Progress goes to standard error, at most once a second, and not at all for what is over at once. */
function progressReporter(): (event: { message: string }) => void {
  let last = performance.now();
  return ({ message }) => {
    if (performance.now() - last < 1000) return;
    last = performance.now();
    console.error(printable(message));
  };
}

function designRequest(kind: DesignKind, flags: Record<string, string | undefined>): DesignRequest {
  const { stages, seed, nodes, effort, "step-ratio": stepRatio } = flags;
  if (stages === undefined && nodes === undefined) throw new UsageError("Give --stages or --nodes.");
  if (effort !== undefined && !(Number(effort) > 0)) {
    throw new UsageError(`--effort takes a number from 0.1 to 1000, not "${effort}".`);
  }
  return {
    kind,
    stages: stages === undefined ? undefined : wholeNumber("stages", stages, 1, 8),
    seed: seed === undefined ? undefined : wholeNumber("seed", seed, 0, 2 ** 32 - 1),
    nodes,
    effort: effort === undefined ? undefined : Number(effort),
    stepRatio,
  };
}

export async function run([kind, ...args]: string[]): Promise<number> {
  if (kind === undefined || !Object.hasOwn(kinds, kind)) {
    const complaint = kind === undefined ? "Name a kind." : `There is no kind "${kind}".`;
    throw new UsageError(`${complaint} Choose from ${Object.keys(kinds).join(", ")}.`);
  }
  const { values, positionals: files } = parseFlags(args, {
    ...Object.fromEntries(kinds[kind].flags.map((flag) => [flag, { type: "string" } as const])),
    steps: { type: "boolean" },
    json: { type: "boolean" },
    quiet: { type: "boolean" },
    "time-limit": { type: "string" },
  });
  const { steps: showSteps, json, quiet, "time-limit": timeLimit, ...parameters } = values;
  const designs = Object.hasOwn(designKinds, kind);
  if (designs && (files.length > 0 || showSteps || timeLimit)) {
    throw new UsageError(
      "The designer takes no file, no --steps and no --time-limit; --effort sets its time.",
    );
  }
  if (files.length > 1) throw new UsageError("Name one file at most.");

  const text = files.length > 0 ? (await readInput(files[0])).text : undefined;
  const listener = quiet ? undefined : progressReporter();
  const request = designs
    ? designRequest(kind as DesignKind, parameters)
    : { ...parameters, kind, text, timeLimit: seconds("time-limit", timeLimit) };
  const answer: { text: string; steps?: ConstructionStep[] } | ConstructRefusal = await withEngine(
    (engine) =>
      designs
        ? engine.design(request as DesignRequest, listener)
        : engine.construct(request as ConstructRequest, listener),
  );

  const steps = showSteps ? printable(stepsText(answer.steps ?? [])) : "";
  if (json) {
    process.stdout.write(`${JSON.stringify(answer)}\n`);
  } else if (isErrorReport(answer)) {
    console.error(steps + describeError(files[0], answer.error.length > 0 ? text : undefined, answer));
  } else {
    process.stdout.write(steps + answer.text);
  }
  return isErrorReport(answer) ? exitCodeOfError(answer.error) : ExitCode.success;
}
