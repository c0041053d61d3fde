// The A(α) angle: the largest α such that the method is stable wherever |arg(-z)| < α.
#pragma once

#include "../stability/stability_polynomial.hpp"

namespace peerstab {

/// A proven interval for the angle, in ten-thousandths of a degree.
struct AngleBounds {
  static constexpr int perDegree = 10000;
  static constexpr int right = 90 * perDegree;
  int lower = 0;
  int upper = 0;
  /// A point within the upper bound at which M(z) is unstable, if that bound rests on one.
  std::optional<Complex<Rational>> point = {};
};

/// For a method that is not A-stable. The interval is at most 0.0002° wide.
AngleBounds stabilityAngle(const StabilityPolynomial& p);

}  // namespace peerstab
