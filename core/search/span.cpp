#include "span.hpp"

#include <cmath>

#include "../exact/linear.hpp"

namespace peerstab::search {

Matrix independentColumns(const Matrix& X) { return columnsOf(X, echelon(X).pivotColumns); }

Matrix preimage(const Matrix& T, const Matrix& target) {
  return independentColumns(nullSpace(beside(target, T)).bottomRows(T.cols()));
}

RowSplit splitRows(Matrix basis) {
  RowSplit split{{}, firstIndices(basis.rows())};
  for (Index j = 0; j < basis.cols(); ++j) {
    checkpoint();
    auto pivot = split.others.begin();
    double largest = -1;
    for (auto row = pivot; row != split.others.end(); ++row) {
      if (basis(*row, j).isZero()) continue;
      const double size = std::abs(toDouble(basis(*row, j)));
      if (size <= largest) continue;
      largest = size;
      pivot = row;
    }
    split.pivots.push_back(*pivot);
    split.others.erase(pivot);
    const Index later = basis.cols() - j - 1;
    const Matrix factors =
        basis.row(split.pivots.back()).tail(later) * basis(split.pivots.back(), j).inverse();
    basis.rightCols(later) -= multiply(basis.col(j), factors);
  }
  return split;
}

}  // namespace peerstab::search
