// Parallel methods in Nordsieck form. G̃ = V^-1 G V for a diagonal G exactly when G̃ commutes with the
// companion matrix F = F₀ - p e_sᵀ of the node polynomial; F₀ has ones below the diagonal. The same holds for
// H̃ = G̃^-1.
#pragma once

#include "construction.hpp"

namespace peerstab::construct {

/// The p_i in (t - c_1)···(t - c_s) = t^s + Σ p_i t^(i-1).
Vector nodePolynomial(const Vector& c);

/// [F₀ - p e_sᵀ, X], which vanishes if X is diagonal at the roots of the node polynomial p.
Matrix companionCommutator(const Matrix& X, const Vector& p);

/// [F₀, X] above the last row of X, without their last column. It has rank 1 if X is diagonal at some nodes
/// and no multiple of the identity.
Matrix rankOneMatrix(const Matrix& X);

struct Diagonalisation {
  /// Increasing.
  Vector c;
  Vector diagonal;
  /// Otherwise the nodes lie outside the field, or the input was rounded.
  bool exact = true;
};

/// The nodes at which V X V^-1 is diagonal, and that diagonal. With a tolerance above zero, X counts as
/// rounded.
Diagonalisation recoverNodes(const Matrix& X, double tolerance, Derivation& steps);

/// The parallel method with this G̃, certified with the given weights in Nordsieck form, or else by a search.
Construction recoverParallel(const Matrix& nordsieckG, const std::optional<Weights>& weights,
                             double tolerance, Derivation& steps);

/// The method on the nodes c with the diagonal that `found` describes. A common shift or a permutation of the
/// nodes is the caller's choice.
Construction certifyParallel(const Diagonalisation& found, const std::optional<Weights>& weights,
                             double tolerance, Derivation& steps);

}  // namespace peerstab::construct
