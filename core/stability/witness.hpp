// Proofs that a method is not A-stable, each of which can be checked on its own.
#pragma once

#include "stability_polynomial.hpp"

namespace peerstab {

struct Witness {
  enum class Kind {
    /// At z = re + i·im with re < 0, M(z) does not exist or has spectral radius at least 1.
    Point,
    /// The disc of this radius about z lies in the open left half-plane and holds a zero of
    /// q(z) = det(I - zG), because deg q · |q(z)| ≤ radius · |q'(z)|.
    Pole
  };
  Kind kind = Kind::Point;
  Rational re;
  Rational im;
  Rational radius;
};

/// The exact check. Every witness passes it before it is used.
bool holds(const Witness& witness, const StabilityPolynomial& p);

}  // namespace peerstab
