// How far a restored method lies from the one typed: half the proof of "A-stable within rounding".
#pragma once

#include "../method/method.hpp"

namespace peerstab {

/// The least two-digit bound on the change of an entry of G, B or A; nothing if a zero or the size changed.
std::optional<Rational> distanceBetween(const Method& typed, const Method& restored);

/// An upper bound on x ≥ 0 with two digits, as distances have. For a rational x it is the least.
Rational roundedUpLikeDistance(const Number& x);

}  // namespace peerstab
