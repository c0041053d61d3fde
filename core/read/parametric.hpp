// Reading a text in which one name stays open.
#pragma once

#include "../method/parametric.hpp"
#include "read.hpp"

namespace peerstab {

struct ParametricInput {
  /// The method at a value of no significance. Its coefficients have their `functions`.
  Input member;
  ParametricMethod family;
};

/// As readInput, with `name` for a free parameter. Throws InputError unless the coefficients are rational
/// functions of it, and some are not constant.
ParametricInput readParametric(std::string_view text, ReadOptions options, const std::string& name);

}  // namespace peerstab
