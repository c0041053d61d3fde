#include "order.hpp"

#include <algorithm>

#include "nodes.hpp"

namespace peerstab {
namespace {

/// The residuals of the degrees first, .., last.
Matrix residualsBetween(const Method& method, int first, int last) {
  const Vector& c = method.c.value();
  const Vector before = shifted(c, -1);
  const auto wanted = [&](const Matrix& all) -> Matrix { return all.rightCols(last - first + 1); };
  return wanted(powers(c, last + 1)) - method.B * wanted(powers(before, last + 1)) -
         method.G * wanted(powerSlopes(c, last + 1)) - method.A * wanted(powerSlopes(before, last + 1));
}

}  // namespace

Vector orderResidual(const Method& method, int degree) { return residualsBetween(method, degree, degree); }

Matrix orderResiduals(const Method& method, int count) { return residualsBetween(method, 0, count - 1); }

int orderOf(const Method& method) {
  const int s = static_cast<int>(method.stages());
  // Few methods pass the first batch of degrees, so the costlier ones are seldom computed.
  for (int first = 0; first <= 3 * s; first += s + 1) {
    const Matrix residuals = residualsBetween(method, first, std::min(first + s, 3 * s));
    for (int j = 0; j < residuals.cols(); ++j) {
      if (!isZero(residuals.col(j))) return first + j - 1;
    }
  }
  return 3 * s;
}

std::vector<OrderDefect> orderDefects(const Method& method) {
  const int s = static_cast<int>(method.stages());
  const Matrix residuals = orderResiduals(method, s);
  std::vector<OrderDefect> defects;
  for (Index row = 0; row < s; ++row) {
    int degree = 0;
    while (degree < s && residuals(row, degree).isZero()) ++degree;
    if (degree < s) defects.push_back({row, degree, residuals(row, degree)});
  }
  return defects;
}

}  // namespace peerstab
