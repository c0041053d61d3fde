// Methods whose stability is known without the decision.
#pragma once

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/linear.hpp"

namespace peerstab::testing {

/// The method Σ_j (α_j - z β_j) λ^j = 0, oldest step first.
inline Method multistep(const std::vector<Number>& alpha, const std::vector<Number>& beta) {
  const Index k = std::ssize(alpha) - 1;
  Method method{std::nullopt, zeros(k, k), zeros(k, k), zeros(k, k)};
  method.G(0, 0) = beta[k] / alpha[k];
  for (Index j = 0; j < k; ++j) {
    method.B(0, j) = -alpha[k - 1 - j] / alpha[k];
    method.A(0, j) = beta[k - 1 - j] / alpha[k];
    if (j > 0) method.B(j, j - 1) = 1;
  }
  return method;
}

inline Method rungeKutta(const Matrix& A, const Vector& b) {
  const Index s = b.size();
  Method method{std::nullopt, zeros(s + 1, s + 1), zeros(s + 1, s + 1), zeros(s + 1, s + 1)};
  method.G.topLeftCorner(s, s) = A;
  method.G.row(s).head(s) = b.transpose();
  method.B.col(s).setOnes();
  return method;
}

/// Two methods side by side: A-stable exactly when both are.
inline Method directSum(const Method& first, const Method& second) {
  const Index s = first.stages() + second.stages();
  Method sum{std::nullopt, zeros(s, s), zeros(s, s), zeros(s, s)};
  for (const auto coefficient : {&Method::G, &Method::B, &Method::A}) {
    (sum.*coefficient).topLeftCorner(first.stages(), first.stages()) = first.*coefficient;
    (sum.*coefficient).bottomRightCorner(second.stages(), second.stages()) = second.*coefficient;
  }
  return sum;
}

inline Method randomlySimilar(const Method& method, Random& random) {
  const Matrix T = random.positiveDefinite(method.stages());
  const Matrix back = inverse(T);
  return {std::nullopt, back * method.G * T, back * method.B * T, back * method.A * T};
}

}  // namespace peerstab::testing
