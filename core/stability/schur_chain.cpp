#include "schur_chain.hpp"

#include <algorithm>

#include "../exact/positive_roots.hpp"

namespace peerstab {
namespace {

/// a(-z), which is the conjugate of a(z) on the imaginary axis.
Polynomial conjugateOnAxis(const Polynomial& a) {
  std::vector<Number> coefficients = a.coefficients();
  for (size_t k = 1; k < coefficients.size(); k += 2) coefficients[k] = -coefficients[k];
  return Polynomial(std::move(coefficients));
}

bool isNonNegative(const Polynomial& delta) {
  const std::vector<Gap> gaps = gapsBetweenPositiveRoots(delta);
  return std::all_of(gaps.begin(), gaps.end(), [&](const Gap& gap) {
    return delta(simplestBetween((2 * gap.lower + gap.upper.value_or(gap.lower + 3)) / 3,
                                 (gap.lower + 2 * gap.upper.value_or(gap.lower + 3)) / 3))
               .sign() > 0;
  });
}

}  // namespace

Polynomial differenceOnAxis(const Polynomial& a, const Polynomial& b) {
  const Polynomial even = a * conjugateOnAxis(a) - b * conjugateOnAxis(b);
  std::vector<Number> coefficients;
  for (int k = 0; k <= even.degree(); k += 2) coefficients.push_back(k % 4 == 0 ? even[k] : -even[k]);
  return Polynomial(std::move(coefficients));
}

std::optional<std::vector<ChainStep>> schurChain(const StabilityPolynomial& p) {
  std::vector<Polynomial> f;
  for (int k = 0; k <= p.degree(); ++k) f.push_back(p[k]);
  std::vector<ChainStep> steps;
  while (true) {
    checkpoint();
    while (f.front().isZero()) f.erase(f.begin());
    if (f.size() == 1) return steps;
    removeCommonFactor(f);
    const int n = static_cast<int>(f.size()) - 1;
    std::vector<Polynomial> g;
    for (int k = 1; k <= n; ++k) g.push_back(conjugateOnAxis(f[n]) * f[k] - f[0] * conjugateOnAxis(f[n - k]));
    if (std::all_of(g.begin(), g.end(), [](const Polynomial& a) { return a.isZero(); })) {
      for (int k = 1; k <= n; ++k) g[k - 1] = Number(k) * f[k];
      steps.push_back({n, std::nullopt});
    } else {
      const Polynomial delta = differenceOnAxis(f[n], f[0]);
      if (delta.isZero() || !isNonNegative(delta)) return std::nullopt;
      steps.push_back({n, primitive(delta)});
    }
    f = std::move(g);
  }
}

}  // namespace peerstab
