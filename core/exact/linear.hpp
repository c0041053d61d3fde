// Exact linear algebra. Every function rests on one fraction-free elimination.
#pragma once

#include "matrix.hpp"

namespace peerstab {

/// The reduced row echelon form without its zero rows, and the column of each row's leading 1.
struct Echelon {
  Matrix rows;
  std::vector<Index> pivotColumns;
};

Echelon echelon(const Matrix& X);

/// The same with each row in coprime integers, and so with a rational number in place of its leading 1.
Echelon integralEchelon(const Matrix& X);

Index rank(const Matrix& X);
Number determinant(const Matrix& X);

/// Columns that form a basis of {x : Xx = 0}: one for each column without a pivot, with a 1 in that place.
Matrix nullSpace(const Matrix& X);

/// A solution of X · result = Y with its free unknowns zero, or nothing if there is none.
std::optional<Matrix> solve(const Matrix& X, const Matrix& Y);

/// Nothing for a singular matrix.
std::optional<Matrix> tryInverse(const Matrix& X);

/// Throws std::domain_error for a singular matrix.
Matrix inverse(const Matrix& X);

/// Z = Uᵀ diag(pivots) U with a unit upper triangular U.
struct RootFreeCholesky {
  Matrix U;
  Vector pivots;
};

/// Needs leading minors that are not zero.
RootFreeCholesky rootFreeCholesky(Matrix Z);

}  // namespace peerstab
