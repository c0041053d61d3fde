// Lattice reduction, in double precision.
#pragma once

#include <Eigen/Core>

namespace peerstab::lattice {

/// An integer U with determinant ±1 for which basis·U is LLL-reduced, as far as double precision can tell.
Eigen::MatrixXd reducingTransform(const Eigen::MatrixXd& basis);

}  // namespace peerstab::lattice
