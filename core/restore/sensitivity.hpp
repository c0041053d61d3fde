// The coefficients of p(λ, z) = det(λ(I - zG) - B - zA), and how they depend on the unknowns.
#pragma once

#include "unknowns.hpp"

namespace peerstab::restoring {

/// The coefficient of λ^j z^k is the entry (j, k).
Matrix characteristicTable(const Method& method);

/// The derivatives of that table by the unknowns, in floating point.
class Sensitivity {
 public:
  Sensitivity(const Method& method, const std::vector<Unknown>& unknowns);

  /// The gradient of the sum of the table's entries with these weights.
  Eigen::VectorXd gradient(const Eigen::MatrixXd& weights) const;

 private:
  /// Column j + (s + 1)·k is the gradient of the entry (j, k).
  Eigen::MatrixXd gradients_;
};

}  // namespace peerstab::restoring
