// The verdicts on all methods of a text that keeps changing. Only the page has it, not the element.
import { isErrorReport } from "#peerstab/errors";
import type {
  CheckAllEvent,
  CheckOptions,
  ErrorReport,
  ListedMethod,
  MethodResult,
} from "#peerstab/types/report";
import type { EngineClient } from "./client.js";

export interface MethodRow extends ListedMethod {
  result?: MethodResult;
}

/** It always describes the latest text. There are no rows before that is read, nor if it has only one method. */
export interface ListState {
  phase: "running" | "done" | "cancelled";
  rows: MethodRow[];
  error?: ErrorReport["error"];
}

/** Milliseconds. */
const typingPause = 300;
const resultsBatch = 80;

export class ListSession {
  state: ListState = { phase: "done", rows: [] };
  private request?: { text: string; settings: string };
  private controller = new AbortController();
  private startTimer?: ReturnType<typeof setTimeout>;
  private batchTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly client: EngineClient,
    private readonly onChange: () => void,
  ) {}

  /** Does nothing if this list is there already, so that opening a row does not start it again. */
  list(text: string, { notation, literal, tolerance, roles, timeLimit }: CheckOptions, typing = false): void {
    const options = { notation, literal, tolerance, roles, timeLimit, search: false };
    const settings = JSON.stringify(options);
    if (this.request?.text === text && this.request.settings === settings) return;
    this.stop({ phase: "running", rows: [] });
    this.request = { text, settings };
    if (typing) this.startTimer = setTimeout(() => void this.run(text, options), typingPause);
    else void this.run(text, options);
  }

  /** Keeps the rows that have come. */
  cancel(): void {
    if (this.state.phase === "running") this.stop({ phase: "cancelled", rows: this.state.rows });
  }

  clear(): void {
    this.request = undefined;
    this.stop({ phase: "done", rows: [] });
  }

  private stop(state: ListState): void {
    clearTimeout(this.startTimer);
    this.controller.abort();
    this.state = state;
    this.onChange();
  }

  private async run(text: string, options: CheckOptions): Promise<void> {
    const { signal } = (this.controller = new AbortController());
    const onEvent = (event: CheckAllEvent) => this.receive(event);
    const answer = await this.client.checkAll(text, options, { signal, onEvent }).catch(() => undefined);
    if (!answer || signal.aborted) return;
    this.stop({
      phase: "done",
      rows: this.state.rows,
      error: isErrorReport(answer) ? answer.error : undefined,
    });
  }

  private receive(event: CheckAllEvent): void {
    if (event.kind === "methods") {
      if (event.methods.length < 2) return this.stop({ phase: "done", rows: [] });
      this.state = { phase: "running", rows: event.methods };
      this.onChange();
    } else if (event.kind === "result") {
      const { rows } = this.state;
      const row = { ...rows[event.index], result: event.report };
      this.state = { phase: "running", rows: rows.map((other, k) => (k === event.index ? row : other)) };
      // Results may come faster than the page can draw them.
      this.batchTimer ??= setTimeout(() => {
        this.batchTimer = undefined;
        this.onChange();
      }, resultsBatch);
    }
  }
}
