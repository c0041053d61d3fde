// The A-stable range of g₀: the stops of its slider, a bar, and its ends in words.
import { scaleLinear } from "d3-scale";
import { html, nothing, svg, type TemplateResult } from "lit";

import type { Bracket, StableRange } from "#peerstab/types/construct";
import { withMinusSigns } from "../views/math.js";
import type { SetValues } from "./fields.js";
import { withSymbols } from "./symbols.js";

const width = 360;
const margin = 14;

/** Over all ranges and somewhat beyond, so that a slider can cross their ends. */
function scaleOf(ranges: StableRange[]) {
  const { lower, upper } = ranges[ranges.length - 1];
  const from = Number(ranges[0].lower.stable);
  const to = upper ? Number(upper.stable) : Number(lower.stable) + 3;
  const beyond = Math.max(to - from, 1e-7) / 8;
  return scaleLinear([from - beyond, to + beyond], [margin, width - margin]).clamp(true);
}

export function rangeStops(ranges: StableRange[]): string[] | undefined {
  if (ranges.length === 0) return undefined;
  const scale = scaleOf(ranges);
  return scale.ticks(100).map((tick) => withHyphen(scale.tickFormat(100, "~f")(tick)));
}

const withHyphen = (text: string) => text.replace("−", "-");

function barView(ranges: StableRange[], position?: number): TemplateResult {
  const x = scaleOf(ranges);
  const stretch = ({ lower, upper }: StableRange) =>
    `M${x(Number(lower.stable))},8H${upper ? x(Number(upper.stable)) : width - margin}v12H${x(Number(lower.stable))}z`;
  return html`<svg viewBox="0 0 ${width} 44" aria-hidden="true">
    ${svg`<path class="region" data-failed="0" d=${ranges.map(stretch).join("")} />
      <path class="rule" d="M${margin},8H${width - margin}v12H${margin}z" />`}
    ${x.ticks(5).map(
      (tick) => svg`<path class="rule" d="M${x(tick)},20v4" />
        <text x=${x(tick)} y="34">${x.tickFormat(5, "~f")(tick)}</text>`,
    )}
    ${position === undefined ? nothing : svg`<circle cx=${x(position)} cy="14" r="5" />`}
  </svg>`;
}

const endText = ({ stable }: Bracket) => withMinusSigns(stable);

export function stableRangeView(ranges: StableRange[], position: number | undefined, set: SetValues) {
  if (ranges.length === 0)
    return html`<p class="note" data-range>${withSymbols("No A-stable g0 was found.")}</p>`;
  const sentence = ({ lower, upper, member }: StableRange) =>
    html`${withSymbols("A-stable from g0")} = ${endText(lower)} ${upper ? `to ${endText(upper)}` : "upwards"},
      for example at
      <button type="button" class="link" @click=${() => set({ g0: member })}>
        ${withSymbols("g0")} = ${member}</button
      >. `;
  return html`<figure class="stable-range" data-range>
    ${barView(ranges, position)}
    <figcaption class="note">
      ${ranges.map(sentence)} Each end is proven A-stable, and the value 10<sup>−8</sup> beyond it is proven
      not to be.
      ${ranges.every(({ proven }) => proven) ? "Every value between the ends is proven A-stable." : "Between them, the range was sampled."}
    </figcaption>
  </figure>`;
}
