// Why the test matrix is singular. This explains a certificate; no verdict rests on it.
#pragma once

#include "../verify/test_matrix.hpp"

namespace peerstab {

struct KernelVector {
  enum class Origin {
    /// The samples of t^degree at the nodes of all steps.
    Order,
    /// The Taylor coefficient of z^degree of the principal eigenvector, over all steps.
    Series,
    /// Steps that start from zero in the kernel of G and keep G Y_m + A Y_{m-1} = 0.
    KernelOfG,
    /// Steps Y_m = B Y_{m-1} among the eigenvectors of B for eigenvalues of modulus 1.
    Unimodular,
    /// A part of the oldest step that no later one uses, such as the stages of a Runge-Kutta method.
    Forgotten,
    /// Any other steps with G Y_m + A Y_{m-1} = 0, which is the test equation at z = ∞.
    Infinity,
    Unexplained
  };
  Vector entries;
  Origin origin = Origin::Unexplained;
  /// For the origins Order and Series.
  std::optional<int> degree;
};

struct KernelStructure {
  /// A basis of the kernel, sorted by origin.
  std::vector<KernelVector> basis;
  /// The largest rank of a semidefinite test matrix that the order allows; nothing without nodes.
  std::optional<Index> orderRankBound;
  /// The same from the principal series; nothing unless 1 is a simple eigenvalue of B.
  std::optional<Index> seriesRankBound;
};

/// The columns of `kernel` are any basis of the kernel of the method's test matrix on this space.
KernelStructure explainKernel(const Method& method, const Matrix& test, const StepSpace& space,
                              const Matrix& kernel, bool semidefinite);

}  // namespace peerstab
