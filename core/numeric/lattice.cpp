#include "lattice.hpp"

#include <algorithm>
#include <cmath>

#include "least_squares.hpp"
#include "products.hpp"

namespace peerstab::lattice {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;

/// Exchanges columns k-1 and k of R, and makes it triangular again by a rotation.
void exchange(MatrixXd& R, Index k) {
  R.col(k - 1).swap(R.col(k));
  const double length = std::hypot(R(k - 1, k - 1), R(k, k - 1));
  const double cosine = R(k - 1, k - 1) / length;
  const double sine = R(k, k - 1) / length;
  for (Index j = k - 1; j < R.cols(); ++j) {
    const double upper = R(k - 1, j);
    R(k - 1, j) = cosine * upper + sine * R(k, j);
    R(k, j) = cosine * R(k, j) - sine * upper;
  }
  R(k, k - 1) = 0;
}

}  // namespace

MatrixXd reducingTransform(const MatrixXd& basis) {
  const Index m = basis.cols();
  MatrixXd R = triangularFactor(basis);
  MatrixXd U = MatrixXd::Identity(m, m);
  const auto shorten = [&](Index k, Index j) {
    if (!(std::abs(R(j, k)) > 0.51 * std::abs(R(j, j)))) return;
    const double multiple = std::round(R(j, k) / R(j, j));
    addMultiple(&R(0, k), -multiple, &R(0, j), j + 1);
    addMultiple(&U(0, k), -multiple, &U(0, j), m);
  };
  // Rounding errors could make the exchanges cycle.
  Index exchangesLeft = 200 * m * m;
  for (Index k = 1; k < m && exchangesLeft > 0;) {
    shorten(k, k - 1);
    if (R(k - 1, k) * R(k - 1, k) + R(k, k) * R(k, k) < 0.75 * R(k - 1, k - 1) * R(k - 1, k - 1)) {
      exchange(R, k);
      U.col(k - 1).swap(U.col(k));
      --exchangesLeft;
      k = std::max<Index>(1, k - 1);
    } else {
      for (Index j = k - 2; j >= 0; --j) shorten(k, j);
      ++k;
    }
  }
  return U;
}

}  // namespace peerstab::lattice
