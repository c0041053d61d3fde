#include "elimination.hpp"

#include <algorithm>

#include "../exact/linear.hpp"

namespace peerstab::search {

void Elimination::reduce(Row& row, size_t first) const {
  checkpoint();
  // The pivot rows to add, with their factors: those entries over the pivots, in lowest terms.
  std::vector<size_t> used;
  Row factors;
  for (size_t k = first; k < pivots_.size(); ++k) {
    if (row[pivots_[k]].isZero()) continue;
    used.push_back(k);
    factors.push_back(-row[pivots_[k]] / rows_[k][pivots_[k]]);
  }
  if (used.empty()) return;
  const Number scale = clearDenominators(factors);
  for (Index j = 0; j < unknowns_; ++j) {
    if (!row[j].isZero()) row[j] *= scale;
    for (size_t k = 0; k < used.size(); ++k) row[j].addProduct(factors[k], rows_[used[k]][j]);
  }
  removeContent(row);
}

void Elimination::impose(const Matrix& equations) {
  Matrix remaining(equations.rows(), unknowns_);
  for (Index i = 0; i < equations.rows(); ++i) {
    Row row(equations.row(i).begin(), equations.row(i).end());
    clearDenominators(row);
    reduce(row, 0);
    std::move(row.begin(), row.end(), remaining.row(i).begin());
  }
  const Echelon solved = integralEchelon(remaining);
  const size_t earlier = rows_.size();
  for (const auto& row : solved.rows.rowwise()) rows_.emplace_back(row.begin(), row.end());
  pivots_.insert(pivots_.end(), solved.pivotColumns.begin(), solved.pivotColumns.end());
  for (size_t k = 0; k < earlier; ++k) reduce(rows_[k], earlier);
}

Matrix Elimination::solutions() const {
  Matrix basis = zeros(unknowns_, unknowns_ - std::ssize(pivots_));
  for (Index free = 0, column = 0; free < unknowns_; ++free) {
    if (std::find(pivots_.begin(), pivots_.end(), free) != pivots_.end()) continue;
    checkpoint();
    basis(free, column) = 1;
    for (size_t k = 0; k < rows_.size(); ++k)
      basis(pivots_[k], column) = -rows_[k][free] / rows_[k][pivots_[k]];
    ++column;
  }
  return basis;
}

}  // namespace peerstab::search
