// The check of one text that keeps changing: each new text cancels the work on the last.
import { isErrorReport } from "#peerstab/errors";
import type { CheckEvent, CheckOptions, ErrorReport, Report } from "#peerstab/types/report";
import type { EngineClient } from "./client.js";

/** It always describes the latest text. A report may come while `running`, with slower work to follow. */
export interface CheckState {
  phase: "running" | "done" | "cancelled";
  report?: Report;
  error?: ErrorReport["error"];
  progress?: string;
}

export class CheckSession {
  state: CheckState = { phase: "running" };
  private controller = new AbortController();
  private timer?: ReturnType<typeof setTimeout>;
  private startedAt?: number;
  private lastDuration = 0;

  constructor(
    private readonly client: EngineClient,
    private readonly onChange: (state: CheckState) => void,
  ) {}

  check(text: string, options: CheckOptions = {}, urgent = true): void {
    this.stop();
    this.set({ phase: "running" });
    void this.run(text, options, urgent);
  }

  /** For keystrokes. It waits for a pause, and for a longer one if checks have been slow. */
  checkSoon(text: string, options: CheckOptions = {}): void {
    this.stop();
    this.set({ phase: "running" });
    const pause = Math.min(600, 80 + this.lastDuration / 2);
    this.timer = setTimeout(() => void this.run(text, options), pause);
  }

  /** Keeps a verdict that has already come. */
  cancel(): void {
    if (this.state.phase !== "running") return;
    this.stop();
    this.set({ phase: "cancelled", report: this.state.report });
  }

  private stop(): void {
    clearTimeout(this.timer);
    this.controller.abort();
    if (this.startedAt !== undefined) {
      this.lastDuration = Math.max(this.lastDuration, 2 * (performance.now() - this.startedAt));
    }
    this.startedAt = undefined;
  }

  private async run(text: string, options: CheckOptions, urgent = true): Promise<void> {
    const { signal } = (this.controller = new AbortController());
    const startedAt = (this.startedAt = performance.now());
    const onEvent = (event: CheckEvent) =>
      this.set({
        ...this.state,
        ...(event.kind === "report" ? { report: event.report } : { progress: event.message }),
      });
    const answer = await this.client.check(text, options, { signal, onEvent, urgent }).catch(() => undefined);
    if (!answer || signal.aborted) return;
    this.lastDuration = performance.now() - startedAt;
    this.startedAt = undefined;
    // A failure after the verdict loses only the work that was still to follow.
    if (isErrorReport(answer)) this.set({ phase: "done", report: this.state.report, error: answer.error });
    else this.set({ phase: "done", report: answer });
  }

  private set(state: CheckState): void {
    this.state = state;
    this.onChange(state);
  }
}
