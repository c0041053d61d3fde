// An element's check in two calls, so that on one engine every element has its verdict before any search starts.
import { certificateOf } from "../../../wasm/src/subject.js";
import type { CheckOptions, Report } from "../../../wasm/src/types/report.js";
import { CheckSession, type CheckState } from "../engine/check-session.js";
import { runsOnMainThread, sharedClient } from "./engine.js";

/** Work on the main thread freezes the page and cannot be cancelled. */
const mainThreadSearchSeconds = 5;

const verdictOnly = { angle: false, algebraic: false, stepRatios: false, stepRatioInterval: undefined };

/** Only to choose the options: what a stored report claims is for the engine to check. */
function isStoredReport(text: string): boolean {
  try {
    const stored = JSON.parse(text);
    return Boolean(stored?.format && stored.typed);
  } catch {
    return false;
  }
}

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
    const stored = isStoredReport(text);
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
      const limits = runsOnMainThread() ? { searchTimeLimit: mainThreadSearchSeconds } : {};
      this.session.check(rest.text, { ...rest.options, ...limits }, false);
    } else {
      this.onChange({ ...state, report: state.report ?? this.firstReport });
    }
  }
}
