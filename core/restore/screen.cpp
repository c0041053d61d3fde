#include "screen.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>

#include "../numeric/inversion.hpp"

namespace peerstab::restoring {
namespace {

using Eigen::MatrixXcd;
using Eigen::MatrixXd;
using Sample = Screen::Sample;

/// Closer to 1 than this, an estimate of the spectral radius is not trusted.
constexpr double radiusAccuracy = 1e-7;

/// Moves the entries other than zero, by the same amounts on every platform.
class Shaker {
 public:
  Shaker(double tolerance, bool moveExact) : tolerance_(tolerance), moveExact_(moveExact) {}

  /// An entry of `units` that is missing or zero is exact.
  MatrixXd operator()(MatrixXd X, const MatrixXd& units) {
    for (Index k = 0; k < X.size(); ++k) {
      if (X(k) == 0) continue;
      const double unit = k < units.size() ? units(k) : 0;
      const double uncertainty = moveExact_ ? tolerance_ : std::min(tolerance_, 1000 * unit);
      X(k) += next() * (uncertainty + 1e-14 * std::abs(X(k)));
    }
    return X;
  }

 private:
  /// Between 1/2 and 3/2 in size.
  double next() {
    state_ = state_ * 6364136223846793005U + 1442695040888963407U;
    const double x = std::ldexp(static_cast<double>(state_ >> 32U), -31) - 1;
    return x + std::copysign(0.5, x);
  }

