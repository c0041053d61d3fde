// The exact test along a ray: one Schur-Cohn test between each two critical points.
#pragma once

#include "../exact/positive_roots.hpp"
#include "stability_polynomial.hpp"

namespace peerstab {

/// A stretch of the imaginary axis on which M(iy) has an eigenvalue outside the closed unit disc.
struct UnstableStretch {
  /// A point of it.
  Rational y;
  /// An interval that holds all of it.
  Gap bracket;
};

/// The unstable stretches with y > 0.
std::vector<UnstableStretch> unstableStretchesOfAxis(const StabilityPolynomial& p);

/// Whether the eigenvalues lie in the closed unit disc wherever M(t · direction) exists, for t > 0.
bool isStableAlongRay(const StabilityPolynomial& p, const Complex<Integer>& direction);

}  // namespace peerstab
