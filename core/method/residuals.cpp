#include "residuals.hpp"

#include "../exact/linear.hpp"

namespace peerstab::residuals {
namespace {

Matrix matrixOf(const Rows<Number>& rows) {
  Matrix X(std::ssize(rows), std::ssize(rows.front()));
  for (Index i = 0; i < X.rows(); ++i) X.row(i) = vectorOf(rows[i]).transpose();
  return X;
}

}  // namespace

std::optional<Rows<Number>> solved(const Rows<Number>& X, const Rows<Number>& Y) {
  const Matrix left = matrixOf(X);
  if (rank(left) < left.rows()) return std::nullopt;
  const Matrix solution = solve(left, matrixOf(Y)).value();
  Rows<Number> rows;
  for (const auto& row : solution.rowwise()) rows.emplace_back(row.begin(), row.end());
  return rows;
}

}  // namespace peerstab::residuals
