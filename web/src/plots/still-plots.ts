// The two plots that need no gestures.
import { html } from "lit";

import type { AxisData, AxisRequest, RangeData, RangeRequest } from "#peerstab/types/plot";
import type { Exact, ExactMatrix } from "#peerstab/types/report";
import { axisFigure, scaleDepth } from "./axis-figure.js";
import { PlotElement } from "./plot-element.js";
import { rangeFigure } from "./range-figure.js";

export class AxisPlot extends PlotElement<AxisRequest> {
  static properties = { include: { attribute: false } };

  include: Exact[] = [];

  protected readonly fileName = "imaginary-axis.svg";
  protected readonly figure = axisFigure;

  protected request(): AxisRequest {
    return { kind: "axis", method: this.method, include: this.include };
  }

  protected caption() {
    const smallest = (data: AxisData) => Math.min(scaleDepth(data), Math.round(-Math.log10(data.resolution)));
    return html`The spectral radius minus 1 along the imaginary axis, on a signed logarithmic scale. Small
    values are computed in multiple precision, so they are not rounding noise.
    ${this.data && html`Below 10<sup>−${smallest(this.data)}</sup> in modulus they are drawn as 0.`}`;
  }
}

export class RangePlot extends PlotElement<RangeRequest> {
  static properties = { Z: { attribute: false }, origin: { attribute: false } };

  Z: ExactMatrix = [];
  /** Where Z comes from, such as "the certificate". */
  origin = "";

  protected readonly fileName = "numerical-range.svg";

  protected request(): RangeRequest {
    return { kind: "range", method: this.method, Z: this.Z };
  }

  protected figure(data: RangeData, width: number) {
    return data.defined
      ? rangeFigure(data, width)
      : `The numerical range of (GᵀZB, Q) is not drawn. ${data.reason}`;
  }

  protected caption() {
    return html`The numerical range of (<var>G</var><sup>T</sup><var>ZB</var>, <var>Q</var>), where
      <var>Q</var> = (<var>G</var><sup>T</sup><var>Z</var> + <var>ZG</var>)/2 and <var>Z</var> is from
      ${this.origin}. A numerical radius <var>r</var> ≤ 1 implies A-stability; a larger one says nothing about
      the method.`;
  }
}
