// One kind of construction at work: its fields' values, and the engine's answers for them.
import { isErrorReport } from "#peerstab/errors";
import type { Construction, ConstructRequest, ParameterMap, StableRange } from "#peerstab/types/construct";
import type { DesignRequest } from "#peerstab/types/design";
import type { ErrorReport } from "#peerstab/types/report";
import type { EngineClient } from "../engine/client.js";
import type { FieldState } from "./fields.js";
import { type Kind, type Values, withUsefulRatio } from "./kinds.js";
import { LatestCall } from "./latest-call.js";
import type { Designed, Refused } from "./result.js";
import { rangeStops } from "./stable-range.js";

const filledIn = (values: Values) =>
  Object.fromEntries(
    Object.entries(values)
      .filter(([, text]) => text.trim())
      .sort(),
  );

/** Text that is no number goes on as it is, so that the engine refuses it by name. */
const asNumber = (text?: string) => (Number.isFinite(Number(text)) ? Number(text) : text);

export class ConstructSession {
  readonly main: LatestCall<Construction | Designed | Refused>;
  /** The values that the last search was started with. */
  private searchedFor?: string;
  /** The map or the range of the admissible parameters. */
  private readonly admissible: LatestCall<Construction>;
  private admissibleFor?: string;
  progress?: { message: string; fraction?: number };
  cancelled = false;

  constructor(
    readonly kind: Kind,
    public values: Values,
    private readonly client: EngineClient,
    private readonly onChange: () => void,
  ) {
    if (kind.designer) this.values = withUsefulRatio(kind, values, {});
    this.main = new LatestCall(onChange);
    this.admissible = new LatestCall(onChange);
  }

  private get admissibleAnswer(): Construction | undefined {
    const { answer, busy } = this.admissible;
    return busy || isErrorReport(answer) ? undefined : answer;
  }

  get map(): ParameterMap | undefined {
    return this.admissibleAnswer?.map ?? undefined;
  }

  get ranges(): StableRange[] | undefined {
    return this.admissibleAnswer?.ranges ?? undefined;
  }

  /** The designer's answer belongs to other values than those in its fields. */
  get isOutdated(): boolean {
    return (
      Boolean(this.kind.designer && this.main.answer) &&
      this.searchedFor !== JSON.stringify(filledIn(this.values))
    );
  }

  get locating(): boolean {
    return this.admissible.busy;
  }

  field(name: string): FieldState {
    const { map, ranges } = this;
    const { answer } = this.main;
    const shown = ((answer && "steps" in answer && answer.steps) || []).flatMap(({ matrices }) => matrices);
    const used = shown.find((item) => item.name === name && !item.approximate)?.value.flat();
    const axis = [map?.x, map?.y].find((candidate) => candidate?.name === name);
    return {
      text: this.values[name] ?? "",
      used: used?.length === 1 ? used[0] : undefined,
      stops: ranges && name === "g0" ? rangeStops(ranges) : axis?.values,
    };
  }

  /** The designer waits to be asked; every other kind follows its fields. */
  set(changes: Values, typing = false): void {
    const { kind } = this;
    const values = kind.designer
      ? withUsefulRatio(kind, this.values, changes)
      : { ...this.values, ...changes };
    for (const { name, replaces } of this.kind.fields) {
      if (replaces && changes[name]) values[replaces] = "";
    }
    if (JSON.stringify(values) === JSON.stringify(this.values)) return;
    this.values = values;
    if (this.kind.designer) this.onChange();
    else this.run(typing);
  }

  run(typing = false): void {
    this.cancelled = false;
    this.progress = undefined;
    const given = filledIn(this.values);
    if (this.kind.designer) {
      this.main.cancel();
      this.main.answer = undefined;
      this.searchedFor = JSON.stringify(given);
      this.main.start((signal) => this.design(given, signal));
      return;
    }
    const request = { ...given, kind: this.kind.name } as ConstructRequest;
    this.main.start((signal) => this.construct(request, signal), typing);
    this.findAdmissible(given, typing);
  }

  /** An answer for earlier values must not stay beside the fields. */
  cancel(): void {
    if (this.admissible.busy) this.admissibleFor = this.admissible.answer = undefined;
    this.admissible.cancel();
    if (!this.main.busy) return;
    this.cancelled = true;
    this.main.answer = undefined;
    this.main.cancel();
  }

  private readonly onEvent = (progress: ConstructSession["progress"]) => {
    this.progress = progress;
    this.onChange();
  };

  private findAdmissible({ nodes, g1 }: Values, typing: boolean): void {
    const { kind } = this;
    let request: ConstructRequest | undefined;
    if (kind.name === "linear-family") request = { kind: "linear-range", nodes, g1 };
    else if (!kind.designer && kind.map) request = { kind: kind.map };
    if (!request || JSON.stringify(request) === this.admissibleFor) return;
    this.admissibleFor = JSON.stringify(request);
    this.admissible.start((signal) => this.client.construct(request, { signal }), typing);
  }

  /** Parameters that a family's proof does not admit may still define a method, which is then judged. */
  private async construct(request: ConstructRequest, signal: AbortSignal): Promise<Construction | Refused> {
    const answer: Construction | Refused = await this.client.construct(request, {
      signal,
      onEvent: this.onEvent,
      urgent: true,
    });
    if (!isErrorReport(answer) || !answer.member) return answer;
    const report = await this.client.check(
      answer.member,
      { search: false, angleIfUnstable: true },
      { signal },
    );
    return isErrorReport(report) ? answer : { ...answer, report };
  }

  private async design(given: Values, signal: AbortSignal): Promise<Designed | ErrorReport> {
    const [stages, seed, effort] = [given.stages, given.seed, given.effort].map(asNumber);
    const [nodes, stepRatio] = [given.nodes, given.stepRatio?.trim()];
    const request = { kind: this.kind.name, stages, seed, effort, nodes, stepRatio } as DesignRequest;
    const design = await this.client.design(request, { signal, onEvent: this.onEvent });
    if (isErrorReport(design)) return design;
    const report = await this.client.check(design.text, { search: false }, { signal });
    return { ...design, weights: isErrorReport(report) ? null : report.typed.certificate };
  }
}
