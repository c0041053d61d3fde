#include "infinity.hpp"

#include <algorithm>

#include "excess.hpp"

namespace peerstab {

Rational radiusAtInfinity(const StabilityPolynomial& p) {
  std::vector<Number> highest;
  for (int k = 0; k <= p.degree(); ++k) highest.push_back(p[k][p.leading().degree()]);
  const Complex<Polynomial> limit{Polynomial(std::move(highest)), Polynomial()};
  if (locateRoots(limit.re) != RootLocation::Inside) return 1;
  const std::vector<Number>& terms = limit.re.coefficients();
  if (std::all_of(terms.begin(), terms.end() - 1, [](const Number& x) { return x.isZero(); })) return 0;
  return supremumOf([&](const Rational& radius) { return hasRootBeyond(limit, radius); });
}

}  // namespace peerstab
