// The work on one text, on whichever thread, and its findings as they come.
import { getEngine } from "../engine.js";
import { isErrorReport } from "../errors.js";
import type { CheckAllEvent, CheckOptions, ErrorReport, Report } from "../types/report.js";

export interface Task {
  options: CheckOptions;
  /** One report a text; one for each of its methods; or the latter only if there are several to choose from. */
  scope: "one" | "all" | "all-if-several";
  /** The reports on all methods go into a table, which shows no weights. */
  forTable?: boolean;
}

/** An answer is the one report on the text, or the failure that ends its list. */
export type Finding = CheckAllEvent | { kind: "answer"; answer: Report | ErrorReport };

export async function examine(text: string, task: Task, tell: (finding: Finding) => void): Promise<void> {
  const { options, scope, forTable } = task;
  const engine = await getEngine();
  if (scope !== "all") {
    const answer = engine.check(text, options, (event) => event.kind === "progress" && tell(event));
    const hasSeveral = isErrorReport(answer) && answer.error.methods && !options.method;
    if (scope === "one" || !hasSeveral) return tell({ kind: "answer", answer });
  }
  const answer = engine.checkAll(
    text,
    forTable ? { ...options, search: false, algebraic: false } : options,
    tell,
  );
  if (isErrorReport(answer)) tell({ kind: "answer", answer });
}
