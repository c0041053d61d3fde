// The equations that rounding destroys. The order conditions are linear in G, B and A. All others are linear
// in the coefficients of p(λ, z), and so in any one row of G, B and A.
#pragma once

#include "../numeric/least_change.hpp"
#include "sensitivity.hpp"

namespace peerstab::restoring {

/// The equations that a restored method is to satisfy exactly.
struct Aims {
  /// The order conditions hold up to this degree; 0 is B1 = 1, which needs no nodes.
  int order = -1;
  /// p(exp z, z) vanishes up to this power of z, so an eigenvalue of M(z) follows exp z. At least `order`.
  int principalOrder = -1;
  /// p has at most this degree in z. Nothing leaves p alone altogether.
  std::optional<int> degreeInZ;
  /// At that degree only λ^s is left, so every eigenvalue tends to 0 at infinity.
  bool damping = false;

  friend bool operator==(const Aims&, const Aims&) = default;
};

/// The order conditions below a degree, for Chebyshev polynomials: powers would be too ill-conditioned.
class OrderConditions {
 public:
  OrderConditions(const Method& method, int count);

  /// A row for each stage and a column for each degree.
  const Matrix& residuals() const { return residuals_; }

  /// The change of residuals() when an unknown of G, B and A grows by 1.
  Matrix change(const Unknown& unknown) const;

  /// The conditions of one degree, normalised, for steps in multiples of `unit`.
  std::vector<Affine> linearised(int degree, const std::vector<Unknown>& unknowns,
                                 const Rational& unit) const;

 private:
  /// What multiplies G, B and A in the conditions, one below the other.
  Matrix factors_;
  Matrix residuals_;
  /// For each degree, the derivatives of the residuals by the nodes.
  std::vector<Eigen::MatrixXd> byNodes_;
};

/// Σ weight · (coefficient of λ^j z^k in p) = 0.
struct Term {
  Index j = 0;
  Index k = 0;
  Number weight;
};
using Equation = std::vector<Term>;

/// Equations that make sense only together.
using Property = std::vector<Equation>;

Number residualOf(const Equation& equation, const Matrix& table);

bool holdExactly(const std::vector<Property>& properties, const Matrix& table);

/// What the aims ask of p beyond the order conditions.
std::vector<Property> propertiesOf(const Aims& aims, Index stages);

/// A method's conditions for given aims, and their derivatives.
class Linearisation {
 public:
  Linearisation(const Method& method, const std::vector<Unknown>& unknowns, const Aims& aims);

  const OrderConditions& order() const { return order_; }
  /// Empty if the aims leave p alone.
  const Matrix& table() const { return table_; }
  const Sensitivity& sensitivity();

  /// All conditions hold exactly.
  bool isExact() const;

  /// Normalised, for steps in multiples of `unit`.
  std::vector<Affine> linearised(const Property& property, const Rational& unit);
  std::vector<Affine> linearised(const Rational& unit);

 private:
  Method method_;
  const std::vector<Unknown>& unknowns_;
  Aims aims_;
  OrderConditions order_;
  Matrix table_;
  std::optional<Sensitivity> sensitivity_;
};

/// Gathers the equations that hold within the tolerance, the most important first.
class AimFinder {
 public:
  /// Looks at the order conditions up to degree `largestOrder`.
  AimFinder(const Ansatz& ansatz, const Precision& precision, int largestOrder);

  const Aims& aims() const { return aims_; }

  /// Goes on to the properties of p, with the powers of z in p(exp z, z) up to `largestPower`. True if one
  /// was added that the ansatz does not guarantee.
  bool addProperties(int largestPower);

 private:
  const Ansatz& ansatz_;
  const Precision& precision_;
  LeastChange change_;
  Aims aims_;
};

}  // namespace peerstab::restoring
