#include "inversion.hpp"

namespace peerstab {

// By Gauss-Jordan elimination, which is far less code than Eigen's complex LU compiles to.
Inversion invert(Eigen::MatrixXcd P) {
  const Eigen::Index n = P.rows();
  Eigen::MatrixXcd inverse = Eigen::MatrixXcd::Identity(n, n);
  std::complex<double> determinant = 1;
  for (Eigen::Index k = 0; k < n; ++k) {
    Eigen::Index best = k;
    for (Eigen::Index j = k + 1; j < n; ++j) {
      if (std::norm(P(k, j)) > std::norm(P(k, best))) best = j;
    }
    P.col(k).swap(P.col(best));
    inverse.col(k).swap(inverse.col(best));
    determinant *= best == k ? P(k, k) : -P(k, k);
    const std::complex<double> reciprocal = 1.0 / P(k, k);
    P.col(k) *= reciprocal;
    inverse.col(k) *= reciprocal;
    for (Eigen::Index j = 0; j < n; ++j) {
      const std::complex<double> factor = P(k, j);
      if (j == k || factor == 0.0) continue;
      P.col(j) -= factor * P.col(k);
      inverse.col(j) -= factor * inverse.col(k);
    }
  }
  return {std::move(inverse), determinant};
}

Eigen::MatrixXd floatingInverse(const Eigen::MatrixXd& X) {
  return invert(X.cast<std::complex<double>>()).inverse.real();
}

}  // namespace peerstab
