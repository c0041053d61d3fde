// The rays along which a script tests the bounds of an angle. Floating point only proposes them.
import { decimalParts } from "../../report/numbers.js";
import type { Decimal, Exact } from "../../types/report.js";

/** Bounds are whole numbers of units, and a unit is 0.0001°. */
export const rightAngle = 900_000;

export function unitsOf(bound: Decimal): number {
  const { digits, exponent } = decimalParts(bound);
  const units = Number(`${digits}e${exponent + 4}`);
  if (!Number.isInteger(units) || units < 0 || units > rightAngle)
    throw new TypeError(`${JSON.stringify(bound)} is not a bound of an angle.`);
  return units;
}

export const degreesText = (units: number) => `${(units / 10_000).toFixed(4)} degrees`;

/** The fraction with the smallest terms between two numbers with 0 ≤ low < high. */
function simplestBetween(low: number, high: number): [numerator: number, denominator: number] {
  const whole = Math.floor(low);
  if (whole + 1 < high) return [whole + 1, 1];
  const [numerator, denominator] = simplestBetween(1 / (high - whole), 1 / (low - whole));
  return [whole * numerator + denominator, numerator];
}

function slopeBetween(fromUnits: number, toUnits: number): Exact {
  const tangent = (units: number) => Math.tan(((units / rightAngle) * Math.PI) / 2);
  return simplestBetween(tangent(fromUnits), tangent(toUnits)).join("/");
}

// The core's own rays lie at least 0.1 units inside the bounds, so its proofs carry over to rays nearer than that.
export const slopeAbove = (units: number) => slopeBetween(units + 0.01, units + 0.09);
export const slopeBelow = (units: number) => (units === 0 ? "0" : slopeBetween(units - 0.09, units - 0.01));
