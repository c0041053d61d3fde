// The integer vectors that satisfy congruences with long moduli. The moduli are taken in a few digits at a
// time, so every reduction runs in double precision, and only the basis is kept exactly.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab::lattice {

class CongruenceLattice {
 public:
  /// All integer vectors, in the norm ‖metric · x‖. At most `reductions` will be spent on congruences.
  CongruenceLattice(Eigen::MatrixXd metric, int reductions);

  /// Keeps the x for which row · x is an integer. False, and the lattice is lost, if the reductions or the
  /// range of double run out.
  bool keepIntegral(const Matrix& row);

  /// A reduced basis, rounded.
  Eigen::MatrixXd basis() const;
  /// The exact basis times these integers.
  Vector combination(const Eigen::VectorXd& integers) const;

 private:
  /// Multiplies the basis by U. False if that cannot be done exactly.
  bool transform(const Eigen::MatrixXd& U);
  std::vector<Integer> timesBasis(const std::vector<Integer>& row) const;

  Eigen::MatrixXd metric_;
  /// The basis is Σ digits_[k] · radix^k, so that products with it are exact products of doubles.
  std::vector<Eigen::MatrixXd> digits_;
  int reductionsLeft_;
};

}  // namespace peerstab::lattice
