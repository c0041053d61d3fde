import { scaleLinear, scaleLog } from "d3-scale";
import { svg } from "lit";

import type { AxisData, Point } from "#peerstab/types/plot";
import {
  areaSymbol,
  dot,
  type Figure,
  frameFor,
  italic,
  type LegendEntry,
  lineSymbol,
  pathOf,
  pixel,
  powerOfTen,
  shortNumber,
  type Tick,
} from "./drawing.js";
import { palette } from "./palette.js";

/** The engine gives larger values as this one. */
const ceiling = 1e6;

const highest = ({ samples }: AxisData): Point =>
  samples.reduce((best, next) => (next[1] > best[1] ? next : best));

/** What can truly be said of the highest sample: at the ceiling or at an end of the axis it is no maximum. */
function describePeak(data: AxisData): { sentence: string; entry?: LegendEntry; mark?: Point } {
  const [at, peak] = highest(data);
  if (peak <= 0) return { sentence: "No sample is above 0." };
  if (peak >= ceiling) {
    const label = svg`cut off at ${shortNumber(ceiling)}`;
    return {
      sentence: "The values pass 1e6, where they are cut off.",
      entry: { symbol: lineSymbol(palette.muted, "2 3"), label, length: 14 },
    };
  }
  const end = [data.samples[0], data.samples.at(-1)!].find(([, excess]) => excess > 0.999 * peak);
  const label = end
    ? svg`highest shown: ${shortNumber(peak)}`
    : svg`highest: ${shortNumber(peak)} at ${italic("y")} = ${shortNumber(at)}`;
  return {
    sentence: `The highest value shown is ${peak.toExponential(2)} at y = ${(end?.[0] ?? at).toPrecision(3)}.`,
    entry: { symbol: dot([0, 0], palette.witness), label, length: end ? 24 : 33 },
    mark: end ?? [at, peak],
  };
}

/** The scale ends at 10^-depth: at 1e-16, or well below the highest value if that is a smaller violation. */
export function scaleDepth(data: AxisData): number {
  const [, peak] = highest(data);
  return peak > 0 ? Math.max(16, 4 * Math.ceil((3 - Math.log10(peak)) / 4)) : 16;
}

const decade = (exponent: number) => (exponent === 0 ? "1" : exponent === 1 ? "10" : powerOfTen(exponent));

export function axisFigure(data: AxisData, width: number): Figure {
  const frame = frameFor(width, width < 420 ? 1 : 1.6, 80);
  const [, peak] = highest(data);
  const depth = scaleDepth(data);
  const level = (excess: number) => Math.sign(excess) * Math.max(0, Math.log10(Math.abs(excess)) + depth);

  const ends = [data.samples[0][0], data.samples[data.samples.length - 1][0]];
  const x = scaleLog(ends, [frame.x, frame.x + frame.width]);
  const y = scaleLinear(
    [-1.06 * depth, 1.06 * Math.max(depth, level(peak))],
    [frame.y + frame.height, frame.y],
  );
  const project = ([at, excess]: Point): Point => [x(at), y(level(excess))];

  const [first, last] = ends.map((end) => Math.round(Math.log10(end)));
  const stride = Math.ceil((last - first) / (frame.width / 42));
  const xTicks: Tick[] = [];
  for (let k = Math.ceil(first / stride) * stride; k <= last; k += stride) {
    xTicks.push({ at: x(10 ** k), label: decade(k) });
  }
  const yTicks: Tick[] = [{ at: y(0), label: "0" }];
  for (let k = 0; k > -depth; k -= depth / 4) {
    yTicks.push({ at: y(depth + k), label: decade(k) }, { at: y(-depth - k), label: svg`−${decade(k)}` });
  }
  if (peak >= 10 ** (depth / 4)) yTicks.push({ at: y(1.25 * depth), label: decade(depth / 4) });

  const excess = svg`${italic("ρ")}(${italic("M")}(i${italic("y")})) − 1`;
  const legend: LegendEntry[] = [
    { symbol: lineSymbol(palette.curve), label: excess, length: 12 },
    { symbol: areaSymbol(palette.unstable), label: "unstable", length: 8 },
  ];
  const { sentence, entry, mark } = describePeak(data);
  if (entry) legend.push(entry);
  const across = (at: number) => `M${frame.x},${pixel(at)}h${frame.width}`;
  return {
    title: "Spectral radius minus 1 along the imaginary axis",
    description: sentence,
    frame,
    xTicks,
    yTicks,
    xLabel: italic("y"),
    yLabel: excess,
    legend,
    content: svg`
      <rect x=${frame.x} y=${frame.y} width=${frame.width} height=${pixel(y(0) - frame.y)} fill=${palette.unstable} />
      <path d=${yTicks.map(({ at }) => across(at)).join("")} stroke=${palette.grid} stroke-width="0.7" />
      <path class="zero" d=${across(y(0))} stroke=${palette.muted} />
      <path d=${pathOf(data.samples.map(project))} fill="none" stroke=${palette.curve} stroke-width="1.8" />
      ${peak >= ceiling ? svg`<path d=${across(y(level(ceiling)))} stroke=${palette.muted} stroke-dasharray="2 3" />` : ""}
      <g class="peak">${mark ? dot(project(mark), palette.witness) : ""}</g>`,
  };
}
