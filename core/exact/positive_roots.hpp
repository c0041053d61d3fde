#pragma once

#include "polynomial.hpp"

namespace peerstab {

/// An open interval of positive numbers; without an upper end it is unbounded.
struct Gap {
  Rational lower;
  std::optional<Rational> upper;
};

/// The positive roots of p ≠ 0 cut (0, ∞) into pieces. The result holds, in increasing order, one
/// non-empty gap inside each piece.
std::vector<Gap> gapsBetweenPositiveRoots(const Polynomial& p);

}  // namespace peerstab
