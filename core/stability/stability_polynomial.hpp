// The polynomial p(λ, z) = det(λ(I - zG) - B - zA). Where M(z) exists, its roots λ are the eigenvalues.
#pragma once

#include "../exact/complex.hpp"
#include "../exact/unit_disc.hpp"
#include "../method/method.hpp"

namespace peerstab {

/// p(λ, z) up to a constant factor and a power of λ: eigenvalues that are zero for all z are left out.
/// Its coefficients are integers.
class StabilityPolynomial {
 public:
  explicit StabilityPolynomial(const Method& method);

  /// Any polynomial in two variables with integer coefficients, from λ^0 upwards. The last may be zero.
  explicit StabilityPolynomial(std::vector<Polynomial> coefficients);

  /// The degree in λ.
  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  int degreeInZ() const { return degreeInZ_; }

  /// The coefficient of λ^k, a polynomial in z.
  const Polynomial& operator[](int k) const { return coefficients_[k]; }

  /// A multiple of det(I - zG).
  const Polynomial& leading() const { return coefficients_.back(); }

  /// A positive multiple of p(·, z), with integer coefficients.
  Complex<Polynomial> at(const Complex<Rational>& z) const;

  /// Where the eigenvalues of M(z) lie; nothing if M(z) does not exist.
  std::optional<RootLocation> locateEigenvalues(const Complex<Rational>& z) const;

  /// The same with every eigenvalue divided by the positive radius.
  StabilityPolynomial withEigenvaluesOver(const Rational& radius) const;

  /// The same without the factor in z that all coefficients share: the poles that no eigenvalue has.
  StabilityPolynomial withoutCommonFactor() const;

 private:
  std::vector<Polynomial> coefficients_;
  int degreeInZ_ = 0;
};

/// q(z), exactly.
Complex<Number> valueAt(const Polynomial& q, const Complex<Rational>& z);

}  // namespace peerstab
