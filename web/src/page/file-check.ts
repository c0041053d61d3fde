// All that is checked for the text on the page: the method that is open, and the list of its others or its range.
import { isErrorReport } from "#peerstab/errors";
import { asksForRange, type InputOptions } from "#peerstab/input-options";
import type { CheckOptions, Reading, Report } from "#peerstab/types/report";
import { CheckSession, type CheckState } from "../engine/check-session.js";
import type { EngineClient } from "../engine/client.js";
import { ListSession, type ListState, type MethodRow } from "../engine/list-session.js";
import { RangeSession } from "../engine/range-session.js";

/** Reading so many characters takes a while, so the list does not wait to hear that there are several methods. */
const longText = 20_000;

const holdsSeveral = ({ report, error }: CheckState) =>
  Boolean(report?.reading.others.length) || (error?.methods?.length ?? 0) > 1;

export class FileCheck {
  readonly ranges: RangeSession;
  private readonly session: CheckSession;
  private readonly lister: ListSession;
  private text = "";
  private options: CheckOptions = {};

  constructor(client: EngineClient, onChange: () => void) {
    this.lister = new ListSession(client, onChange);
    this.session = new CheckSession(client, (state) => {
      if (!this.ranges.state && holdsSeveral(state)) this.lister.list(this.text, this.options);
      onChange();
    });
    this.ranges = new RangeSession(client, onChange, (text, options, typing) =>
      this.session[typing ? "checkSoon" : "check"](text, options),
    );
  }

  start(text: string, options: InputOptions, typing = false): void {
    if (asksForRange(options)) {
      this.session.cancel();
      this.lister.clear();
      return this.ranges.start(text, options, typing);
    }
    this.ranges.clear();
    this.text = text;
    this.options = options;
    this.session[typing ? "checkSoon" : "check"](text, options);
    const { phase, rows } = this.list;
    // A list that was given up before it had rows starts again.
    if (rows.length === 0 && phase !== "running") this.lister.clear();
    if (rows.length > 0 || phase === "running" || text.length > longText)
      this.lister.list(text, options, typing);
  }

  /** Cancels the check of the open method, or the reading while there is nothing to choose from. */
  cancel(): void {
    this.session.cancel();
    if (this.list.rows.length === 0) this.lister.cancel();
  }

  cancelList(): void {
    this.lister.cancel();
  }

  retryList(): void {
    this.lister.clear();
    this.lister.list(this.text, this.options);
  }

  get list(): ListState {
    return this.lister.state;
  }

  /** That of some method of the text. */
  get anyReading(): Reading | undefined {
    const results = [this.session.state.report, ...this.list.rows.map(({ result }) => result)];
    return results.find((result): result is Report => Boolean(result) && !isErrorReport(result))?.reading;
  }

  /** The row that was chosen, or else the one method that is not embedded. */
  get openRow(): MethodRow | undefined {
    const { rows } = this.list;
    const { method } = this.options;
    const name = this.session.state.report?.name ?? method;
    const candidates = rows.filter((row) => (method ? row.name === name : !row.embedded));
    return candidates.length === 1 ? candidates[0] : undefined;
  }

  /** The state of the open method; nothing while the user has yet to choose one from the list, or a range has no member. */
  get state(): CheckState | undefined {
    const { state } = this.session;
    const { openRow, list, ranges } = this;
    if (ranges.state) return ranges.value === undefined ? undefined : state;
    if (!this.options.method && !openRow) {
      if (list.rows.length > 0) return undefined;
      if (state.error?.methods) return { phase: list.phase, error: list.error };
    }
    // The row's result stands in while the text is read again for the search.
    const result = openRow?.result;
    if (!result || state.report) return state;
    if (!isErrorReport(result)) return state.error?.kind === "input" ? state : { ...state, report: result };
    return result.error.kind === "input" ? { phase: "done", error: result.error } : state;
  }
}
