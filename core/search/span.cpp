#include "span.hpp"

#include <cmath>
#include <numeric>

#include "../exact/linear.hpp"

namespace peerstab::search {

Matrix beside(const Matrix& X, const Matrix& Y) {
  Matrix both(X.rows(), X.cols() + Y.cols());
  both.leftCols(X.cols()) = X;
  both.rightCols(Y.cols()) = Y;
  return both;
}

Matrix above(const Matrix& X, const Matrix& Y) { return beside(X.transpose(), Y.transpose()).transpose(); }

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

std::vector<Index> firstIndices(Index count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

}  // namespace peerstab::search
