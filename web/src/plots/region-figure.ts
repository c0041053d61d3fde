import { contours } from "d3-contour";
import { svg } from "lit";

import type { PlotWindow, Point, RegionData } from "#peerstab/types/plot";
import {
  areaSymbol,
  complexPlane,
  dot,
  type Figure,
  type Frame,
  frameFor,
  italic,
  type LegendEntry,
  lineSymbol,
  pathOf,
  pixel,
} from "./drawing.js";
import { palette } from "./palette.js";

/** Each shade starts at this spectral radius. A radius that is 1 up to rounding counts as unstable. */
const shades = [
  { from: 0, fill: palette.stable0 },
  { from: 0.2, fill: palette.stable1 },
  { from: 0.4, fill: palette.stable2 },
  { from: 0.6, fill: palette.stable3 },
  { from: 0.8, fill: palette.stable4 },
  { from: 1 - 1e-13, fill: palette.unstable },
];

export interface Region extends RegionData {
  /** For each shade, the rings around the points that reach it. */
  outlines: Point[][][];
}

export interface RegionMarks {
  witness?: Point;
  /** A lower bound for α in degrees, as text. */
  angle?: string;
}

export function traceShades(data: RegionData): Region {
  const { window, columns, rows } = data;
  // d3 puts the value at index i in the middle of the cell from i to i + 1.
  const toPlane = ([i, j]: number[]): Point => [
    window.left + ((i - 0.5) / (columns - 1)) * (window.right - window.left),
    window.top + ((j - 0.5) / (rows - 1)) * (window.bottom - window.top),
  ];
  const tracer = contours().size([columns, rows]);
  const outlines = shades.map(({ from }) =>
    tracer
      .contour(data.radius, from)
      .coordinates.flat()
      .map((ring) => ring.map(toPlane)),
  );
  return { ...data, outlines };
}

/** The labels of the imaginary axis grow with the digits that the window needs. */
export function regionFrame(width: number, { bottom, top }: PlotWindow): Frame {
  const decimals = Math.max(1, Math.ceil(-Math.log10((top - bottom) / 8)));
  const whole = Math.max(1, Math.log10(Math.max(Math.abs(bottom), Math.abs(top))));
  return frameFor(width, 4 / 3, Math.round(41 + 7 * (decimals + Math.min(5, Math.ceil(whole)))));
}

const contains = ({ left, right, bottom, top }: PlotWindow, [re, im]: Point) =>
  left <= re && re <= right && bottom <= im && im <= top;

const cross = ([x, y]: Point) =>
  svg`<path d="M${pixel(x - 4)},${pixel(y - 4)}l8,8m0,-8l-8,8" stroke=${palette.ink} stroke-width="1.6" />`;

/** The sides of the sector |arg(-z)| ≤ α, as far as they lie between the window's left and right edges. */
function wedgeSides(degrees: number, { left, right, bottom, top }: PlotWindow): Point[][] {
  const [cos, sin] = [Math.cos, Math.sin].map((f) => f((degrees * Math.PI) / 180));
  const near = Math.max(0, -right / cos);
  const far = Math.min(-left / cos, Math.max(top, -bottom) / sin);
  if (!(near < far)) return [];
  return [sin, -sin].map((slope) => [near, far].map((r) => [-r * cos, r * slope]));
}

const shadeScale: LegendEntry = {
  symbol: svg`<text x="24" y="4.5" text-anchor="end">${italic("ρ")} = 0</text>
    ${shades.slice(0, -1).map(({ fill }, k) => svg`<rect x=${28 + 14 * k} y="-6" width="14" height="12" fill=${fill} />`)}
    <text x="102" y="4.5">1</text>`,
  label: "",
  length: 13,
};

export function regionFigure(region: Region, marks: RegionMarks, view: PlotWindow, width: number): Figure {
  const frame = regionFrame(width, view);
  const { project, axes, xTicks, yTicks } = complexPlane(view, frame);
  const path = (lines: Point[][], close = false) =>
    lines.map((line) => pathOf(line.map(project), close)).join("");
  const { witness, angle } = marks;

  const legend: LegendEntry[] = [
    shadeScale,
    { symbol: areaSymbol(palette.unstable), label: svg`${italic("ρ")} ≥ 1`, length: 5 },
    { symbol: lineSymbol(palette.ink), label: "root locus", length: 9 },
  ];
  if (region.poles.length) legend.push({ symbol: cross([0, 0]), label: "pole", length: 4 });
  if (witness) {
    const label = contains(view, witness) ? "witness" : "witness (out of view)";
    legend.push({ symbol: dot([0, 0], palette.witness), label, length: label.length });
  }
  if (angle) {
    const label = svg`A(${italic("α")}), ${italic("α")} ≥ ${angle}°`;
    legend.push({ symbol: lineSymbol(palette.ink, "6 4"), label, length: 11 + angle.length });
  }

  const edges = [view.left, view.right, view.bottom, view.top].map((edge) => Number(edge.toPrecision(4)));
  return {
    title: "Stability region",
    description: `The spectral radius of M(z) for Re z from ${edges[0]} to ${edges[1]} and Im z from ${edges[2]} to ${edges[3]}.`,
    frame,
    xTicks,
    yTicks,
    xLabel: svg`Re ${italic("z")}`,
    yLabel: svg`Im ${italic("z")}`,
    legend,
    content: svg`
      ${region.outlines.map((rings, k) => svg`<path d=${path(rings, true)} fill=${shades[k].fill} fill-rule="evenodd" />`)}
      ${axes}
      <path class="locus" d=${path(region.locus)} fill="none" stroke=${palette.ink} stroke-width="1.2" stroke-linecap="round" />
      ${angle && svg`<path class="wedge" d=${path(wedgeSides(Number(angle), view))} fill="none" stroke=${palette.ink} stroke-width="1.4" stroke-dasharray="6 4" />`}
      <g class="witness">${witness && dot(project(witness), palette.witness)}</g>
      <g class="poles">${region.poles.map((pole) => cross(project(pole)))}</g>`,
  };
}
