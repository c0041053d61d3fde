#include "blocks.hpp"

#include <numeric>

namespace peerstab {

Matrix beside(const Matrix& X, const Matrix& Y) {
  Matrix both(X.rows(), X.cols() + Y.cols());
  both.leftCols(X.cols()) = X;
  both.rightCols(Y.cols()) = Y;
  return both;
}

Matrix above(const Matrix& X, const Matrix& Y) { return beside(X.transpose(), Y.transpose()).transpose(); }

std::vector<Index> firstIndices(Index count) {
  std::vector<Index> indices(count);
  std::iota(indices.begin(), indices.end(), 0);
  return indices;
}

}  // namespace peerstab
