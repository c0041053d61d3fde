// The stability region, with pan and zoom. The old picture follows a gesture at once; new data replaces it.
import { select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity, zoomTransform, type ZoomTransform } from "d3-zoom";
import { css, html, nothing, svg } from "lit";
import { ref } from "lit/directives/ref.js";

import { approximate } from "#peerstab/report/estimate";
import type { PlotWindow, Point, RegionData, RegionRequest } from "#peerstab/types/plot";
import type { Witness } from "#peerstab/types/report";
import type { Figure } from "./drawing.js";
import { PlotElement } from "./plot-element.js";
import { type Region, regionFigure, traceShades } from "./region-figure.js";

/** Gestures are measured on a surface of this size, however large the frame is drawn. */
const surface = { width: 400, height: 300 };

const keyMoves: Record<string, Point> = {
  ArrowLeft: [40, 0],
  ArrowRight: [-40, 0],
  ArrowUp: [0, 40],
  ArrowDown: [0, -40],
};
const keyZooms: Record<string, number> = { "+": 2, "=": 2, "-": 0.5 };

function windowOf(home: PlotWindow, transform: ZoomTransform): PlotWindow {
  const re = (x: number) => home.left + (transform.invertX(x) / surface.width) * (home.right - home.left);
  const im = (y: number) => home.top + (transform.invertY(y) / surface.height) * (home.bottom - home.top);
  return { left: re(0), right: re(surface.width), bottom: im(surface.height), top: im(0) };
}

function distanceToSegment([x, y]: Point, [ax, ay]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const along = Math.min(1, Math.max(0, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(ax + along * dx - x, ay + along * dy - y);
}

/** Zero where there is no curve. */
function distanceToCurves(point: Point, curves: Point[][]): number {
  const distances = curves.flatMap((curve) =>
    curve.slice(1).map((end, k) => distanceToSegment(point, curve[k], end)),
  );
  return distances.reduce((least, next) => Math.min(least, next), distances[0] ?? 0);
}

export class RegionPlot extends PlotElement<RegionRequest> {
  static properties = { witness: { attribute: false }, angle: { attribute: false }, view: { state: true } };

  static styles = [
    ...PlotElement.styles,
    css`
      .canvas rect[data-surface] {
        cursor: grab;
      }
      .canvas:focus {
        outline: 1px solid var(--rule);
        touch-action: none;
      }
      .canvas:focus-visible {
        outline: 2px solid var(--accent);
      }
      .canvas {
        touch-action: pan-x pan-y;
      }
    `,
  ];

  witness?: Witness | null;
  /** A proven lower bound for α, in degrees. */
  angle?: string;

  protected readonly fileName = "stability-region.svg";
  /** The window that the reader chose. Until then the engine chooses it, and that is `home`. */
  private view?: PlotWindow;
  private home?: PlotWindow;
  private homeLocus: Point[][] = [];
  private surfaceNode?: Element;

  private readonly gestures = zoom<Element, unknown>()
    .extent([
      [0, 0],
      [surface.width, surface.height],
    ])
    .scaleExtent([1e-6, 1e6])
    .touchable(true)
    .duration(0)
    .filter((event) => this.isMeantForPlot(event))
    .on("zoom", ({ transform }: D3ZoomEvent<Element, unknown>) => {
      this.view = transform === zoomIdentity ? undefined : this.home && windowOf(this.home, transform);
    });

  /** The wheel and a single finger scroll the page, until the plot has been clicked or tapped. */
  private isMeantForPlot(event: MouseEvent | TouchEvent): boolean {
    const focused = Boolean(this.shadowRoot?.activeElement?.matches(".canvas"));
    if ("touches" in event) return focused || event.touches.length > 1;
    return event.type === "wheel" ? focused || event.ctrlKey || event.metaKey : !event.button;
  }

  private readonly attachGestures = (node?: Element) => {
    if (node) select((this.surfaceNode = node)).call(this.gestures);
  };

  private get selection() {
    return select<Element, unknown>(this.surfaceNode ?? this);
  }

  private get witnessPoint(): Point | undefined {
    const point = this.witness && ([approximate(this.witness.re), approximate(this.witness.im)] as Point);
    return point && Math.hypot(...point) < 1e100 ? point : undefined;
  }

  private zoomBy(factor: number): void {
    this.gestures.scaleBy(this.selection, factor);
  }

  private reset(): void {
    this.gestures.transform(this.selection, zoomIdentity);
  }

  /** As close as shows the witness with the imaginary axis and the root locus. */
  private showWitness(): void {
    const { home, witnessPoint } = this;
    if (!home || !witnessPoint) return;
    const [re, im] = witnessPoint;
    const unit = surface.width / (home.right - home.left);
    const reach = Math.max(Math.abs(re), distanceToCurves(witnessPoint, this.homeLocus));
    const scale = Math.min(1e6, Math.max(1e-6, surface.width / (5 * unit * reach)));
    const centre = zoomIdentity.translate(surface.width / 2, surface.height / 2).scale(scale);
    this.gestures.transform(
      this.selection,
      centre.translate((home.left - re) * unit, (im - home.top) * unit),
    );
  }

  private onKey(event: KeyboardEvent): void {
    const { key, ctrlKey, metaKey, altKey } = event;
    if (ctrlKey || metaKey || altKey) return;
    if (key in keyMoves) {
      const { k } = zoomTransform(this.surfaceNode ?? this);
      this.gestures.translateBy(this.selection, keyMoves[key][0] / k, keyMoves[key][1] / k);
    } else if (key in keyZooms) this.zoomBy(keyZooms[key]);
    else if (key === "0" || key === "Home") this.reset();
    else return;
    event.preventDefault();
  }

  protected request(): RegionRequest {
    const { method, view, witnessPoint } = this;
    return { kind: "region", method, window: view, include: witnessPoint && [witnessPoint] };
  }

  protected override receive(data: RegionData, request: RegionRequest): void {
    this.data = traceShades(data);
    if (request.window || this.view) return;
    this.home = data.window;
    this.homeLocus = data.locus;
  }

  protected figure(data: RegionData, width: number): Figure {
    const marks = { witness: this.witnessPoint, angle: Number(this.angle) > 0 ? this.angle : undefined };
    return regionFigure(data as Region, marks, this.view ?? this.home ?? data.window, width);
  }

  protected override canvas(figure: Figure) {
    const { x, y, width } = figure.frame;
    const overlay = svg`<rect data-surface ${ref(this.attachGestures)} width=${surface.width} height=${surface.height}
      transform="translate(${x},${y}) scale(${width / surface.width})" fill="none" pointer-events="all" />`;
    return html`<div
      class="canvas"
      tabindex="0"
      role="application"
      aria-label="Stability region. Arrow keys move it, plus and minus zoom, 0 resets."
      @keydown=${this.onKey}
    >
      ${super.canvas(figure, overlay)}
    </div>`;
  }

  protected override controls() {
    return html`<button type="button" @click=${() => this.zoomBy(2)}>Zoom in</button>
      <button type="button" @click=${() => this.zoomBy(0.5)}>Zoom out</button>
      <button type="button" @click=${this.reset}>Reset</button>
      ${this.witnessPoint ? html`<button type="button" @click=${this.showWitness}>Go to the witness</button>` : nothing}`;
  }

  protected caption() {
    return html`The stability region, shaded by the spectral radius <var>ρ</var> of
      <var>M</var>(<var>z</var>). On the root locus an eigenvalue has modulus 1.
      <span class="hint"
        >Drag to pan. Click or tap the plot first to use the wheel, one finger or the keys.</span
      >`;
  }
}
