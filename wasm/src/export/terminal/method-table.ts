// The table of a text's methods, a line at a time. The list of names settles the widths before any result.
import { hasPlace, isErrorReport } from "../../errors.js";
import { orderOf } from "../../report/facts.js";
import { orderFootnote, orderText, qualifiers, verdictNames } from "../../report/phrases.js";
import type { ListedMethod, MethodResult } from "../../types/report.js";
import { oneLine } from "./layout.js";
import { caveatsInBrackets } from "./verdict-text.js";

/** A longer name pushes its own row aside. It is never cut, since --method needs it whole. */
const widestNames = 44;

const verdictWidth = Math.max(...Object.values(verdictNames).map((name) => name.length));

export class MethodTable {
  private readonly nameWidth: number;
  /** Set once a row needs it. */
  footnote?: string;

  constructor(readonly methods: ListedMethod[]) {
    const widths = methods.map(({ name }) => oneLine(name).length).filter((width) => width <= widestNames);
    this.nameWidth = Math.max("Name".length, ...widths);
  }

  get heading(): string {
    return this.line("Name", "Stages", "Order", "Verdict", "Flags");
  }

  row(index: number, result: MethodResult): string {
    const { name, lines, embedded } = this.methods[index];
    const stages = String(this.methods[index].stages ?? "-");
    if (isErrorReport(result)) {
      const { error } = result;
      const outcome = error.kind === "input" ? "not read" : "not checked";
      const line = hasPlace(error) ? error.line : lines[0];
      return this.line(name, stages, "-", `${outcome}: line ${line}: ${oneLine(error.message)}`);
    }
    // The row above an embedded method has said what both are.
    const notes = oneLine(qualifiers(result).join(", ")) + (embedded ? "" : caveatsInBrackets(result));
    const { withinDigits } = orderOf(result);
    if (withinDigits) this.footnote = `  ${orderFootnote}`;
    const order = `${orderText(result) ?? "-"}${withinDigits ? "*" : ""}`;
    return this.line(name, String(result.reading.stages), order, verdictNames[result.verdict], notes.trim());
  }

  private line(name: string, stages: string, order: string, verdict: string, flags = ""): string {
    // A star hangs into the gap, so that the digits stay in one column.
    const orderCell = order.padStart(order.endsWith("*") ? 6 : 5).padEnd(7);
    const start = `${oneLine(name).padEnd(this.nameWidth)}  ${stages.padStart(6)}  ${orderCell}`;
    return `  ${start}${verdict.padEnd(verdictWidth)}  ${flags}`.trimEnd();
  }
}
