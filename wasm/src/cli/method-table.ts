// The table of a text's methods, a line at a time. The list of names settles the widths before any result.
import { hasPlace, isErrorReport } from "../errors.js";
import { angleText, orderText, subjectOf, verdictNames } from "../subject.js";
import type { ListedMethod, MethodResult } from "../types/report.js";
import { oneLine } from "./layout.js";

/** A longer name pushes its own row aside. It is never cut, since --method needs it whole. */
const widestNames = 44;

const verdictWidth = Math.max(...Object.values(verdictNames).map((name) => name.length));

export class MethodTable {
  private readonly nameWidth: number;

  constructor(readonly methods: ListedMethod[]) {
    const widths = methods.map(({ name }) => oneLine(name).length).filter((width) => width <= widestNames);
    this.nameWidth = Math.max("Name".length, ...widths);
  }

  get heading(): string {
    return this.line("Name", "Stages", "Order", "Verdict", "Flags");
  }

  row(index: number, result: MethodResult): string {
    const { name, lines } = this.methods[index];
    const stages = String(this.methods[index].stages ?? "-");
    if (isErrorReport(result)) {
      const { error } = result;
      const outcome = error.kind === "input" ? "not read" : "not checked";
      const line = hasPlace(error) ? error.line : lines[0];
      return this.line(name, stages, "-", `${outcome}: line ${line}: ${oneLine(error.message)}`);
    }
    const { angle } = subjectOf(result);
    const notes = [...result.flags, ...(angle ? [angleText(angle)] : [])].join(", ");
    const count = String(result.reading.stages);
    return this.line(name, count, orderText(result) ?? "-", verdictNames[result.verdict], notes);
  }

  private line(name: string, stages: string, order: string, verdict: string, flags = ""): string {
    const cells = [oneLine(name).padEnd(this.nameWidth), stages.padStart(6), order.padStart(5)];
    return `  ${[...cells, verdict.padEnd(verdictWidth), flags].join("  ")}`.trimEnd();
  }
}
