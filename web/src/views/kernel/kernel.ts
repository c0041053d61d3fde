// The kernel structure of a test matrix, in the form that the reader chooses.
import "./heat-map.js";

import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { isErrorReport } from "#peerstab/errors";
import type { ErrorReport, Form, Method, Weights } from "#peerstab/types/report";
import type { FormView, Structure, StructureRequest } from "#peerstab/types/structure";
import type { EngineClient } from "../../engine/client.js";
import { define, fold, LightElement } from "../controls.js";
import { formula } from "../formula.js";
import { testMatrix } from "../math.js";
import { matricesView } from "../matrices.js";
import { term } from "../terms.js";
import { coordinatesOf, type Lettering } from "./coordinates.js";
import { formName, forms } from "./forms.js";
import { thumbnail } from "./heat-map.js";
import { spectrumView } from "./spectrum.js";
import { subspaceView } from "./subspace.js";
import { originsView, rankView, vectorsView } from "./vectors.js";

function caption({ form, zeroBlock }: FormView, isOnlyForm: boolean): TemplateResult {
  const split = html`Here ${testMatrix} splits as
    <span class="formula">0<sub>${zeroBlock}</sub> ⊕ ${term("regular block", formula("M_{D}"))}</span>; the
    zero block is outlined.`;
  return html`<p class="note caption">
    The ${formName(form)} ${forms[form].meaning}. ${zeroBlock ? split : nothing}
    ${isOnlyForm ? "The transformed and Nordsieck forms need distinct nodes." : nothing}
  </p>`;
}

function weightsView({ form, weights }: FormView) {
  if (!weights || form === "original") return nothing;
  const named = Object.entries(weights).map(([name, value]) => ({ name: name + forms[form].accent, value }));
  return fold("The weights in this form", () => matricesView(named));
}

class Kernel extends LightElement {
  static override properties = {
    client: {},
    request: {},
    lettering: {},
    argument: {},
    answer: { state: true },
    chosen: { state: true },
  };
  client!: EngineClient;
  request!: StructureRequest;
  lettering?: Lettering;
  /** What the weights prove. It stands between the picture and the kernel vectors. */
  argument?: TemplateResult;
  private answer?: Structure | ErrorReport;
  private chosen?: Form;
  /** The request that `answer` belongs to or is awaited for. */
  private asked?: string;
  private controller?: AbortController;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.controller?.abort();
    if (!this.answer) this.asked = undefined;
  }

  protected override willUpdate(): void {
    const key = JSON.stringify(this.request);
    if (key === this.asked || !this.isConnected) return;
    this.asked = key;
    // What lies below must not jump while the next answer is awaited.
    if (this.answer) this.style.minHeight = `${this.offsetHeight}px`;
    this.answer = undefined;
    this.controller?.abort();
    const { signal } = (this.controller = new AbortController());
    this.client.structure(this.request, { signal }).then(
      (answer) => signal.aborted || (this.answer = answer),
      () => {},
    );
  }

  protected override updated(): void {
    if (this.answer) this.style.minHeight = "";
  }

  private switchView(available: FormView[], shown: FormView): TemplateResult {
    const button = (view: FormView) =>
      html`<button
        type="button"
        aria-pressed=${view === shown}
        data-form=${view.form}
        @click=${() => (this.chosen = view.form)}
      >
        ${guard([view], () => thumbnail(view))} ${forms[view.form].title}
      </button>`;
    return html`<div class="forms" role="group" aria-label="Form of the test matrix">
      ${available.map(button)}
    </div>`;
  }

  /** Until the reader chooses, the form that lays the kernel bare. */
  private formOf({ forms }: Structure): FormView {
    const wanted = this.chosen ?? (forms.at(-1)?.zeroBlock ? "nordsieck" : "original");
    return forms.find(({ form }) => form === wanted) ?? forms[0];
  }

  private pictureView(structure: Structure): TemplateResult {
    const { subspace, stages, forms } = structure;
    const { lettering } = this;
    const view = this.formOf(structure);
    return html`${rankView(structure)}
      <peerstab-heat-map
        .form=${view}
        .coordinates=${coordinatesOf(structure, lettering)}
        .choice=${forms.length > 1 ? this.switchView(forms, view) : nothing}
      ></peerstab-heat-map>
      ${subspace && lettering ? subspaceView(subspace, stages, lettering) : caption(view, forms.length === 1)}
      ${weightsView(view)}`;
  }

  private detailView(structure: Structure): TemplateResult {
    const view = this.formOf(structure);
    const kernel = () =>
      html`<p class="run-in">The kernel</p>
        ${originsView(structure)} ${vectorsView(structure, view, coordinatesOf(structure, this.lettering))}`;
    return html`${view.kernel.length ? kernel() : nothing}
      <p class="run-in">${structure.rank === null ? "Rounded" : "Exact rank and rounded"} eigenvalues</p>
      ${spectrumView(structure, view)}`;
  }

  protected override render(): unknown {
    const { answer, chosen, lettering, argument } = this;
    const structure = answer && !isErrorReport(answer) ? answer : undefined;
    const part = (view: (structure: Structure) => TemplateResult) =>
      structure && guard([structure, chosen, lettering?.family, lettering?.stages], () => view(structure));
    const absence =
      answer && isErrorReport(answer)
        ? html`<p class="callout">The kernel structure is not available. ${answer.error.message}</p>`
        : html`<p class="note awaited" aria-busy="true">Computing the kernel structure…</p>`;
    return html`${part((known) => this.pictureView(known)) ?? absence} ${argument}
    ${part((known) => this.detailView(known))}`;
  }
}

define("peerstab-kernel", Kernel);

/**
 * It asks the engine for the structure itself, and again only if the method or the weights change. With a
 * `lettering`, the matrix is restricted to the subspace in which steps can lie, and named in those letters.
 */
export function kernelView(
  client: EngineClient,
  method: Method,
  { Z, W }: Weights,
  lettering?: Lettering,
  argument?: TemplateResult,
): TemplateResult {
  return html`<peerstab-kernel
    .client=${client}
    .request=${{ method, weights: { Z, W }, restricted: lettering !== undefined }}
    .lettering=${lettering}
    .argument=${argument}
  ></peerstab-kernel>`;
}
