// The admissible parameters of a family as a picture to click on. The sliders do the same by keyboard.
import { scaleLinear } from "d3-scale";
import { html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { approximate } from "#peerstab/report/estimate";
import type { ParameterMap } from "#peerstab/types/construct";
import { withMinusSigns } from "../views/math.js";
import type { SetValues } from "./fields.js";
import { symbolText, withSymbols } from "./symbols.js";

const size = { width: 360, height: 250 };
const frame = { left: 52, right: 350, top: 8, bottom: 214 };

/** Each value of the axis lies in the middle of a cell. */
function axisOf({ values }: ParameterMap["x"], from: number, to: number) {
  const [first, last] = [values[0], values[values.length - 1]].map(approximate);
  const half = (last - first) / (values.length - 1) / 2;
  const edge = scaleLinear([0, values.length], [from, to]).clamp(true);
  return {
    scale: scaleLinear([first - half, last + half], [from, to]),
    edge,
    valueAt: (pixel: number) => values[Math.min(values.length - 1, Math.floor(edge.invert(pixel)))],
  };
}

type Axis = ReturnType<typeof axisOf>;
type Cell = [column: number, row: number];

const around = ([i, j]: Cell) => [-1, 0, 1].flatMap((di) => [-1, 0, 1].map((dj) => String([i + di, j + dj])));

function piecesOf(region: Cell[]): Cell[][] {
  const left = new Map(region.map((cell) => [String(cell), cell]));
  const pieces: Cell[][] = [];
  for (const [key, first] of left) {
    const piece = [first];
    left.delete(key);
    for (const cell of piece) {
      for (const near of around(cell)) {
        const found = left.get(near);
        if (found) piece.push(found);
        left.delete(near);
      }
    }
    pieces.push(piece);
  }
  return pieces;
}

/** The cell that lies deepest inside a piece; none if there is no room for a label. */
function labelCell(piece: Cell[]): Cell[] {
  const members = new Set(piece.map(String));
  const inner = piece.filter((cell) => around(cell).every((near) => members.has(near)));
  if (inner.length === 0) return [];
  const deeper = labelCell(inner);
  return deeper.length ? deeper : [inner[Math.floor(inner.length / 2)]];
}

function regionsView({ cells, conditions }: ParameterMap, x: Axis, y: Axis) {
  return [0, ...conditions.map((_, k) => k + 1)].map((failed) => {
    const region = cells.flatMap((row, j) =>
      row.flatMap((cell, i) => (cell === failed ? [[i, j] as Cell] : [])),
    );
    const outline = region.map(
      ([i, j]) => `M${x.edge(i)},${y.edge(j)}H${x.edge(i + 1)}V${y.edge(j + 1)}H${x.edge(i)}z`,
    );
    const labels = failed ? piecesOf(region).flatMap(labelCell) : [];
    return svg`<path class="region" data-failed=${failed} d=${outline.join("")} />
      ${labels.map(([i, j]) => svg`<text class="condition" x=${x.edge(i + 0.5)} y=${y.edge(j + 0.5)}>${failed}</text>`)}`;
  });
}

function axesView(map: ParameterMap, x: Axis, y: Axis) {
  const { left, right, top, bottom } = frame;
  const label = (tick: number) => withMinusSigns(String(tick));
  return svg`<path class="rule" d="M${left},${top}H${right}V${bottom}H${left}z" />
    ${x.scale.ticks(5).map(
      (tick) => svg`<path class="rule" d="M${x.scale(tick)},${bottom}v4" />
        <text x=${x.scale(tick)} y=${bottom + 13}>${label(tick)}</text>`,
    )}
    ${y.scale.ticks(5).map(
      (tick) => svg`<path class="rule" d="M${left},${y.scale(tick)}h-4" />
        <text class="end" x=${left - 7} y=${y.scale(tick)}>${label(tick)}</text>`,
    )}
    <text class="name" x=${(left + right) / 2} y=${size.height - 9}>${symbolText(map.x.name)}</text>
    <text class="name" x="11" y=${(top + bottom) / 2}>${symbolText(map.y.name)}</text>`;
}

export function parameterMapView(
  map: ParameterMap,
  [atX, atY]: (number | undefined)[],
  set: SetValues,
): TemplateResult {
  const x = axisOf(map.x, frame.left, frame.right);
  const y = axisOf(map.y, frame.bottom, frame.top);
  const pick = ({ currentTarget, clientX, clientY }: MouseEvent) => {
    const toDrawing = (currentTarget as SVGSVGElement).getScreenCTM()?.inverse();
    const point = new DOMPoint(clientX, clientY).matrixTransform(toDrawing);
    set({ [map.x.name]: x.valueAt(point.x), [map.y.name]: y.valueAt(point.y) });
  };
  // A finger that moves scrolls the page.
  const drag = (event: PointerEvent) => event.buttons === 1 && event.pointerType !== "touch" && pick(event);
  const [cx, cy] = [x.scale(atX ?? NaN), y.scale(atY ?? NaN)];
  const inside = cx >= frame.left && cx <= frame.right && cy >= frame.top && cy <= frame.bottom;
  const occurs = (failed: number) => map.cells.some((row) => row.includes(failed));
  return html`<figure class="parameter-map">
    <svg
      viewBox="0 0 ${size.width} ${size.height}"
      role="img"
      aria-label="The admissible values of ${symbolText(map.x.name)} and ${symbolText(map.y.name)}"
      @click=${pick}
      @pointermove=${drag}
    >
      ${guard([map], () => [regionsView(map, x, y), axesView(map, x, y)])}
      ${inside ? svg`<circle cx=${cx} cy=${cy} r="5" />` : nothing}
    </svg>
    <figcaption class="note">
      Click or drag to choose. The solid green region is admissible. Elsewhere, the number says which
      condition fails:
      ${map.conditions.map((condition, k) =>
        occurs(k + 1) ? html`<span>(${k + 1})&nbsp;${withSymbols(condition)}. </span>` : nothing,
      )}
    </figcaption>
  </figure>`;
}
