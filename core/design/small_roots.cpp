#include "small_roots.hpp"

namespace peerstab::designer {
namespace {

/// p(x) / p'(x).
Complex newtonCorrection(const SmallPolynomial& p, Complex x) {
  Complex value = p.coefficients[p.degree];
  Complex slope;
  for (int k = p.degree - 1; k >= 0; --k) {
    slope = slope * x + value;
    value = value * x + p.coefficients[k];
  }
  return value / slope;
}

}  // namespace

Complex SmallPolynomial::operator()(Complex x) const {
  Complex value;
  for (int k = degree; k >= 0; --k) value = value * x + coefficients[k];
  return value;
}

SmallRoots scatteredRoots() {
  SmallRoots roots;
  roots[0] = {0.4, 0.9};
  for (int i = 1; i < maxStages; ++i) roots[i] = roots[i - 1] * roots[0];
  return roots;
}

SmallRoots refineRoots(const SmallPolynomial& p, SmallRoots guesses) {
  // Convergence is cubic, so a root whose last step was below 1e-6 is exact to rounding.
  constexpr double settledStep = 1e-6;
  constexpr int maxSweeps = 60;
  std::array<bool, maxStages> settled{};
  for (int sweep = 0, open = p.degree; sweep < maxSweeps && open > 0; ++sweep) {
    for (int i = 0; i < p.degree; ++i) {
      if (settled[i]) continue;
      Complex repulsion;
      for (int j = 0; j < p.degree; ++j) {
        if (j != i) repulsion = repulsion + Complex{1, 0} / (guesses[i] - guesses[j]);
      }
      const Complex correction = newtonCorrection(p, guesses[i]);
      const Complex step = correction / (Complex{1, 0} - correction * repulsion);
      guesses[i] = guesses[i] - step;
      if (squaredModulus(step) < settledStep * settledStep) {
        settled[i] = true;
        --open;
      } else if (sweep % 4 == 3) {
        // Real guesses for a real polynomial would never leave the real axis.
        guesses[i].im += modulus(step) / 4;
      }
    }
  }
  return guesses;
}

Complex newtonStep(const SmallPolynomial& p, Complex x) { return x - newtonCorrection(p, x); }

Complex dividedDifference(const SmallPolynomial& p, Complex x, Complex y) {
  Complex atY;
  Complex quotient;
  for (int k = p.degree; k > 0; --k) {
    atY = atY * y + p.coefficients[k];
    quotient = quotient * x + atY;
  }
  return quotient;
}

}  // namespace peerstab::designer
