// Families with one parameter, each with the options of its range.
const family = (text, parameter, from, to) => ({ text, options: { parameter, from, to } });

export const families = {
  theta: family("G = [theta]\nB = [1]\nA = [1 - theta]", "theta", "-1", "2"),
  /** A-stable only within 1e-6 of 1/3. */
  island: family("w = 1/2 + 1/10^12 - (t - 1/3)^2\nG = [w]\nB = [1]\nA = [1 - w]", "t", "0", "1"),
  /** A-stable at 1/3 alone, and no method at 1. */
  point: family("w = 1/2 - (t - 1/3)^2/(t - 1)^2\nG = [w]\nB = [1]\nA = [1 - w]", "t", "0", "2"),
  /** A-stable from 1/3 to an irrational value. */
  sdirk: family(
    "A = [g, 0, 0; 1, g, 0; 0, 1, g]\nb = [g + 1/2, 1/3 - g^2, g^2 - g + 1/6]",
    "g",
    "1/100",
    "2",
  ),
  /** Zero-stable for -1 ≤ r < 1. */
  multistep: family("alpha = [r, -1 - r, 1]\nbeta = [0, 0, 1 - r]", "r", "-2", "2"),
  /** It takes long enough to tell of its progress. */
  paper: family("c = [-1, -2/5, 2/5, 1]\nG = g0*eye(4) + 2/5*diag(c)", "g0", "0", "3"),
};

export const flagsOf = (options) => Object.entries(options).flatMap(([name, value]) => [`--${name}`, value]);