  double tolerance_;
  bool moveExact_;
  std::uint64_t state_ = 1;
};

Sample sampleOf(const MatrixXd& c, const MatrixXd& G, const MatrixXd& B, const MatrixXd& A) {
  using Scalar = MatrixXcd::Scalar;
  return {c.reshaped(), G.cast<Scalar>(), B.cast<Scalar>(), A.cast<Scalar>()};
}

MatrixXcd productOf(const MatrixXcd& X, const MatrixXcd& Y) { return X.lazyProduct(Y); }

MatrixXcd identityMinus(MatrixXcd X) {
  X = -X;
  X.diagonal().array() += 1;
  return X;
}

/// The spectral radius, from the norm of a high power. Fewer squarings do where it is far from 1.
double radiusOf(MatrixXcd X) {
  double logarithm = 0;
  for (int k = 0;; ++k) {
    const double norm = X.norm();
    if (norm == 0) return 0;
    logarithm += std::ldexp(std::log(norm), -k);
    if (k == 32 || (k == 14 && std::abs(logarithm) > 0.02)) return std::exp(logarithm);
    X *= 1 / norm;
    X = productOf(X, X);
  }
}

/// I - B with 1 for its last column. Regular when 1 is a simple eigenvalue with the eigenvector 1.
MatrixXcd borderedInverse(const Sample& method) {
  MatrixXcd bordered = identityMinus(method.B);
  bordered.rightCols(1).setOnes();
  return invert(std::move(bordered)).inverse;
}

/// The coefficient of y^(2k) in λ(iy) λ(-iy), up to its sign: principalSeries() in floating point.
double contactEstimate(const Sample& method, int k) {
  const Index s = method.B.rows();
  const MatrixXcd solver = borderedInverse(method);
  std::vector<double> lambda{1};
  std::vector<MatrixXcd> x{MatrixXcd::Ones(s, 1)};
  MatrixXcd lambdaX = x.front();
  for (int n = 1; n <= 2 * k; ++n) {
    MatrixXcd known = MatrixXcd::Zero(s, 1);
    for (int j = 1; j < n; ++j) known += lambda[n - j] * x[j];
    MatrixXcd next = productOf(solver, productOf(method.G, lambdaX) + productOf(method.A, x.back()) - known);
    lambda.push_back(next(s - 1).real());
    next(s - 1) = 0;
    lambdaX = next + known + lambda.back() * x.front();
    x.push_back(std::move(next));
  }
  double sum = 0;
  for (int j = 0; j <= 2 * k; ++j) sum += (j % 2 == 0 ? 1 : -1) * lambda[j] * lambda[2 * k - j];
  return sum;
}

/// The spectral radius of B without its eigenvalue 1.
double parasiticRadius(const Sample& method) {
  const Index s = method.B.rows();
  return radiusOf(method.B - MatrixXcd(method.B.bottomRows(1)).replicate(s, 1));
}

/// One stage's order condition for the polynomial (t - centre)^degree.
double stageResidual(const Sample& method, Index stage, int degree) {
  const double centre = method.c.size() == 0 ? 0 : method.c.mean() - 0.5;
  const auto time = [&](Index j) { return method.c.size() == 0 ? 0 : method.c(j) - centre; };
  const auto slope = [&](double t) { return degree == 0 ? 0 : degree * std::pow(t, degree - 1); };
  double residual = std::pow(time(stage), degree);
  for (Index j = 0; j < method.B.cols(); ++j) {
    residual -= method.B(stage, j).real() * std::pow(time(j) - 1, degree) +
                method.G(stage, j).real() * slope(time(j)) + method.A(stage, j).real() * slope(time(j) - 1);
  }
  return residual;
}

MatrixXcd atInfinity(const Sample& method) { return -productOf(invert(method.G).inverse, method.A); }

}  // namespace

Screen::Screen(const Input& input, const Rational& tolerance, bool moveExact) {
  const Method& method = input.method;
  const LastPlaces& last = input.lastPlaces;
  const MatrixXd c = toDoubles(method.c.value_or(Vector()));
  const MatrixXd G = toDoubles(method.G);
  const MatrixXd B = toDoubles(method.B);
  const MatrixXd A = toDoubles(method.A);
  typed_ = sampleOf(c, G, B, A);

  const double size = toDouble(tolerance);
  const MatrixXd unitsC = toDoubles(last.c);
  const MatrixXd unitsG = toDoubles(last.G);
  const MatrixXd unitsB = input.derivedB ? MatrixXd::Constant(B.rows(), B.cols(), size) : toDoubles(last.B);
  const MatrixXd unitsA = toDoubles(last.A);
  Shaker shake(size, moveExact);
  for (Sample& sample : shaken_) {
    const std::array parts{shake(c, unitsC), shake(G, unitsG), shake(B, unitsB), shake(A, unitsA)};
    sample = sampleOf(parts[0], parts[1], parts[2], parts[3]);
  }
}

bool Screen::isClear(const Quantity& quantity) const {
  const double value = quantity(typed_);
  return std::all_of(shaken_.begin(), shaken_.end(), [&](const Sample& sample) {
    return std::abs(value) > 30 * std::abs(quantity(sample) - value) + 1e-14;
  });
}

bool Screen::isClearlyAbove(double bound, const Quantity& quantity) const {
  return quantity(typed_) > bound && isClear([&](const Sample& sample) { return quantity(sample) - bound; });
}

int Screen::largestOrder(int limit) const {
  for (int degree = 0; degree <= limit; ++degree) {
    checkpoint();
    for (Index stage = 0; stage < typed_.B.rows(); ++stage) {
      if (isClear([&](const Sample& sample) { return stageResidual(sample, stage, degree); })) {
        return degree - 1;
      }
    }
  }
  return limit;
}

bool Screen::isUnstableAt(std::complex<double> z) const {
  checkpoint();
  return isClearlyAbove(1 + radiusAccuracy, [&](const Sample& method) {
    return radiusOf(productOf(invert(identityMinus(z * method.G)).inverse, method.B + z * method.A));
  });
}

bool Screen::hasRegularG() const {
  return isClear([](const Sample& method) { return 1 / invert(method.G).inverse.norm(); });
}

bool Screen::lacksEigenvalueOne() const {
  return isClear([](const Sample& method) { return 1 / invert(identityMinus(method.B)).inverse.norm(); });
}

bool Screen::isClearAtZero(int principalOrder) const {
  return isClear([&](const Sample& method) { return contactEstimate(method, principalOrder / 2 + 1); }) &&
         isClearlyAbove(radiusAccuracy, [](const Sample& method) { return 1 - parasiticRadius(method); });
}

bool Screen::isClearAtInfinity() const {
  if (!hasRegularG()) return false;
  if (typed_.A.norm() == 0) return true;
  return isClear([](const Sample& method) { return atInfinity(method).trace().real(); }) &&
         isClearlyAbove(radiusAccuracy,
                        [](const Sample& method) { return std::abs(1 - radiusOf(atInfinity(method))); });
}

}  // namespace peerstab::restoring
