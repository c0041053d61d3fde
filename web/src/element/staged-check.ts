// An element's check in two calls, so that on one engine every element has its verdict before any search starts.
// The second goes on from the first.
import { needsMore } from "#peerstab/report/facts";
import type { CheckOptions, Report } from "#peerstab/types/report";
import { CheckSession, type CheckState } from "../engine/check-session.js";
import { sharedClient } from "./engine.js";
import { storedReportIn } from "./source.js";

const verdictOnly = { angle: false, algebraic: false, stepRatios: false, stepRatioInterval: undefined };

export class StagedCheck {
  private readonly session = new CheckSession(sharedClient, (state) => this.advance(state));
  /** The second call, until it is made. */
  private rest?: { text: string; options: CheckOptions };
  private firstReport?: Report;

  constructor(private readonly onChange: (state: CheckState) => void) {}

  start(text: string, options: CheckOptions, typing: boolean): void {
    const stored = storedReportIn(text);
    const first = stored ? options : { ...options, ...verdictOnly };
    this.firstReport = undefined;
    this.rest = stored ? undefined : { text, options };
    this.session[typing ? "checkSoon" : "check"](text, { ...first, search: false, resumable: true });
  }

  cancel(): void {
    this.session.cancel();
  }

  private advance(state: CheckState): void {
    const { rest } = this;
    if (rest && state.phase === "done" && state.report && needsMore(state.report, rest.options)) {
      this.rest = undefined;
      this.firstReport = state.report;
      this.session.check(rest.text, { ...rest.options, resumable: true }, false);
    } else {
      this.onChange({ ...state, report: state.report ?? this.firstReport });
    }
  }
}
