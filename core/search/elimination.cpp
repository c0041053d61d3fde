#include "elimination.hpp"

#include <algorithm>
#include <iterator>

#include "../exact/linear.hpp"
#include "span.hpp"

namespace peerstab::search {
namespace {

/// The rows of X that are not zero in the given columns.
std::vector<Index> occupiedRows(const Matrix& X, const std::vector<Index>& columns) {
  std::vector<Index> rows;
  for (Index i = 0; i < X.rows(); ++i) {
    if (std::any_of(columns.begin(), columns.end(), [&](Index j) { return !X(i, j).isZero(); }))
      rows.push_back(i);
  }
  return rows;
}

std::vector<Index> occupiedColumns(const Matrix& X, const std::vector<Index>& rows) {
  std::vector<Index> columns;
  for (Index j = 0; j < X.cols(); ++j) {
    if (std::any_of(rows.begin(), rows.end(), [&](Index i) { return !X(i, j).isZero(); }))
      columns.push_back(j);
  }
  return columns;
}

}  // namespace

void addSparseProduct(Matrix& sum, const Matrix& X, const Matrix& Y) {
  const std::vector<Index> ofX = occupiedColumns(X, firstIndices(X.rows()));
  const std::vector<Index> ofY = occupiedRows(Y, firstIndices(Y.cols()));
  std::vector<Index> inner;
  std::set_intersection(ofX.begin(), ofX.end(), ofY.begin(), ofY.end(), std::back_inserter(inner));
  const std::vector<Index> rows = occupiedRows(X, inner);
  const std::vector<Index> columns = occupiedColumns(Y, inner);
  const Matrix terms = multiply(submatrix(X, rows, inner), submatrix(Y, inner, columns));
  for (Index j = 0; j < terms.cols(); ++j) {
    for (Index i = 0; i < terms.rows(); ++i) sum(rows[i], columns[j]) += terms(i, j);
  }
}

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
