#pragma once

#include "../exact/modular.hpp"
#include "stability_polynomial.hpp"

namespace peerstab {

/// The polynomial in λ that p is paired with in a subresultant.
enum class Partner {
  /// λ^n p(1/λ, conj z). It shares with p every root on the unit circle.
  Reflection,
  /// ∂p/∂λ. It shares with p every multiple root.
  Derivative
};

/// The subresultants of p(·, z) and a partner as polynomials along a ray, by interpolation modulo primes.
class Subresultants {
 public:
  Subresultants(const StabilityPolynomial& p, Complex<Integer> direction);

  /// The resultant with the reflection on the imaginary axis. It is even in z, and z² = -y².
  Polynomial resultantInSquares() const;

  /// The j-th principal subresultant coefficient at z = t · direction, for real t.
  Complex<Polynomial> coefficient(Partner partner, int j) const;

 private:
  struct Direction {
    Residue value;
    Residue conjugate;
  };

  Residues interpolated(const PrimeField& field, const Residues& inputs, Direction direction, Partner partner,
                        size_t j, bool even) const;

  long n_;
  size_t width_;
  Complex<Integer> direction_;
  std::vector<Number> inputs_;
  long rowBits_ = 0;
};

/// Its real roots are where p and its partner share more roots than they do everywhere else.
Polynomial jumpsOfCommonFactor(const Subresultants& subresultants, Partner partner, int first, int last);

}  // namespace peerstab
