import { svg } from "lit";

import type { RangeData } from "#peerstab/types/plot";
import {
  areaSymbol,
  complexPlane,
  dot,
  type Figure,
  frameFor,
  italic,
  lineSymbol,
  pathOf,
  pixel,
} from "./drawing.js";
import { palette } from "./palette.js";

export function rangeFigure(data: RangeData & { defined: true }, width: number): Figure {
  const frame = frameFor(Math.min(width, 420), 1);
  const reach = 1.12 * Math.max(1, data.radius);
  const window = { left: -reach, right: reach, bottom: -reach, top: reach };
  const { project, axes, xTicks, yTicks } = complexPlane(window, frame);
  const [cx, cy] = project([0, 0]);
  const radius = data.radius.toPrecision(7);
  return {
    title: "Numerical range of (GᵀZB, Q)",
    description: `The numerical radius is ${radius}.`,
    frame,
    xTicks,
    yTicks,
    xLabel: "Re",
    yLabel: "Im",
    legend: [
      { symbol: areaSymbol(palette.stable3), label: "numerical range", length: 15 },
      { symbol: lineSymbol(palette.ink, "6 4"), label: "unit circle", length: 10 },
      {
        symbol: dot([0, 0], palette.curve),
        label: svg`numerical radius ${italic("r")} ≈ ${radius}`,
        length: 20 + radius.length,
      },
    ],
    content: svg`
      <path d=${pathOf(data.boundary.map(project), true)} fill=${palette.stable3} stroke=${palette.curve} stroke-width="1.4" />
      ${axes}
      <circle cx=${pixel(cx)} cy=${pixel(cy)} r=${pixel(frame.width / (2 * reach))} fill="none" stroke=${palette.ink} stroke-dasharray="6 4" />
      <path d=${pathOf([[cx, cy], project(data.farthest)])} stroke=${palette.curve} stroke-width="1.4" />
      ${dot(project(data.farthest), palette.curve)}`,
  };
}
