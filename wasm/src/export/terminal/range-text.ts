// A range for people: where the method is A-stable, every reason to look twice, and then the pieces.
import { familyNames } from "../../report/phrases.js";
import {
  boundsOf,
  type Stretch,
  stretchesOf,
  stretchWords,
  zeroStabilityStretches,
  zeroStableThroughout,
} from "../../report/stretches.js";
import type { Range } from "../../types/range.js";
import { indent, oneLine, paragraph } from "./layout.js";

function tableLines(stretches: Stretch[], range: Range): string[] {
  const bounds = stretches.map(boundsOf);
  const [left, right] = [0, 1].map((side) => Math.max(...bounds.map((pair) => pair[side].length)));
  return indent(
    bounds.map(([before, after], k) =>
      oneLine(
        `${before.padStart(left)}${range.parameter}${after.padEnd(right)}   ${stretchWords(stretches[k], range)}`,
      ),
    ),
  );
}

function zeroStabilityLines(range: Range): string[] {
  const stretches = zeroStabilityStretches(range);
  return stretches.length > 0 ? tableLines(stretches, range) : indent([zeroStableThroughout]);
}

function readingLines({ name, family, fingerprint, derivedB, notes }: Range): string[] {
  return [
    ...(name === "method" ? [] : [oneLine(`Method: ${name}`)]),
    `A family of ${familyNames[family]} methods, with all digits taken as typed.`,
    `Fingerprint of the family: ${fingerprint}`,
    ...(derivedB ? ["B was not given: it follows from the conditions for order s-1."] : []),
    ...notes.flatMap(paragraph),
  ];
}

export function describeRange(range: Range): string {
  const { summary, caveats, flags, cautions, outOfTime } = range;
  const blocks = [
    [summary, ...caveats].flatMap(paragraph),
    flags.length > 0 ? [`Flags: ${flags.join(", ")}`] : [],
    ...cautions.map(({ text }) => paragraph(`WARNING: ${text}`)),
    outOfTime ? ["A longer --time-limit may get further."] : [],
    ["A-stability", ...tableLines(stretchesOf(range), range)],
    ["Zero-stability", ...zeroStabilityLines(range)],
    ["How the input was read", ...indent(readingLines(range))],
  ];
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join("\n"))
    .join("\n\n");
}
