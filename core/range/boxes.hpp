// Proves that a polynomial K(x, t) has no zero in a strip, by the signs of its Bernstein coefficients on
// boxes.
#pragma once

#include "family_polynomial.hpp"

namespace peerstab {

struct ClearStrip {
  /// K has no zero with 0 ≤ x ≤ ∞ and t from the start up to this value, which does not count.
  Rational end;
  /// The work ran out, so that no zero need be near.
  bool isStalled = false;
};

/// From `from` towards `to`, until a zero is within `resolution` or `to` is reached.
ClearStrip clearStrip(const InParameter& K, const Rational& from, const Rational& to,
                      const Rational& resolution);

}  // namespace peerstab
