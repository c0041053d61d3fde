// Restoring: an exact method near rounded coefficients, with the properties that the rounding destroyed.
#pragma once

#include "../method/input.hpp"

namespace peerstab {

/// 1000 units in the last place of the coarsest rounded entry, at most 1e-6; nothing if none is rounded.
std::optional<Rational> defaultTolerance(const Input& input);

struct Restoration {
  Method method;
  /// What was done, in plain sentences.
  std::vector<std::string> steps;
};

/// A method that differs from the input, by at most the tolerance in any entry and in no zero entry; nothing
/// if there is nothing to restore. With `userTolerance`, short decimals and fractions may move too.
/// It is a proposal: the caller measures the distance and decides the result exactly.
std::optional<Restoration> restore(const Input& input, const std::optional<Rational>& userTolerance);

}  // namespace peerstab
