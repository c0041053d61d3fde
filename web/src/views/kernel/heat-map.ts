// The test matrix as a heat map, with each exact entry a hover or a key press away.
import { html, mathml, nothing, type PropertyValues, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";

import { rounded } from "#peerstab/report/estimate";
import type { FormView } from "#peerstab/types/structure";
import { assignment } from "../assignment.js";
import { abridged, copyButton, define, LightElement } from "../controls.js";
import { formula } from "../formula.js";
import { decimalMath, decimalView, lowered, relationMath, typesetNumber, withMinusSigns } from "../math.js";
import { type Component, componentText, type Coordinates } from "./coordinates.js";
import { cellClass, shadeCount, type Shading, shadingOf } from "./shading.js";

/** Up to these sizes a cell has room for its value, and for a sign or dot. */
const largestLabelled = 10;
const largestMarked = 64;
/** Up to this size a row has room for its name. */
const largestNamed = 18;

const nameView = (component: Component) => formula(componentText(component));

const cells = ({ paths }: Shading) => [...paths].map(([kind, d]) => svg`<path class=${kind} d=${d} />`);

/** The zero rows and columns form an L, whose corner is the block 0_k. */
function zeroBlockOutline({ zeroBlock: k, matrix: { length: size } }: FormView) {
  if (k === 0) return nothing;
  return svg`<path class="zero-block" d="M0 0h${k}v${k}H0z" />
    <path class="regular-block" d="M${k} ${k}H${size}V${size}H${k}z" />`;
}

export function thumbnail(form: FormView): TemplateResult {
  const size = form.matrix.length;
  return html`<svg class="cells" viewBox="0 0 ${size} ${size}" aria-hidden="true">
    ${cells(shadingOf(form.matrix))}${zeroBlockOutline(form)}
  </svg>`;
}

/** In hundredths of a cell, since browsers enlarge tiny font sizes. */
function labels({ entries, shades }: Shading): TemplateResult {
  const texts = entries.map((row) => row.map((entry) => withMinusSigns(rounded(entry, 2))));
  const longest = Math.max(...texts.flat().map((text) => text.length));
  const label = (text: string, i: number, j: number) =>
    svg`<text class=${cellClass(entries[i][j], shades[i][j])} x=${100 * j + 50} y=${100 * i + 50}>${text}</text>`;
  return svg`<g transform="scale(0.01)" font-size=${Math.min(26, 140 / longest)}
    >${texts.map((row, i) => row.map((text, j) => label(text, i, j)))}</g>`;
}

function picture(form: FormView, breaks: number[]): TemplateResult {
  const size = form.matrix.length;
  const shading = shadingOf(form.matrix);
  const lines = (places: number[]) => places.map((at) => `M${at} 0V${size}M0 ${at}H${size}`).join("");
  const everyRow = Array.from({ length: size - 1 }, (_, i) => i + 1);
  const marks = () =>
    svg`<path class="minus-signs" d=${shading.minusSigns.onFaint} />
      <path class="minus-signs on-strong" d=${shading.minusSigns.onStrong} />
      <path class="zero-dots" d=${shading.zeroDots} />`;
  return svg`${cells(shading)}
    ${size <= largestMarked / 2 ? svg`<path class="grid" d=${lines(everyRow)} />` : nothing}
    ${form.zeroBlock === 0 ? svg`<path class="blocks" d=${lines(breaks)} />` : nothing}
    ${size <= largestLabelled ? labels(shading) : size <= largestMarked ? marks() : nothing}
    ${zeroBlockOutline(form)}`;
}

function legend({ range }: Shading): TemplateResult {
  const ramp = (sign: string) =>
    html`<span class="ramp">
      ${Array.from({ length: shadeCount }, (_, i) => html`<span class="${sign} shade-${i + 1}"></span>`)}
    </span>`;
  const [from, to] = range ? [rounded(range.smallest, 2), rounded(range.largest, 2)] : ["0", "0"];
  const scale = html`Moduli from ${decimalView(from)} to ${decimalView(to)}, shaded logarithmically.`;
  return html`<ul class="legend">
    ${range ? ["positive", "negative"].map((sign) => html`<li>${ramp(sign)} ${sign}</li>`) : nothing}
    <li>
      <span class="ramp"><span class="exact-zero"></span></span> exactly zero
    </li>
    ${from === to ? nothing : html`<li><span>${scale}</span></li>`}
  </ul>`;
}

class HeatMap extends LightElement {
  static override properties = { form: {}, coordinates: {}, choice: {}, cursor: { state: true } };
  form!: FormView;
  coordinates: Coordinates = { breaks: [] };
  /** The switch between the forms. */
  choice?: unknown;
  private cursor: [row: number, column: number] = [0, 0];
  /** A click holds the cursor, so that the pointer can travel to the copy button. */
  private held = false;

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("form")) this.moveTo(this.form.zeroBlock, this.form.zeroBlock);
  }

  private moveTo(...place: [number, number]): void {
    const [row, column] = place.map((at) => Math.max(0, Math.min(this.form.matrix.length - 1, at)));
    if (row !== this.cursor[0] || column !== this.cursor[1]) this.cursor = [row, column];
  }

  private point(event: PointerEvent): void {
    if (event.type === "pointerdown") this.held = true;
    else if (this.held) return;
    const { top, left, width } = (event.currentTarget as Element).getBoundingClientRect();
    const cell = (offset: number) => Math.floor((offset / width) * this.form.matrix.length);
    this.moveTo(cell(event.clientY - top), cell(event.clientX - left));
  }

  private press(event: KeyboardEvent): void {
    const [row, column] = this.cursor;
    const rowsOfStep = this.coordinates.breaks[0] ?? this.form.matrix.length;
    const targets: Record<string, [number, number] | undefined> = {
      ArrowUp: [row - 1, column],
      ArrowDown: [row + 1, column],
      ArrowLeft: [row, column - 1],
      ArrowRight: [row, column + 1],
      PageUp: [row - rowsOfStep, column],
      PageDown: [row + rowsOfStep, column],
      Home: [row, 0],
      End: [row, Infinity],
    };
    const target = targets[event.key];
    if (!target || event.altKey || event.metaKey) return;
    event.preventDefault();
    this.moveTo(...target);
  }

  private entryView(): TemplateResult {
    const [row, column] = this.cursor;
    const value = this.form.matrix[row][column];
    const typeset = typesetNumber(value, 21);
    const decimal = () => decimalMath(rounded(shadingOf(this.form.matrix).entries[row][column], 6));
    const { rows } = this.coordinates;
    const names = rows ? html` (${nameView(rows[row])} and ${nameView(rows[column])})` : nothing;
    const matrix = rows
      ? mathml`<mrow><mtext>(</mtext><mtext>𝕄</mtext>${lowered(formula("S"))}<mtext>)</mtext></mrow>`
      : mathml`<mtext>𝕄</mtext>`;
    return html`<div class="entry" role="status" data-entry=${value}>
      <p class="note">Row ${row + 1}, column ${column + 1}${names}${value === "0" ? ": exactly zero" : ""}</p>
      <math displaystyle="true">
        ${matrix}${lowered(`${row + 1},${column + 1}`)} ${relationMath(typeset)}
      </math>
      ${typeset.exact && /[/(]/.test(value) ? html`<math>${mathml`<mo>≈</mo>${decimal()}`}</math>` : nothing}
      ${typeset.exact ? nothing : html`<pre tabindex="0">${abridged(value, 2000)}</pre>`}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { form } = this;
    const { breaks, rows } = this.coordinates;
    const size = form.matrix.length;
    const [row, column] = this.cursor;
    const names =
      rows && size <= largestNamed
        ? html`<div class="row-names" aria-hidden="true">${rows.map(nameView)}</div>`
        : nothing;
    return html`<div class="named-map size-${Math.min(size, 8)}">
        ${names}
        <div
          class="map"
          data-test-matrix
          role="application"
          tabindex="0"
          aria-label="The ${size} by ${size} test matrix. Arrow keys move between its entries."
          @keydown=${this.press}
          @pointermove=${this.point}
          @pointerdown=${this.point}
          @pointerleave=${() => (this.held = false)}
        >
          <svg
            class="cells"
            viewBox="0 0 ${size} ${size}"
            aria-hidden="true"
            data-zero-block=${form.zeroBlock}
          >
            ${guard([form], () => picture(form, breaks))}
            <rect class="cursor" x=${column} y=${row} width="1" height="1" />
          </svg>
        </div>
      </div>
      <div class="beside">
        ${this.choice} ${this.entryView()}
        <div class="controls">
          <p class="note">Point at an entry; a click holds it.</p>
          <p class="actions">
            ${copyButton("Copy entry", () => form.matrix[row][column])}
            ${copyButton("Copy matrix", () => assignment("M", form.matrix))}
          </p>
        </div>
        ${guard([form], () => legend(shadingOf(form.matrix)))}
      </div>`;
  }
}

define("peerstab-heat-map", HeatMap);
