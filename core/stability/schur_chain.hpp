// A second proof that no eigenvalue of M(iy) lies outside the unit disc: the recursion of J. J. H. Miller
// (1971) for von Neumann polynomials, taken for all but finitely many y at once.
#pragma once

#include "stability_polynomial.hpp"

namespace peerstab {

struct ChainStep {
  /// That of the polynomial f in λ.
  int degree = 0;
  /// |a_n(iy)|² - |a_0(iy)|² up to a positive factor, in the variable y²; it is not negative. Nothing where f
  /// is its own reflection, and the chain goes on with ∂f/∂λ.
  std::optional<Polynomial> delta;
};

/// Nothing if the chain fails, which it does exactly if an eigenvalue is outside the disc for some y.
std::optional<std::vector<ChainStep>> schurChain(const StabilityPolynomial& p);

/// |a(iy)|² - |b(iy)|², in the variable y².
Polynomial differenceOnAxis(const Polynomial& a, const Polynomial& b);

}  // namespace peerstab
