#include "critical.hpp"

#include "poles.hpp"
#include "subresultants.hpp"

namespace peerstab {
namespace {

/// For a vanishing resultant: p and its reflection have a common factor, whose roots can leave the circle
/// only where two of them meet.
Polynomial degenerateCriticalPolynomial(const Subresultants& subresultants, int n) {
  return jumpsOfCommonFactor(subresultants, Partner::Reflection, 1, n - 1) *
         jumpsOfCommonFactor(subresultants, Partner::Derivative, 0, n - 2);
}

/// A polynomial in y², not zero, that vanishes wherever q ≠ 0 vanishes together with q(-y).
Polynomial inSquares(const Polynomial& q) {
  std::vector<Number> even;
  std::vector<Number> odd;
  for (int k = 0; k <= q.degree(); ++k) (k % 2 == 0 ? even : odd).push_back(q[k]);
  return gcd(Polynomial(std::move(even)), Polynomial(std::move(odd)));
}

}  // namespace

Polynomial criticalPolynomial(const StabilityPolynomial& p, const Complex<Integer>& direction) {
  const Subresultants subresultants(p, direction);
  const Polynomial resultant = subresultants.coefficient(Partner::Reflection, 0).re;
  return polesOnRay(p, direction) *
         (resultant.isZero() ? degenerateCriticalPolynomial(subresultants, p.degree()) : resultant);
}

Polynomial criticalPolynomialOfAxis(const StabilityPolynomial& p) {
  // The method is real, so poles and critical points come in pairs ±y.
  const Complex<Integer> up{0, 1};
  const Subresultants subresultants(p, up);
  const Polynomial resultant = subresultants.resultantInSquares();
  return inSquares(polesOnRay(p, up)) *
         (resultant.isZero() ? inSquares(degenerateCriticalPolynomial(subresultants, p.degree()))
                             : resultant);
}

}  // namespace peerstab
