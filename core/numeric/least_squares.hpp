// Least squares over the reals and over the integers, in double precision. They only propose.
#pragma once

#include <Eigen/Core>
#include <functional>

namespace peerstab {

/// The upper triangular R of columns = QR, by modified Gram-Schmidt. Only the last column may be dependent.
Eigen::MatrixXd triangularFactor(Eigen::MatrixXd columns);

/// For the triangular factor of [basis, target], the y that brings basis·y closest to the target.
Eigen::VectorXd leastSquares(const Eigen::MatrixXd& R);

/// The same for integer y and scale·target, approximately, by Babai's nearest plane. It is good for a reduced
/// basis.
Eigen::VectorXd nearestIntegers(const Eigen::MatrixXd& R, double scale);

/// The shortest x that minimises |Ax - b|. Directions in which A is weaker than `threshold` count as null.
Eigen::VectorXd shortestSolution(const Eigen::MatrixXd& A, const Eigen::VectorXd& b, double threshold);

/// A minimum of |residual| near x, by the Gauss-Newton method with steps of least length.
Eigen::VectorXd minimiseResidual(const std::function<Eigen::VectorXd(const Eigen::VectorXd&)>& residual,
                                 Eigen::VectorXd x);

}  // namespace peerstab
