// The Z-free form: the basis of polynomials in which Z is the identity. It holds a method and both its
// weights in one triangular and one symmetric matrix.
#pragma once

#include "../exact/polynomial.hpp"
#include "construction.hpp"

namespace peerstab::construct {

/// W̌ = Ψ_Ě(I) - X and Ȟ = Ě + W̌ - M12. The test matrix is [P_Ě(X), M12; M12ᵀ, W̌].
struct CompactForm {
  /// Ě: strictly upper triangular, without a zero on its superdiagonal.
  Matrix E;
  Matrix X;
  /// Zero in the paper.
  Matrix M12;
  /// Above zero if the entries are rounded: how far they may lie from those of an exact method.
  double tolerance = 0;
};

struct ZFreeSolution {
  Matrix H;
  Matrix W;
  Matrix testMatrix;
};

/// X from the slack P_Ě(X), or from its lower right block, and the last ⌊(s+1)/2⌋ diagonal entries of X.
Matrix fromSlack(const Matrix& E, const Matrix& slack, const Vector& diagonal, Derivation& steps);

/// W̌ and Ȟ, once W̌ ≻ 0 and the test matrix is semidefinite. It adds to the current step.
ZFreeSolution solveZFree(const CompactForm& form, Derivation& steps);

/// A method with this Z-free form on the nodes c. They differ by a similarity with q(E); G is full in
/// general.
Construction fromZFree(const CompactForm& form, const Vector& c, const Polynomial& q, Derivation& steps);

struct Encoding {
  CompactForm form;
  /// With it, fromZFree gives the method back, and its weights scaled to Z̃₁₁ = 1.
  Polynomial q;
};

/// The Z-free form of a method of order s-1 with A = 0, G regular and a certificate of depth 1. It is exact
/// where the square roots of the pivots of Z̃ lie in the field; otherwise it is in multiprecision and has a
/// tolerance.
Encoding encode(const Construction& given, Derivation& steps);

}  // namespace peerstab::construct
