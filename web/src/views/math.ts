// Typesetting in MathML. Brackets are drawn by CSS, since they would not stretch without a maths font.
import { html, mathml, nothing, type TemplateResult } from "lit";

import type { Decimal, Exact, ExactMatrix } from "../../../wasm/src/types/report.js";
import { estimate, rounded, type Term, terminating, termsOf } from "./numbers.js";

export interface Typeset {
  math: TemplateResult;
  /** False if anything was rounded to fit. */
  exact: boolean;
}

const minus = mathml`<mo form="prefix" lspace="0" rspace="0">−</mo>`;

export const withMinusSigns = (text: string) => text.replaceAll("-", "−");

export function decimalMath(value: Decimal): TemplateResult {
  const [digits, exponent] = withMinusSigns(value).toLowerCase().split("e");
  if (exponent === undefined || Number(exponent) === 0) return mathml`<mn>${digits}</mn>`;
  const power = mathml`<msup><mn>10</mn><mn>${exponent.replace(/^(?:\+|(−))?0*/, "$1")}</mn></msup>`;
  if (digits === "1") return power;
  return mathml`<mrow><mn>${digits}</mn><mo lspace="0.1em" rspace="0.1em">×</mo>${power}</mrow>`;
}

function termMath({ negative, numerator, denominator, radicand }: Term, index: number): TemplateResult {
  const sign = index > 0 ? mathml`<mo>${negative ? "−" : "+"}</mo>` : negative ? minus : nothing;
  const root = radicand === "1" ? nothing : mathml`<msqrt><mn>${radicand}</mn></msqrt>`;
  if (denominator !== "1") {
    return mathml`${sign}<mfrac><mn>${numerator}</mn><mn>${denominator}</mn></mfrac>${root}`;
  }
  return mathml`${sign}${numerator === "1" && root !== nothing ? nothing : mathml`<mn>${numerator}</mn>`}${root}`;
}

const fractionMath = (value: Exact) => mathml`<mrow>${termsOf(value).map(termMath)}</mrow>`;

/** Roughly how many digits wide the number is when set as fractions. */
function widthOf(value: Exact): number {
  const termWidth = ({ numerator, denominator, radicand }: Term) =>
    Math.max(numerator.length, denominator.length) + (radicand === "1" ? 0 : radicand.length + 4);
  return termsOf(value).reduce((width, term) => width + termWidth(term), 0);
}

/** One style for all the values: as decimals if they were evidently typed so, and rounded beyond `room` digits. */
function typesetter(values: Exact[], room: number): (value: Exact) => Typeset {
  const asDecimals =
    values.some((value) => /\/\d{5}/.test(value)) && values.every((value) => terminating(value));
  return (value) => {
    const decimal = asDecimals ? terminating(value) : undefined;
    if (decimal && decimal.length <= Math.max(room, 22)) return { math: decimalMath(decimal), exact: true };
    if (widthOf(value) <= room) return { math: fractionMath(value), exact: true };
    return { math: decimalMath(rounded(estimate(value), room < 16 ? 5 : 8)), exact: false };
  };
}

export const typesetNumber = (value: Exact, room = 32): Typeset => typesetter([value], room)(value);

export function typesetMatrix(rows: ExactMatrix): Typeset {
  const typeset = typesetter(rows.flat(), Math.max(9, 80 / (rows[0]?.length ?? 1)));
  const cells = rows.map((row) => row.map(typeset));
  const table = cells.map((row) => mathml`<mtr>${row.map(({ math }) => mathml`<mtd>${math}</mtd>`)}</mtr>`);
  return {
    math: mathml`<mrow class="bracketed"><mtable>${table}</mtable></mrow>`,
    exact: cells.flat().every(({ exact }) => exact),
  };
}

const greek: Record<string, string> = { alpha: "α", beta: "β", gamma: "γ", Gamma: "Γ" };
const accented: Record<string, string> = { Zhat: "Ẑ", What: "Ŵ", Ztilde: "Z̃", Wtilde: "W̃" };

/** A name of the input format as it is printed, such as Ẑ for "Zhat". */
export const symbolOf = (name: string): string =>
  [greek, accented].find((table) => Object.hasOwn(table, name))?.[name] ?? name;

export const nameMath = (name: string) => mathml`<mi>${symbolOf(name)}</mi>`;

export const relationMath = ({ math, exact }: Typeset) => mathml`<mo>${exact ? "=" : "≈"}</mo>${math}`;

export const decimalView = (value: Decimal | number) => html`<math>${decimalMath(String(value))}</math>`;

/** A long number is rounded and marked so; its tooltip holds the exact value. */
export function exactView(value: Exact, room?: number): TemplateResult {
  const { math, exact } = typesetNumber(value, room);
  if (exact) return html`<math>${math}</math>`;
  return html`<span title=${value}
    ><math><mo lspace="0" rspace="0.15em">≈</mo>${math}</math></span
  >`;
}

/** The test matrix. */
export const testMatrix = html`<span class="symbol">𝕄</span>`;
