// A peer method at work on a stiff nonlinear problem with variable steps, in plain doubles. It takes nothing
// from peerstab but c and G: each step solves its own interpolation conditions for B.
const stiffness = 1e6;

/** u is pulled hard towards v², and v gently towards sin t. */
const solution = (t) => [Math.sin(t) ** 2, Math.sin(t)];
const slope = (t, [u, v]) => [
  -stiffness * (u - v * v) + Math.sin(2 * t),
  u - v * v - (v - Math.sin(t)) + Math.cos(t),
];
const jacobian = ([, v]) => [
  [-stiffness, 2 * stiffness * v],
  [1, -2 * v - 1],
];

const sum = (terms) => terms.reduce((x, y) => x + y, 0);
function toDouble(text) {
  const [top, bottom = 1] = text.split("/");
  return top / bottom;
}

/** Gaussian elimination with pivoting. */
function solve(matrix, right) {
  const rows = matrix.map((row, i) => [...row, right[i]]);
  rows.forEach((_, k) => {
    const pivot = rows.reduce((p, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[p][k]) ? i : p), k);
    [rows[k], rows[pivot]] = [rows[pivot], rows[k]];
    for (const row of rows.filter((other) => other !== rows[k])) {
      const factor = row[k] / rows[k][k];
      rows[k].forEach((entry, j) => (row[j] -= factor * entry));
    }
  });
  return rows.map((row, k) => row.at(-1) / row[k]);
}

/** The B that makes a step exact for 1, t, .., t^(s-1). In its units, the old stages lie at (c - 1) / ratio. */
function matrixB(c, G, ratio) {
  const powers = c.map((_, k) => c.map((node) => ((node - 1) / ratio) ** k));
  const wanted = (i, k) => (k === 0 ? 1 : c[i] ** k - k * sum(G[i].map((g, j) => g * c[j] ** (k - 1))));
  return c.map((_, i) =>
    solve(
      powers,
      c.map((_, k) => wanted(i, k)),
    ),
  );
}

/** y - factor · f(t, y) = known, by Newton's method. */
function solveStage(t, factor, known) {
  let y = known;
  for (let iteration = 0; iteration < 6; iteration++) {
    const matrix = jacobian(y).map((row, i) => row.map((entry, j) => Number(i === j) - factor * entry));
    const defect = slope(t, y).map((f, i) => known[i] + factor * f - y[i]);
    y = solve(matrix, defect).map((change, i) => y[i] + change);
  }
  return y;
}

/** The largest error of any stage, from exact values in the first step. G is lower triangular, and A = 0. */
export function largestError(method, steps) {
  const [c, G] = [method.c.map(toDouble), method.G.map((row) => row.map(toDouble))];
  let start = 1;
  let stages = c.map((node) => solution(start + node * steps[0]));
  let largest = 0;
  for (let m = 1; m < steps.length; m++) {
    const [h, previous, increments] = [steps[m], stages, []];
    const B = matrixB(c, G, h / steps[m - 1]);
    start += steps[m - 1];
    stages = c.map((node, i) => {
      // Differences, so that the rounding errors of B meet small numbers.
      const known = previous[0].map(
        (base, k) =>
          base +
          sum(previous.map((y, j) => B[i][j] * (y[k] - base))) +
          sum(increments.map((increment, j) => G[i][j] * increment[k])),
      );
      const y = solveStage(start + node * h, h * G[i][i], known);
      increments.push(y.map((value, k) => (value - known[k]) / G[i][i]));
      largest = Math.max(largest, ...solution(start + node * h).map((exact, k) => Math.abs(y[k] - exact)));
      return y;
    });
  }
  return Number.isNaN(largest) ? Infinity : largest;
}

/** Steps of this mean size. Each is `ratio` times larger or smaller than the last, or anything between. */
export function roughGrid(ratio, meanStep, length) {
  let state = 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  let level = 0;
  const sizes = Array.from({ length: Math.round(length / meanStep) }, () => {
    const change = Math.max(-1, Math.min(1, 4 * random() - 2));
    level += Math.abs(level + change) > 1 ? -change : change;
    return ratio ** level;
  });
  const scale = length / sum(sizes);
  return sizes.map((size) => scale * size);
}

/** Steps that grow by `ratio` from `first` to about `last`. */
export const growingGrid = (ratio, first, last) =>
  Array.from({ length: Math.ceil(Math.log(last / first) / Math.log(ratio)) }, (_, m) => first * ratio ** m);
