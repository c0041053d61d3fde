#include "figures.hpp"

#include <algorithm>

#include "../exact/linear.hpp"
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

/// The error constant up to its sign. Nothing unless 1 is a simple eigenvalue of B.
std::optional<Number> constantFromSeries(const Method& method, int degree) {
  const std::optional<PrincipalSeries> series = principalSeries(method, degree + 1);
  if (!series) return std::nullopt;
  return series->lambda[degree] - reciprocalFactorial(degree);
}

/// The same where all lower degrees hold exactly: the mean of the residuals, weighted by the left
/// eigenvector.
std::optional<Number> constantFromResiduals(const Method& method, int degree) {
  const Matrix left = nullSpace((identity(method.stages()) - method.B).transpose());
  if (left.cols() != 1) return std::nullopt;
  const Vector weights = primitive(left.col(0));
  if (weights.sum().isZero()) return std::nullopt;
  return multiply(weights.transpose(), orderResidual(method, degree))(0) / weights.sum() *
         reciprocalFactorial(degree);
}

void addErrorFigures(const Method& method, int order, bool isExactOrder, Figures& figures) {
  // Without nodes the order is only a lower bound.
  const int highest = method.c ? order + 1 : order + 2 * static_cast<int>(method.stages()) + 1;
  for (int degree = order + 1; degree <= highest; ++degree) {
    const std::optional<Number> constant =
        method.c && isExactOrder ? constantFromResiduals(method, degree) : constantFromSeries(method, degree);
    if (!constant) return;
    if (!method.c && constant->isZero()) continue;
    if (degree < 2) return;
    figures.degree = degree;
    figures.errorConstant = modulusEstimate(*constant);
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

Figures estimateFigures(const Method& method, int order, bool isExactOrder) {
  Figures figures;
  figures.damping = dampingOf(method.B);
  addErrorFigures(method, std::max(order, 0), isExactOrder, figures);
  figures.largestCoefficient =
      modulusEstimate(std::max({maxNorm(method.G), maxNorm(method.B), maxNorm(method.A)}));
  if (method.c) figures.nodeGap = nodeGapOf(*method.c);
  return figures;
}

}  // namespace peerstab
