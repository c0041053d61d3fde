// Simple numbers behind rounded decimals.
//
// About q² fractions in a unit interval are as simple as p/q, so a random number lies within e of one with
// the chance q²e. For (a + b√d)/q the count is q²(2|b| + 1).
#pragma once

#include <optional>

#include "../exact/number.hpp"

namespace peerstab::restoring {

struct Guess {
  Number value;
  /// The guess needs at most half of the digits that it explains. Any other guess is only plausible: its
  /// chance is below 3 in 1000.
  bool convincing = false;
};

/// A decimal, one unit in its last place, and how far a guess may lie from it.
struct Decimal {
  Number value;
  Rational unit;
  Rational radius;
};

std::optional<Guess> guessFraction(const Decimal& x);

/// A number (a + b√radicand)/q with b ≠ 0. The radicand is square-free and below 256.
std::optional<Guess> guessSurd(const Decimal& x, int radicand);

}  // namespace peerstab::restoring
