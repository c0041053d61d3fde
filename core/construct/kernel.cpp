#include "kernel.hpp"

#include "../exact/linear.hpp"
#include "../method/maps.hpp"
#include "../method/nodes.hpp"

namespace peerstab::construct {
namespace {

/// In Nordsieck form, with indices from 0, L(Y) = U reads  u_ij = j·y_{i,j-1} + i·y_{i-1,j}.
/// This fills the antidiagonal i + j = sum of Y from its middle outwards.
void fillOutwards(Matrix& Y, const Matrix& U, Index sum) {
  for (Index i = sum / 2, j = sum - i + 1; i > 0 && j < Y.rows(); --i, ++j) {
    Y(i - 1, j) = Y(j, i - 1) = (U(i, j) - j * Y(i, j - 1)) / i;
  }
}

/// The same from the first row inwards, for the antidiagonals that the kernel does not reach.
void fillInwards(Matrix& Y, const Matrix& U, Index sum) {
  for (Index i = 0, j = sum; i <= j; ++i, --j) {
    Y(i, j) = Y(j, i) = (U(i, j + 1) - (i > 0 ? i * Y(i - 1, j + 1) : Number())) / (j + 1);
  }
}

}  // namespace

Matrix nordsieckBasis(const Matrix& E) {
  const Index s = E.rows();
  for (Index start = s - 1; start >= 0; --start) {
    Matrix U = zeros(s, s);
    U(start, s - 1) = 1;
    for (Index j = s - 1; j > 0; --j) U.col(j - 1) = multiply(E, U.col(j)) / Number(j);
    if (!isZero(U.col(0)) && isZero(multiply(E, U.col(0)))) return U;
  }
  throw std::domain_error("E is not similar to the matrix of differentiation");
}

std::vector<Matrix> lyapunovKernel(const Matrix& E) {
  const Index s = E.rows();
  const Matrix back = inverse(nordsieckBasis(E));
  std::vector<Matrix> basis;
  for (Index middle = s / 2; middle < s; ++middle) {
    Matrix K = zeros(s, s);
    K(middle, middle) = 1;
    fillOutwards(K, zeros(s, s), 2 * middle);
    basis.push_back(congruence(K, back));
  }
  return basis;
}

std::optional<Matrix> steinPreimage(const Matrix& E, const Matrix& U) {
  const Index s = E.rows();
  const Matrix basis = nordsieckBasis(E);
  const Matrix image = congruence(U, basis);
  Matrix Y = zeros(s, s);
  for (Index sum = 0; sum < s - 1; ++sum) fillInwards(Y, image, sum);
  for (Index sum = s - 1; sum < 2 * s - 2; ++sum) {
    const Index m = sum / 2;
    if (sum % 2 == 1) Y(m, m + 1) = Y(m + 1, m) = image(m + 1, m + 1) / (2 * (m + 1));
    fillOutwards(Y, image, sum);
  }
  const Matrix D = nordsieckDifferentiation(s);
  if (lyapunov(D, Y) != image) return std::nullopt;
  return congruence(psi(D, Y), inverse(basis));
}

std::optional<Matrix> withDiagonal(const Matrix& E, const Matrix& X, const Vector& entries) {
  const std::vector<Matrix> kernel = lyapunovKernel(E);
  const Index k = std::ssize(kernel);
  if (entries.size() != k) return std::nullopt;
  Matrix diagonals(k, k);
  for (Index j = 0; j < k; ++j) diagonals.col(j) = kernel[j].diagonal().tail(k);
  const std::optional<Matrix> factors = solve(diagonals, entries - X.diagonal().tail(k));
  if (!factors) return std::nullopt;
  Matrix result = X;
  for (Index j = 0; j < k; ++j) result += (*factors)(j)*kernel[j];
  return result;
}

Matrix inLowerCorner(const Matrix& block, Index s) {
  Matrix X = zeros(s, s);
  X.bottomRightCorner(block.rows(), block.cols()) = block;
  return X;
}

}  // namespace peerstab::construct
