// The derivative of a determinant is its adjugate. That of P = λ(I - zG) - B - zA is a polynomial of degree
// below s in λ and in z, whose coefficients follow from its values on two circles by a Fourier transform.
#include "sensitivity.hpp"

#include <cmath>
#include <complex>
#include <limits>
#include <numbers>

#include "../numeric/inversion.hpp"
#include "../stability/stability_polynomial.hpp"

namespace peerstab::restoring {
namespace {

using Eigen::MatrixXcd;
using Eigen::MatrixXd;

/// The s-th roots of unity, turned by an odd angle so that P is regular at all of them.
std::complex<double> turnedRoot(Index k, Index s, double turn) {
  return std::polar(1.0, 2 * std::numbers::pi * (static_cast<double>(k) + turn) / static_cast<double>(s));
}

/// From the values at the points radius · turnedRoot(k) to the coefficients.
std::vector<MatrixXcd> interpolate(const std::vector<MatrixXcd>& values, double radius, double turn) {
  const Index s = std::ssize(values);
  std::vector<MatrixXcd> coefficients(s, MatrixXcd::Zero(s, s));
  for (Index k = 0; k < s; ++k) {
    const std::complex<double> reciprocal = std::conj(turnedRoot(k, s, turn)) / radius;
    std::complex<double> weight = 1.0 / static_cast<double>(s);
    for (MatrixXcd& coefficient : coefficients) {
      coefficient += weight * values[k];
      weight *= reciprocal;
    }
  }
  return coefficients;
}

struct AdjugateTerm {
  /// The coefficients of λ^j z^k for one k and all j, and a bound on their rounding errors.
  std::vector<MatrixXd> byLambda;
  double error = std::numeric_limits<double>::infinity();
};

/// The coefficients span many orders of magnitude, so each power of z comes from the circle that suits it.
std::vector<AdjugateTerm> adjugateTerms(const Method& method) {
  constexpr double lambdaTurn = 0.2871;
  constexpr double zTurn = 0.4137;
  const Index s = method.stages();
  const MatrixXcd G = toDoubles(method.G).cast<std::complex<double>>();
  const MatrixXcd B = toDoubles(method.B).cast<std::complex<double>>();
  const MatrixXcd A = toDoubles(method.A).cast<std::complex<double>>();
  std::vector<AdjugateTerm> terms(s, {std::vector<MatrixXd>(s, MatrixXd::Zero(s, s))});

  for (const double radius : {0.4, 3.1, 23.0}) {
    double typical = 0;
    std::vector<std::vector<MatrixXcd>> byZ(s);
    for (Index a = 0; a < s; ++a) {
      checkpoint();
      const std::complex<double> lambda = turnedRoot(a, s, lambdaTurn);
      std::vector<MatrixXcd> values;
      for (Index b = 0; b < s; ++b) {
        const std::complex<double> z = radius * turnedRoot(b, s, zTurn);
        MatrixXcd P = -(lambda * z) * G - B - z * A;
        P.diagonal().array() += lambda;
        const Inversion inversion = invert(std::move(P));
        values.emplace_back(inversion.determinant * inversion.inverse);
        typical += values.back().norm() / static_cast<double>(s * s);
      }
      std::vector<MatrixXcd> coefficients = interpolate(values, radius, zTurn);
      for (Index k = 0; k < s; ++k) byZ[k].push_back(std::move(coefficients[k]));
    }
    for (Index k = 0; k < s; ++k) {
      const double error = 1e-13 * typical / std::pow(radius, k);
      if (!(error < terms[k].error)) continue;
      terms[k].error = error;
      const std::vector<MatrixXcd> coefficients = interpolate(byZ[k], 1, lambdaTurn);
      for (Index j = 0; j < s; ++j) terms[k].byLambda[j] = coefficients[j].real();
    }
  }
  return terms;
}

}  // namespace

Matrix characteristicTable(const Method& method) {
  const Index s = method.stages();
  const StabilityPolynomial p(method);
  const Number scale = p.leading()[0].inverse();
  Matrix table = zeros(s + 1, s + 1);
  for (int j = 0; j <= p.degree(); ++j) {
    for (int k = 0; k <= p[j].degree(); ++k) table(s - p.degree() + j, k) = scale * p[j][k];
  }
  return table;
}

Sensitivity::Sensitivity(const Method& method, const std::vector<Unknown>& unknowns) {
  const Index s = method.stages();
  const std::vector<AdjugateTerm> terms = adjugateTerms(method);
  gradients_.setZero(std::ssize(unknowns), (s + 1) * (s + 1));
  for (Index u = 0; u < gradients_.rows(); ++u) {
    MatrixXd sum = MatrixXd::Zero(s + 1, s + 1);
    MatrixXd error = sum;
    for (const Place& place : unknowns[u]) {
      if (place.part == Place::Nodes) continue;
      // P holds G times -λz, B times -1 and A times -z.
      const Index lambdaPower = place.part == Place::G ? 1 : 0;
      const Index zPower = place.part == Place::B ? 0 : 1;
      for (Index k = 0; k < s; ++k) {
        for (Index j = 0; j < s; ++j) {
          sum(j + lambdaPower, k + zPower) -= terms[k].byLambda[j](place.column, place.row);
          error(j + lambdaPower, k + zPower) += terms[k].error;
        }
      }
    }
    // What the pattern of zeros and equal entries makes vanish must not be mistaken for a small derivative.
    for (Index k = 0; k < sum.size(); ++k) gradients_(u, k) = std::abs(sum(k)) > error(k) ? sum(k) : 0;
    gradients_.row(u) *= unknowns[u].front().mobility();
  }
}

Eigen::VectorXd Sensitivity::gradient(const MatrixXd& weights) const {
  Eigen::VectorXd result = Eigen::VectorXd::Zero(gradients_.rows());
  for (Index k = 0; k < weights.size(); ++k) {
    if (weights(k) != 0) result += weights(k) * gradients_.col(k);
  }
  return result;
}

}  // namespace peerstab::restoring
