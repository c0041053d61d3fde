#include "figures.hpp"

#include <algorithm>

#include "../method/order.hpp"
#include "../method/principal.hpp"
#include "../numeric/roots.hpp"

namespace peerstab {
namespace {

Rational modulusEstimate(const Number& x) { return abs(approximate(x, 30)); }

Number reciprocalFactorial(int n) {
  Number result = 1;
  for (int k = 2; k <= n; ++k) result /= k;
  return result;
}

std::optional<Rational> dampingOf(const Matrix& B) {
  const auto [others, remainder] = divide(characteristicPolynomial(B), Polynomial({Number(-1), Number(1)}));
  if (!remainder.isZero()) return std::nullopt;
  // Floating point would scatter a multiple root, such as the 0 of a nilpotent part.
  std::vector<Number> terms = squareFreePart(others).coefficients();
  if (terms.front().isZero()) terms.erase(terms.begin());
  const Polynomial simple(std::move(terms));
  if (simple.degree() < 1) return 0;
  const std::vector<ComplexDouble> roots = approximateRoots(simple);
  // Coefficients beyond the range of a double lose roots.
  if (std::ssize(roots) != simple.degree()) return std::nullopt;
  double largest = 0;
  for (const ComplexDouble& root : roots) {
    if (!std::isfinite(std::abs(root))) return std::nullopt;
    largest = std::max(largest, std::abs(root));
  }
  return exactValue(largest);
}

void addErrorFigures(const Method& method, int order, Figures& figures) {
  // Without nodes the order is only a lower bound.
  const int highest = method.c ? order + 1 : order + 2 * static_cast<int>(method.stages()) + 1;
  for (int degree = order + 1; degree <= highest; ++degree) {
    const std::optional<PrincipalSeries> series = principalSeries(method, degree + 1);
    if (!series) return;
    const Number constant = series->lambda[degree] - reciprocalFactorial(degree);
    if (!method.c && constant.isZero()) continue;
    if (degree < 2) return;
    figures.degree = degree;
    figures.errorConstant = modulusEstimate(constant);
    if (method.c) {
      figures.stageError =
          modulusEstimate(maxNorm(orderResidual(method, degree)) * reciprocalFactorial(degree));
    }
    return;
  }
}

std::optional<Rational> nodeGapOf(const Vector& c) {
  std::optional<Rational> smallest;
  for (Index i = 0; i < c.size(); ++i) {
    for (Index j = 0; j < i; ++j) {
      Rational gap = modulusEstimate(c(i) - c(j));
      if (!smallest || gap < *smallest) smallest = std::move(gap);
    }
  }
  return smallest;
}

}  // namespace

Figures estimateFigures(const Method& method, int order) {
  Figures figures;
  figures.damping = dampingOf(method.B);
  addErrorFigures(method, std::max(order, 0), figures);
  figures.largestCoefficient =
      modulusEstimate(std::max({maxNorm(method.G), maxNorm(method.B), maxNorm(method.A)}));
  if (method.c) figures.nodeGap = nodeGapOf(*method.c);
  return figures;
}

}  // namespace peerstab
