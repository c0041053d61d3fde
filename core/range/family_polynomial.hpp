// The stability polynomial of a whole family, and the polynomials that follow from it.
#pragma once

#include "../method/parametric.hpp"

namespace peerstab {

/// The coefficients of the powers of one variable, as polynomials in the parameter t.
using InParameter = std::vector<Polynomial>;

Polynomial specialised(const InParameter& f, const Number& t);

/// p(λ, z, t) with integer coefficients. Wherever the method is defined, it is a multiple, other than zero,
/// of its StabilityPolynomial times a power of λ.
class FamilyPolynomial {
 public:
  explicit FamilyPolynomial(const ParametricMethod& family);

  /// In λ, at a whole number z.
  InParameter at(int z) const;

  /// In w = (1 - z)/(1 + z): its roots outside the unit circle are the poles in the left half-plane.
  InParameter poles() const;

  /// K in x = y², with K(0) not identically zero. On a connected set of (x, t) with x > 0 and K ≠ 0, either
  /// every M(iy) has an eigenvalue outside the closed unit disc, or none has.
  InParameter criticalCurve() const;

 private:
  /// By the powers of λ, and then of z.
  std::vector<InParameter> coefficients_;
  int degreeInT_ = 0;
};

}  // namespace peerstab
