// An element's check in two calls, so that on one engine every element has its verdict before any search starts.
import { certificateOf } from "../../../wasm/src/subject.js";
import type { CheckOptions, Report } from "../../../wasm/src/types/report.js";
import { CheckSession, type CheckState } from "../engine/check-session.js";
import { sharedClient } from "./engine.js";
import { storedReportIn } from "./source.js";

const verdictOnly = { angle: false, algebraic: false, stepRatios: false, stepRatioInterval: undefined };

function needsMore({ typed, restored }: Report, options: CheckOptions): boolean {
  const { search = true, angle, algebraic, stepRatios, stepRatioInterval } = options;
  const uncertified = [typed, restored].some((analysis) => analysis?.aStable && !certificateOf(analysis));
  return Boolean(angle || algebraic || stepRatios || stepRatioInterval || (search && uncertified));
}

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
    this.session[typing ? "checkSoon" : "check"](text, { ...first, search: false });
  }

  cancel(): void {
    this.session.cancel();
  }

  private advance(state: CheckState): void {
    const { rest } = this;
    if (rest && state.phase === "done" && state.report && needsMore(state.report, rest.options)) {
      this.rest = undefined;
      this.firstReport = state.report;
      this.session.check(rest.text, rest.options, false);
    } else {
      this.onChange({ ...state, report: state.report ?? this.firstReport });
    }
  }
}
