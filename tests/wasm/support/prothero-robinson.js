// A peer method at work on y' = λ(y - exp t) + exp t, y = exp t, in fixed-point numbers of 256 bits.
// It takes nothing from peerstab but the coefficients.
const bits = 256n;
const one = 1n << bits;

const times = (x, y) => (x * y) >> bits;
const over = (x, y) => (x << bits) / y;
const dot = (row, values) => values.reduce((sum, value, j) => sum + times(row[j], value), 0n);

function fromFraction(text) {
  const [numerator, denominator = "1"] = text.split("/");
  return over(BigInt(numerator), BigInt(denominator));
}

function exp(x) {
  let sum = 0n;
  for (let term = one, n = 1n; term !== 0n; term = (term * x) / (one * n++)) sum += term;
  return sum;
}

/** The largest error of a stage at t = 1, from exact starting values. G is lower triangular, and A = 0. */
function errorAtOne(method, lambda, steps) {
  const h = one / BigInt(steps);
  const [G, B] = [method.G, method.B].map((rows) => rows.map((row) => row.map(fromFraction)));
  const growth = exp(h);
  let exact = method.c.map((node) => exp(times(fromFraction(node), h)));
  let stages = exact;
  for (let step = 0; step < steps; step++) {
    exact = exact.map((value) => times(value, growth));
    const previous = stages;
    const slopes = [];
    stages = exact.map((value, i) => {
      const forcing = (1n - lambda) * value;
      const known = dot(B[i], previous) + times(h, dot(G[i], [...slopes, forcing]));
      const stage = over(known, one - lambda * times(h, G[i][i]));
      slopes.push(lambda * stage + forcing);
      return stage;
    });
  }
  return Math.max(...stages.map((stage, i) => Math.abs(Number(stage - exact[i]) / Number(one))));
}

/** By how many powers of two the error falls from 4096 to 8192 steps. `lambda` is a BigInt. */
export function observedOrder(method, lambda) {
  return Math.log2(errorAtOne(method, lambda, 4096) / errorAtOne(method, lambda, 8192));
}
