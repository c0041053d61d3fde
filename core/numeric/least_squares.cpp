#include "least_squares.hpp"

#include <Eigen/QR>

#include "../exact/limits.hpp"
#include "products.hpp"

namespace peerstab {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

VectorXd substituteBack(const MatrixXd& R, double scale, bool integers) {
  const Index m = R.cols() - 1;
  VectorXd y = scale * R.col(m).head(m);
  for (Index j = m - 1; j >= 0; --j) {
    y(j) = integers ? std::round(y(j) / R(j, j)) : y(j) / R(j, j);
    y.head(j) -= y(j) * R.col(j).head(j);
  }
  return y;
}

}  // namespace

MatrixXd triangularFactor(MatrixXd columns) {
  const Index m = columns.cols();
  MatrixXd R = MatrixXd::Zero(m, m);
  for (Index j = 0; j < m; ++j) {
    checkpoint();
    R(j, j) = columns.col(j).norm();
    columns.col(j) /= R(j, j);
    for (Index later = j + 1; later < m; ++later) {
      R(j, later) = innerProduct(columns.col(j).data(), columns.col(later).data(), columns.rows());
      addMultiple(columns.col(later).data(), -R(j, later), columns.col(j).data(), columns.rows());
    }
  }
  return R;
}

VectorXd leastSquares(const MatrixXd& R) { return substituteBack(R, 1, false); }

VectorXd nearestIntegers(const MatrixXd& R, double scale) { return substituteBack(R, scale, true); }

VectorXd shortestSolution(const MatrixXd& A, const VectorXd& b, double threshold) {
  const double size = A.size() == 0 ? 0 : A.colwise().norm().maxCoeff();
  if (!(size > threshold)) return VectorXd::Zero(A.cols());
  Eigen::CompleteOrthogonalDecomposition<MatrixXd> factors(A.rows(), A.cols());
  factors.setThreshold(threshold / size);
  return factors.compute(A).solve(b);
}

VectorXd minimiseResidual(const std::function<VectorXd(const VectorXd&)>& residual, VectorXd x) {
  constexpr int mostIterations = 40;
  constexpr int mostHalvings = 12;
  // Central differences of this width are good to about 1e-10, safely below the threshold for the rank.
  constexpr double width = 1e-5;
  constexpr double rankThreshold = 1e-8;

  VectorXd value = residual(x);
  for (int iteration = 0; iteration < mostIterations && value.allFinite(); ++iteration) {
    checkpoint();
    MatrixXd jacobian(value.size(), x.size());
    for (Index j = 0; j < x.size(); ++j) {
      const VectorXd offset = width * VectorXd::Unit(x.size(), j);
      jacobian.col(j) = (residual(x + offset) - residual(x - offset)) / (2 * width);
    }
    if (!jacobian.allFinite()) break;
    VectorXd step = shortestSolution(jacobian, -value, rankThreshold);
    const double before = value.norm();
    for (int halving = 0; halving < mostHalvings; ++halving, step /= 2) {
      VectorXd next = residual(x + step);
      if (!(next.norm() < before)) continue;
      x += step;
      value = std::move(next);
      break;
    }
    if (!(value.norm() < 0.98 * before)) break;
  }
  return x;
}

}  // namespace peerstab
