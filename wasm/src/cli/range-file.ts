// The range of a file, and the choice between that and a check.
import { getEngine } from "../engine.js";
import { failureReport, isErrorReport } from "../errors.js";
import { asksForRange, type InputOptions, memberOptionsOf, rangeOptionsOf } from "../input-options.js";
import type { Range } from "../types/range.js";
import type { ErrorReport, Report } from "../types/report.js";
import { checkFile, type InputFile } from "./check-files.js";
import { readInput, showProgress } from "./io.js";

type Answered<Answer> = InputFile & { options: InputOptions; answer: Answer | ErrorReport };

async function rangeOfText(text: string, options: InputOptions): Promise<Range | ErrorReport> {
  const engine = await getEngine();
  const range = engine.range(text, rangeOptionsOf(options), ({ fraction }) =>
    showProgress(`${Math.floor(100 * fraction)}% of the interval is settled`),
  );
  showProgress("");
  if (isErrorReport(range) || options.value === undefined) return range;
  // A value without a method is refused here, and not first in a reader's browser.
  const member = engine.check(text, { ...memberOptionsOf(options, options.value), search: false });
  return isErrorReport(member) ? member : range;
}

export async function rangeFile(name: string, asked: InputOptions): Promise<Answered<Range>> {
  try {
    const { text, notation } = await readInput(name);
    const options = { ...asked, notation: asked.notation ?? notation };
    return { name, text, options, answer: await rangeOfText(text, options) };
  } catch (failure) {
    return { name, options: asked, answer: failureReport(failure) };
  }
}

/** A range if the options have an interval, else a report. */
export const answerOnFile = (name: string, options: InputOptions): Promise<Answered<Report | Range>> =>
  asksForRange(options) ? rangeFile(name, options) : checkFile(name, options);
