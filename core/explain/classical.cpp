#include "classical.hpp"

namespace peerstab {

std::optional<StabilityFunction> stabilityFunctionOf(const StabilityPolynomial& p) {
  if (p.degree() != 1) return std::nullopt;
  const StabilityPolynomial reduced = p.withoutCommonFactor();
  const Number scale = reduced[1][0].inverse();
  return StabilityFunction{-scale * reduced[0], scale * reduced[1]};
}

Polynomial boundaryPolynomialOfMultistep(const Method& method) {
  const Index k = method.stages();
  // Counted back from the newest step.
  const auto alpha = [&](Index j) { return j == 0 ? Number(1) : -method.B(0, j - 1); };
  const auto beta = [&](Index j) { return j == 0 ? method.G(0, 0) : method.A(0, j - 1); };
  Polynomial sum;
  // cos mθ is the Chebyshev polynomial of degree m.
  Polynomial cosine({1});
  Polynomial before({0, 1});
  for (Index m = 0; m <= k; ++m) {
    Number factor;
    for (Index j = 0; j + m <= k; ++j)
      factor += alpha(j) * beta(j + m) + (m == 0 ? 0 : alpha(j + m) * beta(j));
    sum = sum + factor * cosine;
    before = std::exchange(cosine, Polynomial({0, 2}) * cosine - before);
  }
  return sum;
}

std::optional<Matrix> dahlquistMatrixOf(const Certificate& certificate) {
  // On steps, UY and VY are σ and ρ applied to the values, in their first component, and zero below it.
  const Weights& weights = certificate.weights();
  return certificate.depth() == 1 ? std::optional<Matrix>(weights.W * (2 * weights.Z(0, 0)).inverse())
                                  : std::nullopt;
}

}  // namespace peerstab
