// Critical points along a ray: between two of them, either every M(z) has all its eigenvalues in the closed
// unit disc, or none has. docs/mathematics.md gives the argument.
#pragma once

#include "stability_polynomial.hpp"

namespace peerstab {

/// A real polynomial in t, not zero, whose positive roots include the critical points and the poles on the
/// ray z = t · direction.
Polynomial criticalPolynomial(const StabilityPolynomial& p, const Complex<Integer>& direction);

/// The same for the imaginary axis z = iy, as a polynomial in y², which halves the degree.
Polynomial criticalPolynomialOfAxis(const StabilityPolynomial& p);

}  // namespace peerstab
