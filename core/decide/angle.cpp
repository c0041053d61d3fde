#include "angle.hpp"

#include <cmath>
#include <map>
#include <numbers>
#include <stdexcept>

#include "../scan/proposals.hpp"
#include "../stability/boundary.hpp"
#include "sector.hpp"

namespace peerstab {
namespace {

/// A direction (-a, b) whose angle to the negative axis is meant to lie between k and k + 1 units.
Complex<Integer> edgeNumber(int k) {
  const auto tangent = [](double units) {
    return exactValue(std::tan(units / AngleBounds::right * std::numbers::pi / 2));
  };
  const Rational slope = simplestBetween(tangent(k + 0.1), tangent(k + 0.9));
  return {-denominator(slope), numerator(slope)};
}

/// The sign of (the edge's angle - x), for 0 ≤ x < 2; zero if the series is too short to tell.
int compareAngle(const Complex<Integer>& edge, const Rational& x) {
  Complex<Rational> sum;
  Complex<Rational> term{1, 0};
  for (int k = 1; k <= 24; ++k) {
    sum = sum + term;
    term = term * Complex<Rational>{0, x / k};
  }
  // sum is within |term| of exp(ix), by Taylor's theorem.
  const Rational sine = edge.im * sum.re + edge.re * sum.im;
  return abs(sine) > (abs(term.re) + abs(term.im)) * (edge.im - edge.re) ? sine.sign() : 0;
}

/// Proves what floating point was trusted with in edgeNumber.
void confirmEdge(int k) {
  const Rational piFromBelow = fraction(3141592653589LL, 1000000000000LL);
  const Rational piFromAbove = fraction(3141592653590LL, 1000000000000LL);
  const Complex<Integer> edge = edgeNumber(k);
  if (compareAngle(edge, piFromAbove * k / (2 * AngleBounds::right)) <= 0 ||
      compareAngle(edge, piFromBelow * (k + 1) / (2 * AngleBounds::right)) >= 0) {
    throw std::logic_error("a ray does not have the angle it was chosen for");
  }
}

/// Bisection between the edge number `stable` (or -1) and the edge number `unstable` (or a right angle).
template <class Test>
int firstUnstableEdge(int stable, int unstable, const Test& isUnstable) {
  while (unstable - stable > 1) {
    const int middle = (stable + unstable) / 2;
    (isUnstable(middle) ? unstable : stable) = middle;
  }
  return unstable;
}

}  // namespace

AngleBounds stabilityAngle(const StabilityPolynomial& p) {
  if (p.locateEigenvalues({-1, 0}) != RootLocation::Inside) return {0, 0};
  Scan scan(p);
  std::map<int, Complex<Rational>> points;
  // True is proven; false is only what the scan suggests.
  const auto isRefuted = [&](int k) {
    const Complex<Integer> edge = edgeNumber(k);
    if (hasPoleInSector(p, edge)) return true;
    const std::optional<Complex<Rational>> z = proposePointOnRay(scan, edge);
    if (z && p.locateEigenvalues(*z) != RootLocation::Inside) points.emplace(k, *z);
    return points.contains(k);
  };
  // Exact both ways: the maximum principle holds in a sector as it does in the half-plane.
  const auto isUnstable = [&](int k) {
    const Complex<Integer> edge = edgeNumber(k);
    return hasPoleInSector(p, edge) || !isStableAlongRay(p, edge);
  };

  int unstable = firstUnstableEdge(-1, AngleBounds::right, isRefuted);
  if (unstable > 0 && isUnstable(unstable - 1)) {
    // What the scan misses is mostly an eigenvalue of B just above 1, which spoils every sector.
    unstable = isUnstable(0) ? 0 : firstUnstableEdge(0, unstable - 1, isUnstable);
  }
  if (unstable > 0) confirmEdge(unstable - 1);
  if (unstable < AngleBounds::right) confirmEdge(unstable);
  return {std::max(0, unstable - 1), std::min(AngleBounds::right, unstable + 1),
          points.contains(unstable) ? std::optional(points.at(unstable)) : std::nullopt};
}

}  // namespace peerstab
