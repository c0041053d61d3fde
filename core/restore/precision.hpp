// The sizes by which restoring measures a change. They may lie far outside the range of a double.
#pragma once

#include "../exact/number.hpp"

namespace peerstab::restoring {

struct Precision {
  /// No entry may move further.
  Rational tolerance;
  /// How far entries move by choice. It is less than the tolerance where one entry is much coarser than most.
  Rational reach;

  /// Gradients are known to this relative accuracy, since they belong to the rounded method.
  double gradientError() const;
};

/// log₂ |x|; minus infinity for zero.
double binaryLogarithm(const Rational& x);
double binaryLogarithm(const Integer& n);

/// x / unit in floating point.
double inUnits(const Number& x, const Rational& unit);

/// "by at most 1.2e-7".
std::string byAtMost(const Number& move);

}  // namespace peerstab::restoring
