// Least squares over the reals and over the integers, in double precision.
#pragma once

#include <Eigen/Core>

namespace peerstab::lattice {

/// The upper triangular R of columns = QR, by modified Gram-Schmidt. Only the last column may be dependent.
Eigen::MatrixXd triangularFactor(Eigen::MatrixXd columns);

/// For the triangular factor of [basis, target], the y that brings basis·y closest to the target.
Eigen::VectorXd leastSquares(const Eigen::MatrixXd& R);

/// The same for integer y and scale·target, approximately, by Babai's nearest plane. It is good for a reduced
/// basis.
Eigen::VectorXd nearestIntegers(const Eigen::MatrixXd& R, double scale);

/// An integer U with determinant ±1 for which basis·U is LLL-reduced, as far as double precision can tell.
Eigen::MatrixXd reducingTransform(const Eigen::MatrixXd& basis);

}  // namespace peerstab::lattice
