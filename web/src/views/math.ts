// Typesetting in MathML. Without a maths font, brackets would not stretch and exponents would float high, so CSS
// draws the first and HTML sets the second.
import { html, mathml, nothing, type TemplateResult } from "lit";

import { estimate, rounded } from "#peerstab/report/estimate";
import { type Term, terminating, termsOf } from "#peerstab/report/numbers";
import type { Decimal, Exact, ExactMatrix } from "#peerstab/types/report";

export interface Typeset {
  math: TemplateResult;
  /** False if anything was rounded to fit. */
  exact: boolean;
}

export const minus = mathml`<mo form="prefix" lspace="0" rspace="0">−</mo>`;

export const withMinusSigns = (text: string) => text.replaceAll("-", "−");

/** These follow their base. */
export const raised = (script: unknown) => mathml`<mtext class="script"><sup>${script}</sup></mtext>`;
export const lowered = (script: unknown) => mathml`<mtext class="script"><sub>${script}</sub></mtext>`;

export function decimalMath(value: Decimal): TemplateResult {
  const [digits, exponent] = withMinusSigns(value).toLowerCase().split("e");
  if (exponent === undefined || Number(exponent) === 0) return mathml`<mn>${digits}</mn>`;
  const power = mathml`<mrow><mn>10</mn>${raised(exponent.replace(/^(?:\+|(−))?0*/, "$1"))}</mrow>`;
  if (digits === "1") return power;
  if (digits === "−1") return mathml`<mrow>${minus}${power}</mrow>`;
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

export const fractionMath = (value: Exact) => mathml`<mrow>${termsOf(value).map(termMath)}</mrow>`;

/** Roughly how many digits wide the number is when set as fractions. */
function widthOf(value: Exact): number {
  const termWidth = ({ numerator, denominator, radicand }: Term) =>
    Math.max(numerator.length, denominator.length) + (radicand === "1" ? 0 : radicand.length + 4);
  return termsOf(value).reduce((width, term) => width + termWidth(term), 0);
}

/** 0.000000014 as 1.4e-8: nobody counts zeros. */
const compact = (decimal: Decimal): Decimal =>
  decimal.replace(
    /^(-?)0\.(0{5,})(\d)(\d*)$/,
    (_, sign, zeros, lead, rest) => `${sign}${lead}${rest && "."}${rest}e-${zeros.length + 1}`,
  );

export interface TypesetNumber extends Typeset {
  /** Roughly, in digits. */
  width: number;
  /** What stands before the point of a decimal, or all of an integer. */
  whole?: string;
}

/**
 * One style for all the values: as decimals if they were evidently typed so, and rounded if one is longer
 * than `room` digits.
 */
export function typesetNumbers(values: Exact[], room: number): TypesetNumber[] {
  const decimal = (text: Decimal, exact: boolean) => ({
    math: decimalMath(text),
    exact,
    width: text.length + (text.includes("e") ? 1 : 0),
    whole: text.split(/[.e]/)[0],
  });
  if (values.some((value) => /\/\d{5}/.test(value))) {
    const decimals = values.map((value) => compact(terminating(value) ?? ""));
    if (decimals.every((text) => text && text.length <= Math.max(room, 23))) {
      return decimals.map((text) => decimal(text, true));
    }
  }
  const allFit = values.every((value) => widthOf(value) <= room);
  return values.map((value) =>
    allFit || /^-?\d{1,5}$/.test(value)
      ? {
          math: fractionMath(value),
          exact: true,
          width: 0.8 * widthOf(value) + 1.5,
          whole: /^-?\d+$/.exec(value)?.[0],
        }
      : decimal(rounded(estimate(value), room < 16 ? 5 : 8), false),
  );
}

export const typesetNumber = (value: Exact, room = 32): TypesetNumber => typesetNumbers([value], room)[0];

/** Unseen signs and digits, which put the decimal points of a column one below the other. */
function indents(wholes: string[]): string[] {
  const digits = (whole: string) => whole.replace("-", "").length;
  const [most, isSigned] = [Math.max(...wholes.map(digits)), wholes.some((whole) => whole.startsWith("-"))];
  return wholes.map(
    (whole) => (isSigned && !whole.startsWith("-") ? "−" : "") + "0".repeat(most - digits(whole)),
  );
}

/** Fractions are centred. */
export function typesetMatrix(rows: ExactMatrix): TypesetNumber {
  const columns = rows[0]?.length ?? 1;
  const entries = typesetNumbers(rows.flat(), Math.max(9, 80 / columns));
  const cells = rows.map((_, i) => entries.slice(i * columns, (i + 1) * columns));
  const isAligned = entries.every(({ whole }) => whole !== undefined);
  const columnIndents = (cells[0] ?? []).map((_, j) => indents(cells.map((row) => row[j].whole ?? "")));
  const cell = (math: TemplateResult, indent: string) =>
    isAligned
      ? mathml`<mtd class="aligned">${indent ? mathml`<mphantom><mn>${indent}</mn></mphantom>` : nothing}${math}</mtd>`
      : mathml`<mtd>${math}</mtd>`;
  const table = cells.map(
    (row, i) => mathml`<mtr>${row.map(({ math }, j) => cell(math, columnIndents[j][i]))}</mtr>`,
  );
  const columnWidths = (cells[0] ?? []).map((_, j) => 2 + Math.max(...cells.map((row) => row[j].width)));
  return {
    math: mathml`<mrow class="bracketed"><mtable>${table}</mtable></mrow>`,
    exact: entries.every(({ exact }) => exact),
    width: columnWidths.reduce((sum, width) => sum + width, 0),
  };
}

/**
 * `left` = `prefix`(a, b, …), which breaks into lines like text. A semicolon follows each count of entries in `breaks`.
 */
export function listEquation(
  left: TemplateResult,
  values: Exact[],
  { prefix = "", breaks = [] as number[] } = {},
) {
  const entries = typesetNumbers(values, values.length > 8 ? 12 : 20);
  const relation = entries.every(({ exact }) => exact) ? "=" : "≈";
  const after = (count: number) => (count === values.length ? ")" : breaks.includes(count) ? ";" : ",");
  // prettier-ignore
  return html`<span class="list"><span><math>${left}<mo>${relation}</mo></math>${prefix}(</span><span>${
    entries.map(({ math }, i) => html`<span><math>${math}</math>${after(i + 1)}</span> `)
  }</span></span>`;
}

const greek: Record<string, string> = { alpha: "α", beta: "β", gamma: "γ", Gamma: "Γ" };
const accented: Record<string, string> = { Zhat: "Ẑ", What: "Ŵ", Ztilde: "Z̃", Wtilde: "W̃" };

/** A name of the input format as it is printed, such as Ẑ for "Zhat". */
export const symbolOf = (name: string): string =>
  [greek, accented].find((table) => Object.hasOwn(table, name))?.[name] ?? name;

export function nameMath(name: string): TemplateResult {
  if (/^N\d+$/.test(name)) return mathml`<mi>N</mi>${lowered(name.slice(1))}`;
  const [, letter, accent] = /^([ZW])(hat|tilde)$/.exec(name) ?? [];
  if (!letter) return mathml`<mi>${symbolOf(name)}</mi>`;
  // Many text fonts hide a combining accent inside a capital.
  return mathml`<mover accent="true"><mi>${letter}</mi><mtext>${accent === "hat" ? "ˆ" : "˜"}</mtext></mover>`;
}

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

/** The test matrix on the subspace in which steps can lie. */
export const restrictedMatrix = html`<span class="formula"
  >${testMatrix}<sub><var>S</var></sub></span
>`;
