#pragma once

#include "../stability/stability_polynomial.hpp"

namespace peerstab {

/// The limit of the spectral radius of M(z), from below and to five digits. The method must be A-stable.
Rational radiusAtInfinity(const StabilityPolynomial& p);

}  // namespace peerstab
