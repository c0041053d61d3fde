// Joining matrices, and taking rows and columns out of them.
#pragma once

#include "matrix.hpp"

namespace peerstab {

/// [X, Y] and [X; Y].
Matrix beside(const Matrix& X, const Matrix& Y);
Matrix above(const Matrix& X, const Matrix& Y);

/// X(rows, columns) for any scalar.
template <class Entries>
Entries submatrix(const Entries& X, const std::vector<Index>& rows, const std::vector<Index>& columns) {
  Entries part(static_cast<Index>(rows.size()), static_cast<Index>(columns.size()));
  for (Index j = 0; j < part.cols(); ++j) {
    for (Index i = 0; i < part.rows(); ++i) part(i, j) = X(rows[i], columns[j]);
  }
  return part;
}

/// 0, 1, .., count - 1.
std::vector<Index> firstIndices(Index count);

inline Matrix rowsOf(const Matrix& X, const std::vector<Index>& rows) {
  return submatrix(X, rows, firstIndices(X.cols()));
}
inline Matrix columnsOf(const Matrix& X, const std::vector<Index>& columns) {
  return submatrix(X, firstIndices(X.rows()), columns);
}

}  // namespace peerstab
