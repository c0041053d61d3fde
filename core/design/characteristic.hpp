#pragma once

#include "candidate.hpp"
#include "small_roots.hpp"

namespace peerstab::designer {

/// p(μ, z) = det(I - μB - zG) for a method of order s-1. It vanishes where 1/μ is an eigenvalue of M(z).
class Characteristic {
 public:
  /// Up to this angle, defect() is exact to rounding.
  static constexpr double defectRange = 0.4;

  explicit Characteristic(const Candidate& candidate);

  /// p(μ, ·).
  SmallPolynomial at(Complex mu) const;

  /// det(λI - B) / (λ - 1).
  SmallPolynomial parasitic() const;

  /// p(exp(-iθ), iθ). It is of the size θ^s, far below the rounding error of a direct evaluation.
  Complex defect(double angle) const;

  /// C in λ(z) = exp(z) + C·z^s + ..
  double errorConstant() const;

 private:
  static constexpr int defectTerms = 24;

  int stages_;
  /// The coefficient of z^k μ^j, at [k][j].
  std::array<std::array<double, maxStages + 1>, maxStages + 1> coefficients_{};
  /// The Taylor coefficients of p(exp(-z), z) from z^s on; the order conditions cancel those before.
  std::array<double, defectTerms> defect_{};
};

}  // namespace peerstab::designer
