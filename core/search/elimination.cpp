#include "elimination.hpp"

#include <algorithm>

#include "../exact/linear.hpp"
#include "span.hpp"

namespace peerstab::search {
namespace {

std::vector<Index> occupiedColumns(const Matrix& X) {
  std::vector<Index> columns;
  for (Index j = 0; j < X.cols(); ++j) {
    if (!isZero(X.col(j))) columns.push_back(j);
  }
  return columns;
}

/// sum += X·Y, without touching the rows and columns that are zero.
void addSparseProduct(Matrix& sum, const Matrix& X, const Matrix& Y) {
  const std::vector<Index> inner = occupiedColumns(X);
  const std::vector<Index> rows = occupiedColumns(X.transpose());
  const Matrix used = rowsOf(Y, inner);
  const std::vector<Index> columns = occupiedColumns(used);
  const Matrix terms = multiply(submatrix(X, rows, inner), columnsOf(used, columns));
  for (Index j = 0; j < terms.cols(); ++j) {
    for (Index i = 0; i < terms.rows(); ++i) sum(rows[i], columns[j]) += terms(i, j);
  }
}

}  // namespace

Elimination::Elimination(Index unknowns) : free_(firstIndices(unknowns)), expressions_(0, unknowns) {}

void Elimination::impose(const Matrix& equations) {
  checkpoint();
  Matrix remaining = columnsOf(equations, free_);
  addSparseProduct(remaining, columnsOf(equations, dependent_), expressions_);
  const Echelon solved = echelon(remaining);
  const std::vector<Index>& pivots = solved.pivotColumns;
  if (pivots.empty()) return;

  std::vector<Index> kept;
  std::vector<Index> stillFree;
  for (Index j = 0; j < remaining.cols(); ++j) {
    const bool isPivot = std::find(pivots.begin(), pivots.end(), j) != pivots.end();
    (isPivot ? dependent_ : stillFree).push_back(free_[j]);
    if (!isPivot) kept.push_back(j);
  }
  const Matrix added = -columnsOf(solved.rows, kept);
  Matrix updated = columnsOf(expressions_, kept);
  addSparseProduct(updated, columnsOf(expressions_, pivots), added);
  expressions_ = above(updated, added);
  free_ = std::move(stillFree);
}

Matrix Elimination::solutions() const {
  Matrix basis = zeros(expressions_.rows() + expressions_.cols(), expressions_.cols());
  for (Index j = 0; j < expressions_.cols(); ++j) basis(free_[j], j) = 1;
  for (Index i = 0; i < expressions_.rows(); ++i) basis.row(dependent_[i]) = expressions_.row(i);
  return basis;
}

}  // namespace peerstab::search
