#include "maps.hpp"

#include <vector>

#include "nodes.hpp"

namespace peerstab {
namespace {

/// Σ coefficients[k] · L_E^k(X).
Matrix seriesInLyapunov(const Matrix& E, const Matrix& X, const std::vector<Number>& coefficients) {
  Matrix sum = zeros(X.rows(), X.cols());
  Matrix term = X;
  for (const Number& coefficient : coefficients) {
    if (isZero(term)) break;
    if (!coefficient.isZero()) sum += coefficient * term;
    term = lyapunov(E, term);
  }
  return sum;
}

/// 1/(k+1)! for k ≤ 2s-2; higher powers of L_E vanish.
std::vector<Number> phiCoefficients(Index s) {
  std::vector<Number> coefficients{1};
  for (Index k = 1; k <= 2 * s - 2; ++k) coefficients.push_back(coefficients.back() / (k + 1));
  return coefficients;
}

/// The reciprocal of a power series that starts with 1.
std::vector<Number> reciprocalSeries(const std::vector<Number>& series) {
  std::vector<Number> result(series.size());
  result[0] = 1;
  for (std::size_t k = 1; k < series.size(); ++k) {
    for (std::size_t j = 1; j <= k; ++j) result[k] -= series[j] * result[k - j];
  }
  return result;
}

}  // namespace

Matrix lyapunov(const Matrix& E, const Matrix& X) { return X * E + E.transpose() * X; }

Matrix stein(const Matrix& E, const Matrix& X) { return congruence(X, exponential(E)) - X; }

Matrix phi(const Matrix& E, const Matrix& X) { return seriesInLyapunov(E, X, phiCoefficients(E.rows())); }

Matrix psi(const Matrix& E, const Matrix& X) {
  return seriesInLyapunov(E, X, reciprocalSeries(phiCoefficients(E.rows())));
}

}  // namespace peerstab
