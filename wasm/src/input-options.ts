// What is asked of a text: the check of one method, or a range with the check of one of its members.
import type { RangeOptions } from "./types/range.js";
import type { CheckOptions } from "./types/report.js";

/** With an interval, `fingerprint` is that of the family, and `value` picks the member to show. */
export interface InputOptions extends CheckOptions {
  from?: string;
  to?: string;
}

export const asksForRange = ({ from, to }: InputOptions) => from !== undefined || to !== undefined;

/** The engine names what is missing. */
export function rangeOptionsOf(options: InputOptions): RangeOptions {
  const { parameter = "", from = "", to = "", method, notation, roles, fingerprint, timeLimit } = options;
  return { parameter, from, to, method, notation, roles, fingerprint, timeLimit };
}

/** A range takes the digits as typed, so its members must too, or their verdicts could differ from it. */
export function memberOptionsOf(options: InputOptions, value: string): CheckOptions {
  const { from: _from, to: _to, fingerprint: _fingerprint, tolerance: _tolerance, ...shared } = options;
  return { ...shared, value, literal: true };
}
