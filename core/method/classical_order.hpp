// The classical order of Runge-Kutta and multistep methods.
#pragma once

#include "input.hpp"

namespace peerstab {

/// The largest p ≤ most such that no condition up to order p is missed by more than `slack`; nothing for
/// other families.
std::optional<int> classicalOrder(Family family, const Method& method, int most, const Rational& slack = 0);

/// The same for rounded coefficients, in double precision. The tolerance is relative to the terms of a
/// condition, and at least 1e-13.
std::optional<int> classicalOrderWithin(Family family, const Method& method, int most, double tolerance);

}  // namespace peerstab
