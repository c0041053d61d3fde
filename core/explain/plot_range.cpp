#include <Eigen/Eigenvalues>
#include <cmath>
#include <numbers>

#include "../exact/linear.hpp"
#include "../exact/semidefinite.hpp"
#include "plot.hpp"

namespace peerstab {
namespace {

/// L⁻¹ U L⁻ᵀ for Q = LLᵀ. Only the result is rounded, so an ill-conditioned Q costs no digits.
Eigen::MatrixXd inOrthonormalBasis(const Matrix& U, const Matrix& Q) {
  const Index s = Q.rows();
  // Column k is Q-orthogonal to those before it, and its squared norm is its own last entry.
  Matrix T = zeros(s, s);
  for (Index k = 0; k < s; ++k) {
    checkpoint();
    T.col(k).head(k + 1) = inverse(Q.topLeftCorner(k + 1, k + 1)).col(k);
  }
  const Matrix scaled = congruence(U, T);
  const auto rounded = [](const Number& x) { return approximate(x, 60); };
  Eigen::MatrixXd C(s, s);
  for (Index i = 0; i < s; ++i) {
    for (Index j = 0; j < s; ++j) {
      const Rational entry = rounded(scaled(i, j));
      C(i, j) = entry.sign() * std::sqrt(toDouble(entry * entry / (rounded(T(i, i)) * rounded(T(j, j)))));
    }
  }
  return C;
}

/// The point of the numerical range of C that lies farthest in the direction of `angle`. It is x*Cx for the
/// top eigenvector x = u + iv of the Hermitian part of e^(-i·angle) C, here written as a real matrix.
ComplexDouble supportPoint(const Eigen::MatrixXd& C, double angle) {
  const Index s = C.rows();
  const Eigen::MatrixXd symmetric = std::cos(angle) * (C + C.transpose());
  const Eigen::MatrixXd skew = std::sin(angle) * (C - C.transpose());
  Eigen::MatrixXd H(2 * s, 2 * s);
  H << symmetric, skew, -skew, symmetric;
  const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(H);
  const double* u = solver.eigenvectors().col(2 * s - 1).data();
  const double* v = u + s;
  ComplexDouble point;
  for (Index i = 0; i < s; ++i) {
    for (Index j = 0; j < s; ++j) {
      point += C(i, j) * ComplexDouble(u[i] * u[j] + v[i] * v[j], u[i] * v[j] - v[i] * u[j]);
    }
  }
  return point;
}

}  // namespace

std::variant<NumericalRange, std::string> numericalRange(const Method& method, const Matrix& Z) {
  if (!isZero(method.A)) return "It is defined only for methods with A = 0.";
  if (Z.rows() != method.stages() || Z.cols() != Z.rows())
    return "It is defined only for weights of depth 1.";
  if (!isPositiveDefinite(Z)) return "It needs a symmetric, positive definite Z.";
  const Matrix GtZ = method.G.transpose() * Z;
  const Matrix Q = ratio(1, 2) * (GtZ + GtZ.transpose());
  if (!isPositiveDefinite(Q)) return "It needs Q = (GᵀZ + ZG)/2 to be positive definite, and here it is not.";
  const Eigen::MatrixXd C = inOrthonormalBasis(GtZ * method.B, Q);
  if (!(C.cwiseAbs().maxCoeff() < 1e100)) return "It is too large to draw.";

  constexpr int steps = 180;
  NumericalRange range;
  for (int k = 0; k <= steps; ++k) {
    checkpoint();
    range.boundary.push_back(supportPoint(C, std::numbers::pi * k / steps));
    // Of equally distant points the first is kept, which is 1 for a certificate.
    if (std::abs(range.boundary[k]) > std::abs(range.farthest) * (1 + 1e-12))
      range.farthest = range.boundary[k];
  }
  // The range of a real matrix is its own reflection.
  for (int k = steps; k >= 0; --k) range.boundary.push_back(std::conj(range.boundary[k]));

  // Looking in a point's own direction never gives a nearer one.
  for (int round = 0; round < 100; ++round) {
    const ComplexDouble next = supportPoint(C, std::arg(range.farthest));
    if (std::abs(next) <= std::abs(range.farthest) * (1 + 1e-14)) break;
    range.farthest = next;
  }
  return range;
}

}  // namespace peerstab
