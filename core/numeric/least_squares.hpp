// Small least-squares problems in double precision. They only propose.
#pragma once

#include <Eigen/Core>
#include <functional>

namespace peerstab::construct {

/// The shortest x that minimises |Ax - b|. Directions in which A is weaker than `threshold` count as null.
Eigen::VectorXd shortestSolution(const Eigen::MatrixXd& A, const Eigen::VectorXd& b, double threshold);

/// A minimum of |residual| near x, by the Gauss-Newton method with steps of least length.
Eigen::VectorXd minimiseResidual(const std::function<Eigen::VectorXd(const Eigen::VectorXd&)>& residual,
                                 Eigen::VectorXd x);

}  // namespace peerstab::construct
