#include "sector.hpp"

#include <algorithm>

#include "../exact/positive_roots.hpp"
#include "../numeric/roots.hpp"

namespace peerstab {
namespace {

bool areDisjoint(const Disc& a, const Disc& b) {
  const Rational reach = a.radius + b.radius;
  return (a.centre - b.centre).norm() > reach * reach;
}

/// One disc for each root of the square-free q, if the proposed centres are good enough for that: deg q
/// disjoint discs that each hold a root leave no root outside.
std::optional<std::vector<Disc>> encloseAllRoots(const Polynomial& q, long bits) {
  std::vector<Disc> discs;
  for (const Complex<Rational>& centre : preciseRoots({q, {}}, bits)) {
    const std::optional<Disc> disc = discAround(centre, q);
    if (!disc) return std::nullopt;
    if (!std::all_of(discs.begin(), discs.end(),
                     [&](const Disc& other) { return areDisjoint(*disc, other); })) {
      return std::nullopt;
    }
    discs.push_back(*disc);
  }
  return std::ssize(discs) == q.degree() ? std::optional(discs) : std::nullopt;
}

}  // namespace

bool hasPoleInSector(const StabilityPolynomial& p, const Complex<Integer>& edge) {
  if (!hasLeftPole(p)) return false;
  if (gapsBetweenPositiveRoots(polesOnRay(p, edge)).size() > 1) return true;
  // No pole is on an edge, so small enough discs lie on one side.
  const Polynomial q = squareFreePart(p.leading());
  for (long bits = 128;; bits *= 2) {
    checkpoint();
    const std::optional<std::vector<Disc>> discs = encloseAllRoots(q, bits);
    bool allOutside = discs.has_value();
    for (const Disc& disc : discs.value_or(std::vector<Disc>())) {
      // Positive exactly inside the sector; across the disc it changes by `margin` at most.
      const Rational depth = edge.re * abs(disc.centre.im) - edge.im * disc.centre.re;
      const Rational margin = disc.radius * (abs(edge.re) + abs(edge.im));
      if (depth > margin) return true;
      if (depth >= -margin) allOutside = false;
    }
    if (allOutside) return false;
  }
}

}  // namespace peerstab
