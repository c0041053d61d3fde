// Methods that the search's tests share.
#pragma once

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/linear.hpp"

namespace peerstab::testing {

/// Nodes 1 - (s-i)h, and G = γI + h·(ones below the diagonal).
inline Method equidistantMethod(Index s, const Number& h, const Number& gamma) {
  Vector c(s);
  Matrix G = identity(s) * gamma;
  for (Index i = 0; i < s; ++i) {
    c(i) = 1 - h * (s - 1 - i);
    G.row(i).head(i).setConstant(h);
  }
  return methodFromNodes(c, G);
}

inline Method radauInTwoStages() {
  return methodOf(matrixOf("5/12, -1/12; 3/4, 1/4"), matrixOf("0, 1; 0, 1"));
}

/// Two methods side by side, in a basis that hides it.
inline Method disguisedSum(const Method& first, const Method& second) {
  const Index s = first.stages() + second.stages();
  const Matrix T = Random(3).positiveDefinite(s);
  const auto sum = [&](const Matrix& X, const Matrix& Y) -> Matrix {
    Matrix both = zeros(s, s);
    both.topLeftCorner(X.rows(), X.rows()) = X;
    both.bottomRightCorner(Y.rows(), Y.rows()) = Y;
    return inverse(T) * both * T;
  };
  return {std::nullopt, sum(first.G, second.G), sum(first.B, second.B), sum(first.A, second.A)};
}

}  // namespace peerstab::testing
