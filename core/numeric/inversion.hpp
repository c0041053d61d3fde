// The inverse of a matrix in floating point.
#pragma once

#include <Eigen/Core>
#include <complex>

namespace peerstab {

struct Inversion {
  /// Not finite for a singular matrix.
  Eigen::MatrixXcd inverse;
  std::complex<double> determinant;
};

Inversion invert(Eigen::MatrixXcd P);

Eigen::MatrixXd floatingInverse(const Eigen::MatrixXd& X);

}  // namespace peerstab
