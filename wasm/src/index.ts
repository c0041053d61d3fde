// The package's entry point. The work runs on the calling thread; a failure rejects with a PeerstabError.
import { type Listener, withEngine } from "./engine.js";
import { isErrorReport, orThrow, PeerstabError } from "./errors.js";
import { formsRequest, paperLatex } from "./export/latex/paper.js";
import type { ConstructEvent, Construction, ConstructRequest } from "./types/construct.js";
import type { Design, DesignEvent, DesignRequest } from "./types/design.js";
import type { PlotData, PlotRequest } from "./types/plot.js";
import type { Range, RangeEvent, RangeOptions } from "./types/range.js";
import type { CheckAllEvent, CheckEvent, CheckOptions, MethodResult, Report } from "./types/report.js";
import type { Structure, StructureRequest } from "./types/structure.js";

export type { Listener } from "./engine.js";
export { PeerstabError } from "./errors.js";
export { exampleGroups, examples, findExample, type Example, type ExampleGroup } from "./examples/index.js";
export { exportLatex, exportScript, type ScriptLanguage } from "./export/index.js";
export { exportStatement } from "./export/latex/statement.js";
export { exportComparison } from "./export/latex/table.js";
export { type FileInput, inputFromFile, notationOfFile } from "./files/index.js";
export { version } from "./version.js";
export type * from "./types/construct.js";
export type * from "./types/design.js";
export type * from "./types/plot.js";
export type * from "./types/range.js";
export type * from "./types/report.js";
export type * from "./types/structure.js";

/** The report on a method. `text` may also be a report, which is then verified again. */
export async function check(
  text: string,
  options?: CheckOptions,
  listener?: Listener<CheckEvent>,
): Promise<Report> {
  if (typeof text !== "string") throw new TypeError("check() takes the method as a string.");
  return orThrow(await withEngine((engine) => engine.check(text, options, listener)));
}

/** One report for each method of the text, in its order. A method that cannot be read has an error report. */
export async function checkAll(
  text: string,
  options?: CheckOptions,
  listener?: Listener<CheckAllEvent>,
): Promise<MethodResult[]> {
  if (typeof text !== "string") throw new TypeError("checkAll() takes the methods as a string.");
  return orThrow(await withEngine((engine) => engine.checkAll(text, options, listener))).reports;
}

/** The verdicts for a whole interval of a name that the text leaves open. A listener that throws cancels it. */
export async function range(
  text: string,
  options: RangeOptions,
  listener?: Listener<RangeEvent>,
): Promise<Range> {
  if (typeof text !== "string") throw new TypeError("range() takes the method as a string.");
  return orThrow(await withEngine((engine) => engine.range(text, options, listener)));
}

/** The test matrix of given weights in each form, with its kernel explained. */
export async function structure(request: StructureRequest): Promise<Structure> {
  return orThrow(await withEngine((engine) => engine.structure(request)));
}

/** LaTeX of the size that a paper can print: the method as typed, a proposition, and its proof if that is short. */
export async function exportPaper(report: Report): Promise<string> {
  const request = formsRequest(report);
  return paperLatex(report, request && (await structure(request)).forms);
}

/** One of the paper's constructions. For inadmissible parameters, the error has the `steps` up to the failure. */
export async function construct(
  request: ConstructRequest,
  listener?: Listener<ConstructEvent>,
): Promise<Construction> {
  const answer = await withEngine((engine) => engine.construct(request, listener));
  if (!isErrorReport(answer)) return answer;
  throw Object.assign(new PeerstabError(answer), {
    steps: answer.steps ?? [],
    member: answer.member ?? null,
  });
}

/** A seeded search for an L-stable, zero-stable method of order s-1. A listener that throws cancels it. */
export async function design(request: DesignRequest, listener?: Listener<DesignEvent>): Promise<Design> {
  return orThrow(await withEngine((engine) => engine.design(request, listener)));
}

/** Floating-point data for an illustration: the stability region, the imaginary axis or the numerical range. */
export async function plot<Request extends PlotRequest>(request: Request): Promise<PlotData<Request>> {
  return orThrow(await withEngine((engine) => engine.plot(request)));
}
