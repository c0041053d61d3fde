// The range of one text that keeps changing, and which of its members is to be checked.
import { isErrorReport } from "#peerstab/errors";
import { type InputOptions, memberOptionsOf, rangeOptionsOf } from "#peerstab/input-options";
import { rational, rationalText } from "#peerstab/report/rational";
import type { Range, RangeEvent, RangeOptions } from "#peerstab/types/range";
import type { CheckOptions, ErrorReport } from "#peerstab/types/report";
import type { CheckState } from "./check-session.js";
import type { EngineClient } from "./client.js";

/** It always describes the latest text. Until the phase is `done`, the range is what is proven so far. */
export interface RangeState {
  phase: CheckState["phase"];
  range?: Range;
  fraction?: number;
  error?: ErrorReport["error"];
}

/** Milliseconds. The pause also lets the plain checks of other elements go first. */
const pauses = { typing: 400, otherwise: 30 };

export class RangeSession {
  /** Nothing while no range is asked for. */
  state?: RangeState;
  /** That of the member being checked. There is none before the engine has accepted the family. */
  value?: string;
  private text = "";
  private options: InputOptions = {};
  private request?: string;
  private controller = new AbortController();
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly client: EngineClient,
    private readonly onChange: () => void,
    private readonly checkMember: (text: string, options: CheckOptions, typing: boolean) => void,
  ) {}

  /** A change that concerns only the member, such as its value, leaves the range as it is. */
  start(text: string, options: InputOptions, typing = false): void {
    const rangeOptions = rangeOptionsOf(options);
    const request = JSON.stringify([text, rangeOptions]);
    if (request !== this.request) {
      this.clear();
      this.request = request;
      this.state = { phase: "running" };
      const pause = typing ? pauses.typing : pauses.otherwise;
      this.timer = setTimeout(() => void this.run(text, rangeOptions), pause);
    }
    this.text = text;
    this.options = options;
    this.value = undefined;
    this.announce(typing);
  }

  restart(): void {
    this.clear();
    this.start(this.text, this.options);
  }

  /** Keeps what is proven. */
  cancel(): void {
    if (this.state?.phase !== "running") return;
    this.stop();
    this.set({ phase: "cancelled", range: this.state.range });
  }

  clear(): void {
    this.stop();
    this.state = this.value = this.request = undefined;
  }

  /** The range, once nothing more is to come. */
  get finished(): Range | undefined {
    return this.state?.phase === "running" ? undefined : this.state?.range;
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.controller.abort();
  }

  private async run(text: string, options: RangeOptions): Promise<void> {
    const { signal } = (this.controller = new AbortController());
    const onEvent = ({ range, fraction }: RangeEvent) => this.set({ phase: "running", range, fraction });
    const answer = await this.client.range(text, options, { signal, onEvent }).catch(() => undefined);
    if (!answer || signal.aborted) return;
    if (!isErrorReport(answer)) return this.set({ phase: "done", range: answer });
    this.set({ phase: "done", range: this.state?.range, error: answer.error });
  }

  private set(state: RangeState): void {
    this.state = state;
    this.announce(false);
  }

  private announce(typing: boolean): void {
    const example = this.finished && rationalText(rational(this.finished.example));
    const value = this.state?.range && (this.options.value || example);
    if (value && value !== this.value) {
      this.value = value;
      this.checkMember(this.text, memberOptionsOf(this.options, value), typing);
    }
    this.onChange();
  }
}
