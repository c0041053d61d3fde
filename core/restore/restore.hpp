// Restoring: an exact method near rounded coefficients, with the properties that the rounding destroyed.
#pragma once

#include "../method/leeway.hpp"

namespace peerstab {

struct Restoration {
  Method method;
  /// What was done, in plain sentences.
  std::vector<std::string> steps;
};

/// A method that differs from the input, in no entry by more than its Leeway allows; nothing
/// if there is nothing to restore. With `userTolerance`, short decimals and fractions may move too.
/// It is a proposal: the caller measures the distance and decides the result exactly.
std::optional<Restoration> restore(const Input& input, const std::optional<Rational>& userTolerance);

}  // namespace peerstab
