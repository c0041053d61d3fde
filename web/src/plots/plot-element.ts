// One figure: it asks the engine for data, draws it at the width that there is, and offers it as a file.
import {
  css,
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  render,
  type SVGTemplateResult,
} from "lit";

import { isErrorReport } from "#peerstab/errors";
import type { PlotData, PlotRequest } from "#peerstab/types/plot";
import type { EngineClient } from "../engine/client.js";
import { saveFile, viewStyles } from "../views/index.js";
import { drawFigure, type Figure } from "./drawing.js";
import { paletteStyles } from "./palette.js";

const fileWidth = 480;
const largestWidth = 640;

function standaloneSvg(figure: Figure): string {
  const holder = document.createElement("div");
  render(drawFigure(figure), holder);
  const drawing = new XMLSerializer().serializeToString(holder.querySelector("svg")!);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${drawing.replace(/<!--.*?-->/g, "")}\n`;
}

export abstract class PlotElement<Request extends PlotRequest> extends LitElement {
  static properties: PropertyDeclarations = { client: { attribute: false }, method: { attribute: false } };

  static styles = [
    viewStyles,
    paletteStyles,
    css`
      :host {
        display: block;
      }
      figure {
        max-width: ${largestWidth}px;
        margin: 0.8em auto 1.8em;
        break-inside: avoid;
      }
      svg {
        display: block;
        max-width: 100%;
        height: auto;
        margin: auto;
        font-family: var(--text-font);
        user-select: none;
      }
      .waiting {
        display: grid;
        place-items: center;
        aspect-ratio: 4 / 3;
        background: var(--panel);
      }
      [aria-busy="true"] svg {
        opacity: 0.6;
        transition: opacity 0.2s 0.6s;
      }
      .actions {
        justify-content: end;
        margin-top: 0.3em;
      }
      figcaption {
        margin: 0.4em 0;
        font-size: 0.88em;
      }
      @media print {
        figure {
          margin-block: 0.5em;
        }
        svg {
          max-height: 6.5cm;
        }
        .waiting {
          aspect-ratio: auto;
        }
        .hint {
          display: none;
        }
      }
    `,
  ];

  declare client: EngineClient;
  declare method: Request["method"];

  protected data?: PlotData<Request>;
  protected width = fileWidth;
  private failure?: string;
  /** The request that the data or the failure answers, as JSON. */
  private answered?: string;
  private running?: AbortController;

  private readonly sizes = new ResizeObserver(([{ contentRect }]) =>
    // Drawing changes the height, which must not happen while sizes are being reported.
    requestAnimationFrame(() => {
      const width = Math.floor(Math.min(largestWidth, Math.max(260, contentRect.width)));
      if (contentRect.width === 0 || width === this.width) return;
      this.width = width;
      this.requestUpdate();
    }),
  );

  protected abstract readonly fileName: string;
  protected abstract request(): Request;
  /** A text in place of the figure says why there is none. */
  protected abstract figure(data: PlotData<Request>, width: number): Figure | string;
  protected abstract caption(): unknown;

  protected controls(): unknown {
    return nothing;
  }

  protected canvas(figure: Figure, overlay?: SVGTemplateResult) {
    return drawFigure(figure, overlay);
  }

  protected receive(data: PlotData<Request>, _request: Request): void {
    this.data = data;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.sizes.observe(this);
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sizes.disconnect();
    this.running?.abort();
  }

  protected override willUpdate(): void {
    if (this.isConnected && !this.running) void this.fetchData();
  }

  /** One request at a time: while a plot is dragged, those in between are skipped. */
  private async fetchData(): Promise<void> {
    const request = this.request();
    const key = JSON.stringify(request);
    if (key === this.answered) return;
    const { signal } = (this.running = new AbortController());
    const answer = await this.client.plot(request, { signal }).catch(() => undefined);
    this.running = undefined;
    if (answer) {
      this.answered = key;
      this.failure = isErrorReport(answer)
        ? `This plot could not be made: ${answer.error.message}`
        : undefined;
      if (isErrorReport(answer)) this.data = undefined;
      else this.receive(answer as PlotData<Request>, request);
    }
    this.requestUpdate();
  }

  private download(): void {
    const figure = this.data && this.figure(this.data, fileWidth);
    if (typeof figure === "object") saveFile(this.fileName, standaloneSvg(figure), "image/svg+xml");
  }

  protected override render() {
    const figure = this.data ? this.figure(this.data, this.width) : this.failure;
    if (typeof figure === "string") return html`<p class="note" data-no-plot>${figure}</p>`;
    return html`<figure aria-busy=${this.running !== undefined}>
      ${figure ? this.canvas(figure) : html`<div class="waiting note">Drawing…</div>`}
      <div class="actions">
        ${this.controls()}
        <button type="button" ?disabled=${!figure} @click=${this.download}>Download SVG</button>
      </div>
      <figcaption><em>Illustration, not a proof.</em> ${this.caption()}</figcaption>
    </figure>`;
  }
}
