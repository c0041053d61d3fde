// The criterion: Z ≻ 0, W ⪰ 0, 𝕄 ⪰ 0 and a spectral radius of M(-1) below 1 prove A-stability.
#pragma once

#include "../exact/semidefinite.hpp"
#include "test_matrix.hpp"

namespace peerstab {

/// Why weights fail. That says nothing about the method, since the criterion is only sufficient.
struct Rejection {
  enum class Condition { Size, Symmetry, ZDefinite, WSemidefinite, TestMatrix, SideCondition };
  Condition condition = Condition::Size;
  /// For the three conditions of definiteness: x ≠ 0 and xᵀSx, which is negative (for Z, at most zero).
  Vector x;
  Number value;
};

class Certificate;

/// The exact check, and the only source of a Certificate. A guess at the kernel of the test matrix saves
/// time on long numbers, and never changes the result.
std::variant<Certificate, Rejection> verify(const Method& method, const Weights& weights,
                                            const Matrix& kernelGuess = {}, Domain domain = Domain::Whole);

/// Proof that a method is A-stable.
class Certificate {
 public:
  const Weights& weights() const { return weights_; }
  int depth() const { return depth_; }
  /// The test matrix is semidefinite only on a proper subspace, the StepSpace with the basis S.
  bool isRestricted() const { return restricted_; }
  /// Rank and kernel of the test matrix, and its pivots unless the numbers are long. If it is restricted,
  /// they are those of SᵀMS, with the kernel vectors times S.
  const Semidefinite& factorisation() const { return factorisation_; }
  /// W ≻ 0, so that `depth` stacked steps never grow in the norm of W on the left half-plane.
  bool boundsNorm() const { return boundsNorm_; }
  /// Depth 1, A = 0, G regular, W ≻ 0 and GᵀZG diagonal: algebraic stability in the paper's sense.
  bool provesAlgebraicStability() const { return algebraic_; }

 private:
  Certificate() = default;
  friend std::variant<Certificate, Rejection> verify(const Method& method, const Weights& weights,
                                                     const Matrix& kernelGuess, Domain domain);

  Weights weights_;
  int depth_ = 0;
  Semidefinite factorisation_;
  bool restricted_ = false;
  bool boundsNorm_ = false;
  bool algebraic_ = false;
};

}  // namespace peerstab
