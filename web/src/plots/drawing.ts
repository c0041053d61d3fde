// What the figures share: frame, axes, legend and numbers. All lengths are in pixels.
import { scaleLinear } from "d3-scale";
import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";

import type { PlotWindow, Point } from "#peerstab/types/plot";
import { palette } from "./palette.js";

export type Label = SVGTemplateResult | string;

export interface Frame {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Tick {
  at: number;
  label: Label;
}

export interface LegendEntry {
  /** Drawn about the origin, 20 wide and 12 high. */
  symbol: SVGTemplateResult;
  label: Label;
  /** The number of characters to leave room for. */
  length: number;
}

export interface Figure {
  title: string;
  description: string;
  frame: Frame;
  xTicks: Tick[];
  yTicks: Tick[];
  xLabel: Label;
  yLabel: Label;
  /** Clipped to the frame. */
  content: SVGTemplateResult;
  legend: LegendEntry[];
}

const rightMargin = 14;

export function frameFor(width: number, aspect: number, leftMargin = 54): Frame {
  const inner = width - leftMargin - rightMargin;
  return { x: leftMargin, y: 10, width: inner, height: inner / aspect };
}

/** Renderers lose huge coordinates. */
export const pixel = (x: number): number => Math.round(100 * Math.max(-1e6, Math.min(1e6, x))) / 100;

export const pathOf = (points: number[][], close = false): string =>
  `M${points.map(([x, y]) => `${pixel(x)},${pixel(y)}`).join("L")}${close ? "Z" : ""}`;

export const italic = (text: string) => svg`<tspan font-style="italic">${text}</tspan>`;

export const withMinus = (text: string | number): string => String(text).replace("-", "−");

/** The zero-width space brings what follows back to the baseline. */
export const powerOfTen = (exponent: number) =>
  svg`10<tspan dy="-5" font-size="10">${withMinus(exponent)}</tspan><tspan dy="5">${"\u200b"}</tspan>`;

/** Three significant digits. */
export function shortNumber(x: number): Label {
  const [digits, exponent] = x.toExponential(2).split("e").map(Number);
  if (Math.abs(exponent) < 3) return withMinus(Number(x.toPrecision(3)));
  return digits === 1 ? powerOfTen(exponent) : svg`${withMinus(digits)}·${powerOfTen(exponent)}`;
}

export const lineSymbol = (colour: string, dashes = "none") =>
  svg`<path d="M-10,0H10" stroke=${colour} stroke-width="1.4" stroke-dasharray=${dashes} />`;

export const areaSymbol = (fill: string) =>
  svg`<rect x="-10" y="-6" width="20" height="12" fill=${fill} stroke=${palette.muted} stroke-width="0.5" />`;

export const dot = ([x, y]: Point, fill: string) =>
  svg`<circle cx=${pixel(x)} cy=${pixel(y)} r="4" fill=${fill} stroke=${palette.paper} stroke-width="1.2" />`;

/** A window of the complex plane in a frame, with its ticks and its two axes. */
export function complexPlane(window: PlotWindow, frame: Frame) {
  const x = scaleLinear([window.left, window.right], [frame.x, frame.x + frame.width]);
  const y = scaleLinear([window.bottom, window.top], [frame.y + frame.height, frame.y]);
  const span = window.right - window.left;
  const ticks = (scale: typeof x, count: number): Tick[] => {
    const format = scale.tickFormat(count, span > 1e4 ? "~e" : "~f");
    return scale.ticks(count).map((value) => ({ at: scale(value), label: value ? format(value) : "0" }));
  };
  const longLabels = span < 0.05 || span > 1e3;
  return {
    project: ([re, im]: number[]): Point => [x(re), y(im)],
    xTicks: ticks(x, Math.max(2, frame.width / (longLabels ? 130 : 75))),
    yTicks: ticks(y, Math.max(3, frame.height / 60)),
    axes: svg`<path stroke=${palette.muted} stroke-width="0.7"
      d="M${frame.x},${pixel(y(0))}h${frame.width}M${pixel(x(0))},${frame.y}v${pixel(frame.height)}" />`,
  };
}

/** Enough for a wide serif font: the reader's fonts are not known. */
const characterWidth = 7.4;

function layOutLegend(entries: LegendEntry[], left: number, right: number, top: number) {
  let [x, y] = [left, top];
  const items = entries.map(({ symbol, label, length }) => {
    const width = 26 + characterWidth * length;
    if (x > left && x + width > right) [x, y] = [left, y + 21];
    const item = svg`<g transform="translate(${pixel(x + 10)},${pixel(y)})">${symbol}<text x="16" y="4.5">${label}</text></g>`;
    x += width + 12;
    return item;
  });
  return { items, bottom: y + 14 };
}

/** `overlay` is for the screen only. */
export function drawFigure(figure: Figure, overlay?: SVGTemplateResult): TemplateResult {
  const { x, y } = figure.frame;
  const [width, height] = [pixel(figure.frame.width), pixel(figure.frame.height)];
  const fullWidth = x + width + rightMargin;
  const base = pixel(y + height);
  const legend = layOutLegend(figure.legend, fullWidth < 420 ? 4 : x, fullWidth, base + 58);
  const marks =
    figure.xTicks.map(({ at }) => `M${pixel(at)},${base}v4`).join("") +
    figure.yTicks.map(({ at }) => `M${x},${pixel(at)}h-4`).join("");
  return html`<svg
    role="img"
    width=${fullWidth}
    height=${Math.ceil(legend.bottom)}
    viewBox="0 0 ${fullWidth} ${Math.ceil(legend.bottom)}"
    font-family="'Times New Roman', Times, serif"
    font-size="13"
    fill=${palette.ink}
    aria-label="${figure.title}. ${figure.description}"
  >
    <desc>${figure.title}. ${figure.description} An illustration by peerstab, in floating point.</desc>
    <clipPath id="frame"><rect x=${x} y=${y} width=${width} height=${height} /></clipPath>
    <g clip-path="url(#frame)" stroke-linejoin="round">${figure.content}</g>
    <path
      d="M${x},${y}h${width}V${base}H${x}Z${marks}"
      fill="none"
      stroke=${palette.ink}
      stroke-width="0.8"
    />
    <g text-anchor="middle">
      ${figure.xTicks.map(({ at, label }) => svg`<text x=${pixel(at)} y=${base + 20}>${label}</text>`)}
      <text x=${x + width / 2} y=${base + 38}>${figure.xLabel}</text>
      <text transform="translate(13,${y + height / 2}) rotate(-90)">${figure.yLabel}</text>
    </g>
    <g text-anchor="end">
      ${figure.yTicks.map(({ at, label }) => svg`<text x=${x - 7} y=${pixel(at + 4.5)}>${label}</text>`)}
    </g>
    ${legend.items} ${overlay}
  </svg>`;
}
