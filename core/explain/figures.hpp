// The figures by which peer methods are compared. They are estimates for display, and prove nothing.
#pragma once

#include "../method/method.hpp"

namespace peerstab {

struct Figures {
  /// The largest modulus of the eigenvalues of B other than 1; nothing unless 1 is one of them.
  std::optional<Rational> damping;
  /// d, one more than the order; nothing below order 1, or unless 1 is a simple eigenvalue of B.
  std::optional<int> degree;
  /// |C| in λ(z) = exp(z) + C·z^d + .., for the eigenvalue λ of M(z) through 1.
  std::optional<Rational> errorConstant;
  /// The largest modulus of a stage's residual in the order condition of degree d, over d!.
  std::optional<Rational> stageError;
  /// The largest modulus of an entry of G, B and A.
  Rational largestCoefficient;
  /// The smallest distance between two nodes.
  std::optional<Rational> nodeGap;
};

/// `order` is that of the stages, or without nodes one that λ(z) is known to have. It may hold only within
/// the digits given, so that a defect from rounding is not taken for the error. To know that it is
/// exact only saves time.
Figures estimateFigures(const Method& method, int order, bool isExactOrder);

}  // namespace peerstab
