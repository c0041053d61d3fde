// Semidefiniteness, decided by symmetric elimination without any threshold.
#pragma once

#include <variant>

#include "matrix.hpp"

namespace peerstab {

struct Semidefinite {
  /// The diagonal D of S = L D Lᵀ, in the order of the rows; zero where the row vanished.
  Vector pivots;
  Index rank = 0;
  /// Its columns are a basis of the kernel, with coprime integer coefficients.
  Matrix kernel;
};

struct Indefinite {
  Vector x;
  /// xᵀSx, which is negative.
  Number value;
};

/// Either the proof that S ⪰ 0, with its rank and kernel, or a vector x with xᵀSx < 0.
/// Throws std::invalid_argument unless S is symmetric.
std::variant<Semidefinite, Indefinite> classify(const Matrix& S);

/// False also for a matrix that is not symmetric.
bool isPositiveDefinite(const Matrix& S);
bool isPositiveSemidefinite(const Matrix& S);

}  // namespace peerstab
