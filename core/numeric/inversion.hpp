// The inverse of a complex matrix in floating point.
#pragma once

#include <Eigen/Core>
#include <complex>

namespace peerstab::restoring {

struct Inversion {
  /// Not finite for a singular matrix.
  Eigen::MatrixXcd inverse;
  std::complex<double> determinant;
};

Inversion invert(Eigen::MatrixXcd P);

}  // namespace peerstab::restoring
