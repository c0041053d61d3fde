// Subspaces, each given by the columns of a matrix.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab::search {

/// [X, Y] and [X; Y].
Matrix beside(const Matrix& X, const Matrix& Y);
Matrix above(const Matrix& X, const Matrix& Y);

/// The columns that do not depend on earlier ones.
Matrix independentColumns(const Matrix& X);

/// A basis of {x : Tx ∈ span(target)}.
Matrix preimage(const Matrix& T, const Matrix& target);

/// The rows of a basis, split so that those in `pivots` form a well-conditioned square matrix.
struct RowSplit {
  std::vector<Index> pivots;
  std::vector<Index> others;
};
RowSplit splitRows(Matrix basis);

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

}  // namespace peerstab::search
