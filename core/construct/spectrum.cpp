#include "spectrum.hpp"

#include <algorithm>

#include "../exact/linear.hpp"
#include "../exact/semidefinite.hpp"
#include "../numeric/roots.hpp"
#include "inexact.hpp"

namespace peerstab::construct {
namespace {

/// The roots of a polynomial of degree at most 2, if they lie in the field.
std::optional<std::vector<Number>> rootsByFormula(const Polynomial& p) {
  if (p.degree() > 2) return std::nullopt;
  if (p.degree() < 1) return std::vector<Number>();
  if (p.degree() == 1) return std::vector{-p[0] / p[1]};
  const Number middle = -p[1] / (2 * p[2]);
  const std::optional<Number> spread = rootInField(middle * middle - p[0] / p[2]);
  if (!spread) return std::nullopt;
  return std::vector{middle - *spread, middle + *spread};
}

/// The rational linear and quadratic factors that approximate roots suggest.
std::vector<Polynomial> guessedFactors(const std::vector<Number>& roots) {
  const auto guess = [](const Number& x) { return simplestNear(x, powerOfTwo(-preciseBits)); };
  std::vector<Polynomial> factors;
  factors.reserve(roots.size() * roots.size());
  for (const Number& x : roots) factors.emplace_back(std::vector<Number>{-guess(x), 1});
  for (size_t j = 0; j < roots.size(); ++j) {
    for (size_t i = 0; i < j; ++i) {
      factors.emplace_back(std::vector<Number>{guess(roots[i] * roots[j]), -guess(roots[i] + roots[j]), 1});
    }
  }
  return factors;
}

std::vector<Number> preciseRealRoots(const Polynomial& p) {
  std::vector<Number> values;
  for (const Complex<Rational>& root : preciseRoots({p, {}}, 2 * preciseBits)) values.emplace_back(root.re);
  return values;
}

}  // namespace

SylvesterTest sylvesterTest(const Matrix& X) {
  const Index s = X.rows();
  std::vector<Number> traces{Number(s)};
  for (Matrix P = X; std::ssize(traces) < 2 * s - 1; P = multiply(P, X)) traces.push_back(P.trace());
  Matrix hankel(s, s);
  for (Index j = 0; j < s; ++j) {
    for (Index i = 0; i < s; ++i) hankel(i, j) = traces[i + j];
  }
  return {hankel, isPositiveSemidefinite(hankel), rank(hankel)};
}

RealRoots realRoots(const Polynomial& p) {
  Polynomial rest = squareFreePart(p);
  std::vector<Number> values;
  for (const Polynomial& factor : guessedFactors(preciseRealRoots(rest))) {
    if (rest.degree() <= 2) break;
    const Division division = divide(rest, factor);
    if (!division.remainder.isZero()) continue;
    if (const auto roots = rootsByFormula(factor)) {
      values.insert(values.end(), roots->begin(), roots->end());
      rest = division.quotient;
    }
  }
  const auto last = rootsByFormula(rest);
  for (const Number& root : last ? *last : preciseRealRoots(rest)) values.push_back(root);
  std::sort(values.begin(), values.end());
  return {vectorOf(values), last.has_value()};
}

}  // namespace peerstab::construct
