#include "forms.hpp"

#include "../exact/linear.hpp"
#include "maps.hpp"
#include "nodes.hpp"

namespace peerstab {
namespace {

/// Θ^-k in the transformed form and Θ^-k V in the Nordsieck form: from a polynomial to its samples at c - k.
Matrix samplesBefore(const Vector& c, int k, Form form) {
  if (form == Form::Nordsieck) return vandermonde(shifted(c, -k));
  return k == 0 ? identity(c.size()) : multiply(vandermonde(shifted(c, -k)), inverseVandermonde(c));
}

/// The inverse of samplesBefore.
Matrix polynomialThrough(const Vector& c, int k, Form form) {
  if (form == Form::Nordsieck) return inverseVandermonde(shifted(c, -k));
  return k == 0 ? identity(c.size()) : multiply(vandermonde(c), inverseVandermonde(shifted(c, -k)));
}

}  // namespace

Weights toForm(const Method& method, const Weights& original, Form form) {
  if (form == Form::Original) return original;
  const Vector& c = method.c.value();
  return {congruence(original.Z, method.G * samplesBefore(c, 0, form)),
          congruence(original.W, samplesBefore(c, 1, form))};
}

Weights fromForm(const Method& method, const Weights& weights, Form form) {
  if (form == Form::Original) return weights;
  const Vector& c = method.c.value();
  return {congruence(weights.Z, polynomialThrough(c, 0, form) * inverse(method.G)),
          congruence(weights.W, polynomialThrough(c, 1, form))};
}

Matrix formBasis(const Method& method, int depth, Form form) {
  const Index s = method.stages();
  Matrix T = identity((depth + 1) * s);
  if (form == Form::Original) return T;
  for (int k = 0; k <= depth; ++k) {
    T.block(k * s, 0, s, (k + 1) * s) = samplesBefore(method.c.value(), k, form).replicate(1, k + 1);
  }
  return T;
}

Matrix toFormCoordinates(const Method& method, const Matrix& Y, Form form) {
  if (form == Form::Original) return Y;
  const Index s = method.stages();
  Matrix result(Y.rows(), Y.cols());
  Matrix previous = zeros(s, Y.cols());
  for (int k = 0; k * s < Y.rows(); ++k) {
    const Matrix polynomial = multiply(polynomialThrough(method.c.value(), k, form), Y.middleRows(k * s, s));
    result.middleRows(k * s, s) = polynomial - previous;
    previous = polynomial;
  }
  return result;
}

Matrix genericTestMatrix(const Matrix& E, const Matrix& H, const Weights& transformed) {
  const Matrix& Z = transformed.Z;
  const Matrix& W = transformed.W;
  const Matrix corner = W - Z * (H - E);
  Matrix M(2 * E.rows(), 2 * E.rows());
  M << lyapunov(E, Z) - stein(E, W), corner, corner.transpose(), W;
  return M;
}

}  // namespace peerstab
