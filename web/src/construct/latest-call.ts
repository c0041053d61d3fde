// Calls to the engine of which only the newest matters.
import type { ErrorReport } from "#peerstab/types/report";

type Call<Answer> = (signal: AbortSignal) => Promise<Answer | ErrorReport>;

/** Milliseconds for which a running call may hold up a newer one. */
const patience = 300;

/** A quick call is left to finish, so that results keep coming while a slider moves. */
export class LatestCall<Answer> {
  /** While `busy`, it belongs to an earlier call. */
  answer?: Answer | ErrorReport;
  private running?: AbortController;
  private waiting?: Call<Answer>;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly onChange: () => void) {}

  get busy(): boolean {
    return Boolean(this.running ?? this.waiting);
  }

  /** With `pause`, as for keystrokes, it waits until no other call has come for a while. */
  start(call: Call<Answer>, pause = false): void {
    if (pause) this.cancel();
    this.waiting = call;
    if (pause || this.running) this.timer ??= setTimeout(() => this.next(), patience);
    else this.next();
    this.onChange();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.running?.abort();
    this.running = this.waiting = this.timer = undefined;
    this.onChange();
  }

  private next(): void {
    const call = this.waiting;
    this.cancel();
    if (!call) return;
    const { signal } = (this.running = new AbortController());
    const finish = (answer: Answer | ErrorReport) => {
      if (signal.aborted) return;
      this.answer = answer;
      this.next();
    };
    call(signal).then(finish, () => {});
  }
}
