// A homogeneous linear system that is solved a few equations at a time.
//
// One fraction-free elimination of all equations would carry minors far longer than the solution, and would
// ignore that most equations here only define one more unknown.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab::search {

/// sum += X·Y, without touching the rows and columns that are zero.
void addSparseProduct(Matrix& sum, const Matrix& X, const Matrix& Y);

class Elimination {
 public:
  explicit Elimination(Index unknowns);

  /// Adds equations · x = 0. Earlier unknowns are eliminated first.
  void impose(const Matrix& equations);

  /// A basis of the solutions: one column for each unknown that is still free.
  Matrix solutions() const;

 private:
  /// x(dependent_) = expressions_ · x(free_).
  std::vector<Index> free_;
  std::vector<Index> dependent_;
  Matrix expressions_;
};

}  // namespace peerstab::search
