// Roots of polynomials of low degree, found from the roots of a polynomial nearby.
#pragma once

#include "arithmetic.hpp"

namespace peerstab::designer {

struct SmallPolynomial {
  int degree = 0;
  /// From the constant term upwards.
  std::array<Complex, maxStages + 1> coefficients{};

  Complex operator()(Complex x) const;
};

/// Only the first `degree` entries count.
using SmallRoots = std::array<Complex, maxStages>;

/// Distinct points to start from when no roots nearby are known.
SmallRoots scatteredRoots();

/// Aberth's iteration. A guess that is close to a root keeps its place in the list.
SmallRoots refineRoots(const SmallPolynomial& p, SmallRoots guesses);

Complex newtonStep(const SmallPolynomial& p, Complex x);

/// (p(x) - p(y)) / (x - y), without the cancellation.
Complex dividedDifference(const SmallPolynomial& p, Complex x, Complex y);

}  // namespace peerstab::designer
