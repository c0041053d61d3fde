// Kernel and pre-images of L_E and P_E on symmetric matrices, for an E that is similar to Ẽ.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab::construct {

/// ⌊(s+1)/2⌋: the dimension of the kernel, and the number of zero rows of a semidefinite image in Nordsieck
/// form.
inline Index kernelDimension(Index s) { return (s + 1) / 2; }

/// A matrix U with U^-1 E U = Ẽ; upper triangular if E is. Throws std::domain_error unless E^s = 0 ≠ E^(s-1).
Matrix nordsieckBasis(const Matrix& E);

/// A basis of the common kernel of L_E and P_E. For Ẽ each member fills one antidiagonal and has a 1 on the
/// diagonal; the last is e_s e_sᵀ.
std::vector<Matrix> lyapunovKernel(const Matrix& E);

/// A symmetric X with P_E(X) = U, or nothing if the symmetric U is no image. All others differ from it by a
/// member of the kernel.
std::optional<Matrix> steinPreimage(const Matrix& E, const Matrix& U);

/// X plus the member of the kernel that makes `entries` its last ⌊(s+1)/2⌋ diagonal entries. This is how the
/// paper names a pre-image. There always is one for a strictly upper triangular E.
std::optional<Matrix> withDiagonal(const Matrix& E, const Matrix& X, const Vector& entries);

/// 0 ⊕ block, of size s.
Matrix inLowerCorner(const Matrix& block, Index s);

}  // namespace peerstab::construct
