// The values at which the slider stops. Each stretch has some, however narrow it is.
import { compare, parseRational, type Rational, rational, rationalText } from "#peerstab/report/rational";
import { isPoint, type Stretch } from "#peerstab/report/stretches";
import type { RationalText } from "#peerstab/types/range";

/** The least numbers of round values: in the whole interval, and inside a stretch with a verdict. */
const least = { interval: 50n, stretch: 3n };

const floor = ([above, below]: Rational) => (above - (((above % below) + below) % below)) / below;

/** The steps 1, 2, 5, 10, 20, .. have the levels 0, 1, 2, 3, 4, .., and 0.5 has -1. */
function stepOf(level: number): Rational {
  const exponent = Math.floor(level / 3);
  const digit = [1n, 2n, 5n][level - 3 * exponent];
  const power = 10n ** BigInt(Math.abs(exponent));
  return exponent < 0 ? [digit, power] : [digit * power, 1n];
}

/** The multiples of the largest step, up to that of `level`, of which `count` lie strictly inside. */
function roundValues(from: RationalText, to: RationalText, count: bigint, level: number) {
  const [[a, b], [c, d]] = [rational(from), rational(to)];
  const lengthInDigits = String(c * b - a * d).length - String(b * d).length;
  for (level = Math.min(level, 3 * (lengthInDigits + 2)); ; level--) {
    const [above, below] = stepOf(level);
    const first = floor([a * below, b * above]) + 1n;
    const found = -floor([-c * below, d * above]) - first;
    if (found < count) continue;
    const value = (_: unknown, k: number) => rationalText([(first + BigInt(k)) * above, below]);
    return { level, values: Array.from({ length: Number(found) }, value) };
  }
}

/** For each stretch, its stops in ascending order. */
export function stopsOf(stretches: Stretch[]): RationalText[][] {
  const { level } = roundValues(
    stretches[0].from,
    stretches[stretches.length - 1].to,
    least.interval,
    Infinity,
  );
  return stretches.map((stretch) => {
    const { from, to, includesFrom, includesTo, verdict } = stretch;
    if (isPoint(stretch)) return [from];
    const inside = roundValues(from, to, verdict === "undecided" ? 1n : least.stretch, level).values;
    return [...(includesFrom ? [from] : []), ...inside, ...(includesTo ? [to] : [])];
  });
}

function holds({ from, to, includesFrom, includesTo }: Stretch, value: Rational): boolean {
  const [start, end] = [compare(rational(from), value), compare(value, rational(to))];
  return (start < 0 || (start === 0 && includesFrom)) && (end < 0 || (end === 0 && includesTo));
}

/** The stretch of a value and a stop next to it in that stretch, counted over all. Nothing if it lies in none. */
export function locate(text: string, stretches: Stretch[], stops: RationalText[][]) {
  const value = parseRational(text);
  const index = value ? stretches.findIndex((stretch) => holds(stretch, value)) : -1;
  if (!value || index < 0) return undefined;
  const passed = stops[index].filter((stop) => compare(rational(stop), value) <= 0).length;
  return { stretch: stretches[index], stop: stops.slice(0, index).flat().length + Math.max(0, passed - 1) };
}
