#include "starts.hpp"

#include <algorithm>

namespace peerstab::designer {
namespace {

/// Increasing nodes with uneven gaps. The last stage takes the largest or, in some parallel methods, the
/// one before it.
Row randomNodes(const Problem& problem, Dice& dice) {
  const int s = problem.stages;
  const double unevenness = dice.between(0, 0.7);
  Row c{};
  for (int i = 1; i < s; ++i) c[i] = c[i - 1] + 1 + dice.around(unevenness);
  const double scale = s == 1 ? 0 : dice.between(std::min(0.25 * s, 1.5), std::min(0.6 * s, 3.6)) / c[s - 1];
  if (s > 2 && (problem.kind == DesignKind::Parallel ? scale * c[s - 1] > 3 : dice.chance(0.15))) {
    std::swap(c[s - 1], c[s - 2]);
  }
  const double last = c[s - 1];
  for (int i = 0; i < s; ++i) c[i] = 1 + scale * (c[i] - last);
  return c;
}

}  // namespace

Parameters freshStart(const Problem& problem, Dice& dice) {
  const int s = problem.stages;
  const Row c = problem.nodes ? *problem.nodes : randomNodes(problem, dice);
  Parameters x(problem.parameterCount());
  std::copy_n(c.begin(), s, x.begin());
  const double lowest = *std::min_element(c.begin(), c.begin() + s);
  const double base = dice.between(0.15, 0.9);
  const double slope = dice.between(0.1, 2.0 / std::max(s, 3));

  // In the Newton basis a bidiagonal G with subdiagonal ℓ_j gives B the other eigenvalues 1 - j·ℓ_j.
  // G = g₀I + g₁C is the case ℓ_j = g₁.
  if (problem.kind == DesignKind::Parallel) {
    x[s] = base + slope * (c[0] - lowest);
    if (s > 1) x[s + 1] = slope;
    return x;
  }
  const double likeParallel = dice.between(0, 1);
  const double share = dice.between(0.3, 1.3);
  const double rise = problem.kind == DesignKind::SinglyImplicit ? 0 : likeParallel * slope;
  for (int i = 0; i < s; ++i) {
    for (int j = std::max(i - 1, 0); j <= i; ++j) {
      x[problem.placeOf(i, j).value_or(0)] =
          j == i ? base + rise * (c[i] - lowest) : likeParallel * slope + (1 - likeParallel) * share / i;
    }
  }
  return x;
}

Parameters shaken(const Problem& problem, const Parameters& x, Dice& dice) {
  const double strength = dice.between(0.1, 0.6);
  Parameters y = x;
  for (const int place : problem.freePlaces()) {
    y[place] += dice.around(strength * (place < problem.stages ? 0.5 : std::abs(x[place])));
  }
  return y;
}

}  // namespace peerstab::designer
