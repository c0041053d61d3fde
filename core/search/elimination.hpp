// A homogeneous linear system that is solved a few equations at a time.
//
// One fraction-free elimination of all equations would carry minors far longer than the solution, and would
// ignore that most equations here only define one more unknown.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab::search {

class Elimination {
 public:
  explicit Elimination(Index unknowns) : unknowns_(unknowns) {}

  /// Adds equations · x = 0. Earlier unknowns are eliminated first.
  void impose(const Matrix& equations);

  /// A basis of the solutions: one column for each unknown that is still free.
  Matrix solutions() const;

 private:
  /// Coprime integers, since fractions would cost a gcd for every entry.
  using Row = std::vector<Number>;

  /// Clears the row in the pivot columns from number `first` on.
  void reduce(Row& row, size_t first) const;

  Index unknowns_;
  /// Each row has a rational entry in its own pivot column, and zero in the others.
  std::vector<Row> rows_;
  std::vector<Index> pivots_;
};

}  // namespace peerstab::search
