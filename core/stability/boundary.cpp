#include "boundary.hpp"

#include <algorithm>

#include "critical.hpp"

namespace peerstab {
namespace {

Rational simplePointIn(const Gap& gap) {
  if (!gap.upper) return floorOf(gap.lower) + 1;
  const Rational eighth = (*gap.upper - gap.lower) / 8;
  return simplestBetween(gap.lower + eighth, *gap.upper - eighth);
}

/// The largest multiple of 2^-bits that is at most √x.
Rational rootFromBelow(const Rational& x, long bits) {
  return sqrt(floorOf(x * powerOfTwo(2 * bits))) * powerOfTwo(-bits);
}

/// A gap of y whose squares lie in the given gap.
Gap rootOfGap(const Gap& squares) {
  for (long bits = 8;; bits *= 2) {
    const Rational lower = rootFromBelow(squares.lower, bits) + powerOfTwo(-bits);
    if (!squares.upper) return {lower, std::nullopt};
    const Rational upper = rootFromBelow(*squares.upper, bits);
    if (upper - lower > powerOfTwo(4 - bits)) return {lower, upper};
  }
}

/// The critical polynomial vanishes at every pole, so M(z) exists at a point of a gap.
bool isUnstableAt(const StabilityPolynomial& p, const Complex<Rational>& z) {
  return p.locateEigenvalues(z).value() == RootLocation::Outside;
}

}  // namespace

std::vector<UnstableStretch> unstableStretchesOfAxis(const StabilityPolynomial& p) {
  std::vector<Gap> gaps = gapsBetweenPositiveRoots(criticalPolynomialOfAxis(p));
  std::transform(gaps.begin(), gaps.end(), gaps.begin(), rootOfGap);
  std::vector<UnstableStretch> stretches;
  for (size_t k = 0; k < gaps.size(); ++k) {
    const Rational y = simplePointIn(gaps[k]);
    if (!isUnstableAt(p, {0, y})) continue;
    Gap bracket;
    if (k > 0) bracket.lower = gaps[k - 1].upper.value();
    if (k + 1 < gaps.size()) bracket.upper = gaps[k + 1].lower;
    stretches.push_back({y, bracket});
  }
  return stretches;
}

bool isStableAlongRay(const StabilityPolynomial& p, const Complex<Integer>& direction) {
  const std::vector<Gap> gaps = gapsBetweenPositiveRoots(criticalPolynomial(p, direction));
  return std::none_of(gaps.begin(), gaps.end(), [&](const Gap& gap) {
    const Rational t = simplePointIn(gap);
    return isUnstableAt(p, {t * direction.re, t * direction.im});
  });
}

}  // namespace peerstab
