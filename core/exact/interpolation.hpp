#pragma once

#include <functional>

#include "polynomial.hpp"

namespace peerstab {

/// The polynomials of at most this degree that take the given lists of values at start, start + 1, and so on.
/// Lists that are too short end in zeros.
std::vector<Polynomial> interpolate(int start, int degree,
                                    const std::function<std::vector<Number>(int)>& valuesAt);

}  // namespace peerstab
