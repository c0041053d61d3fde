// Subspaces, each given by the columns of a matrix.
#pragma once

#include "../exact/blocks.hpp"

namespace peerstab::search {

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

}  // namespace peerstab::search
