#include "families.hpp"

namespace peerstab {

Method fromGeneralLinear(const Matrix& A, const Matrix& U, const Matrix& B, const Matrix& V) {
  const Index s = A.rows();
  const Index r = V.rows();
  const Matrix zero = zeros(s + r, s + r);
  Method method{std::nullopt, zero, zero, zero};
  method.G.topLeftCorner(s, s) = A;
  method.G.bottomLeftCorner(r, s) = B;
  method.B.topRightCorner(s, r) = U;
  method.B.bottomRightCorner(r, r) = V;
  return method;
}

Method fromRungeKutta(const Matrix& A, const Vector& b) {
  return fromGeneralLinear(A, Matrix::Constant(A.rows(), 1, 1), b.transpose(), identity(1));
}

Method fromMultistep(const Vector& alpha, const Vector& beta) {
  const Index k = alpha.size() - 1;
  const Number scale = alpha(k).inverse();
  const Matrix zero = zeros(k, k);
  Method method{std::nullopt, zero, zero, zero};
  method.G(0, 0) = beta(k) * scale;
  for (Index j = 0; j < k; ++j) {
    method.B(0, j) = -alpha(k - 1 - j) * scale;
    method.A(0, j) = beta(k - 1 - j) * scale;
    if (j > 0) method.B(j, j - 1) = 1;
  }
  return method;
}

}  // namespace peerstab
