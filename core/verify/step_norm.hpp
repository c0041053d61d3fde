// The exact check that all products of B(σ) are bounded, for the ratios σ of an interval.
#pragma once

#include "../method/step_matrix.hpp"

namespace peerstab {

struct StepNorm {
  /// The seminorm √(xᵀPx), which every step shrinks.
  Matrix P;
  /// They divide the interval, from the first to the last.
  std::vector<Rational> breaks;
};

bool provesBounded(const StepNorm& norm, const StepMatrix& B);

}  // namespace peerstab
