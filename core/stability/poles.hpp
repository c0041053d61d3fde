// The poles of a method: the zeros of q(z) = det(I - zG), where M(z) does not exist.
#pragma once

#include "stability_polynomial.hpp"

namespace peerstab {

struct Disc {
  Complex<Rational> centre;
  Rational radius;
};

/// Whether deg q · |q| ≤ radius · |q'| at the centre. Since q'/q = Σ 1/(z - root), a root is then in the
/// disc.
bool holdsARoot(const Disc& disc, const Polynomial& q);

/// A disc about this centre, with a power of ten as its radius, that passes holdsARoot; nothing if q' = 0
/// there.
std::optional<Disc> discAround(const Complex<Rational>& centre, const Polynomial& q);

/// Whether a pole has a negative real part.
bool hasLeftPole(const StabilityPolynomial& p);

/// A real polynomial whose real roots are the t for which q(t · direction) = 0.
Polynomial rootsOnRay(const Polynomial& q, const Complex<Integer>& direction);

/// A real polynomial whose real roots are the t for which t · direction is a pole.
Polynomial polesOnRay(const StabilityPolynomial& p, const Complex<Integer>& direction);

}  // namespace peerstab
