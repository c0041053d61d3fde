// The excess of the spectral radius over 1 at one point, by exact tests: slower than finding the
// eigenvalues, but not misled by multiple ones.
#pragma once

#include <functional>

#include "../stability/stability_polynomial.hpp"

namespace peerstab {

/// A number with few binary digits that is at most x > 0, and within 0.05% of it.
Rational withFewDigits(const Rational& x);

/// Whether a root of p.re + i·p.im has a modulus above the radius.
bool hasRootBeyond(const Complex<Polynomial>& p, const Rational& radius);

/// Whether the estimate is positive and within 1% of the excess at z. False at a pole.
bool confirmsExcess(const StabilityPolynomial& p, const Complex<Rational>& z, const Rational& estimate);

/// To five digits, from below: the positive number below which `isBelow` holds, and above which it does not.
Rational supremumOf(const std::function<bool(const Rational&)>& isBelow);

/// The excess at z to five digits, from below; 0 if it is not positive, and at a pole.
Rational bisectedExcess(const StabilityPolynomial& p, const Complex<Rational>& z);

}  // namespace peerstab
