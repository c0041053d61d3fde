// A simple root of p moves by dλ = -dp / p_λ, so each margin's gradient is a weighted sum of those of p's
// coefficients.
#include "margins.hpp"

#include <algorithm>
#include <cmath>

#include "../method/principal.hpp"
#include "../numeric/roots.hpp"

namespace peerstab::restoring {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Power series of one length, cut off there.
VectorXd seriesProduct(const VectorXd& x, const VectorXd& y) {
  VectorXd product = VectorXd::Zero(x.size());
  for (Index k = 0; k < x.size(); ++k) product.tail(x.size() - k) += x(k) * y.head(x.size() - k);
  return product;
}

VectorXd seriesQuotient(VectorXd x, const VectorXd& y) {
  for (Index k = 0; k < x.size(); ++k) {
    x(k) /= y(0);
    x.tail(x.size() - k - 1) -= x(k) * y.segment(1, x.size() - k - 1);
  }
  return x;
}

/// The series of p(λ(z), z) and of p_λ(λ(z), z), by Horner's rule.
std::pair<VectorXd, VectorXd> substitute(const MatrixXd& table, const VectorXd& lambda) {
  const Index terms = std::min(lambda.size(), table.cols());
  VectorXd value = VectorXd::Zero(lambda.size());
  VectorXd slope = value;
  for (Index j = table.rows() - 1; j >= 0; --j) {
    slope = seriesProduct(slope, lambda) + value;
    value = seriesProduct(value, lambda);
    value.head(terms) += table.row(j).head(terms);
  }
  return {value, slope};
}

struct Estimate {
  double value = 0;
  /// Its derivatives by the entries of the table.
  MatrixXd weights;
};

/// The coefficient of y^(2k) in 1 - λ(iy) λ(-iy), for the root of p with λ(0) = 1.
Estimate estimateContact(const MatrixXd& table, int k) {
  const Index last = 2 * static_cast<Index>(k);
  VectorXd lambda = VectorXd::Unit(last + 1, 0);
  for (Index correct = 1; correct <= 2 * last; correct *= 2) {
    const auto series = substitute(table, lambda);
    lambda -= seriesQuotient(series.first, series.second);
  }
  VectorXd mirrored = lambda;
  for (Index m = 1; m <= last; m += 2) mirrored(m) = -mirrored(m);
  const double sign = k % 2 == 0 ? 1 : -1;

  Estimate estimate{-sign * seriesProduct(lambda, mirrored)(last),
                    MatrixXd::Zero(table.rows(), table.cols())};
  VectorXd factor = seriesQuotient(2 * sign * mirrored, substitute(table, lambda).second);
  for (Index j = 0; j < table.rows(); ++j) {
    for (Index m = 0; m <= last && m < table.cols(); ++m) estimate.weights(j, m) = factor(last - m);
    factor = seriesProduct(factor, lambda);
  }
  return estimate;
}

/// 1 - |λ|² for a root of Σ table(j, k) λ^j zPowers[k].
Estimate estimateModulus(const MatrixXd& table, const std::vector<ComplexDouble>& zPowers,
                         ComplexDouble lambda) {
  ComplexDouble slope = 0;
  Eigen::MatrixXcd monomials(table.rows(), table.cols());
  for (Index k = 0; k < table.cols(); ++k) {
    for (Index j = 0; j < table.rows(); ++j) {
      monomials(j, k) = j == 0 ? zPowers[k] : lambda * monomials(j - 1, k);
      slope += static_cast<double>(j) * table(j, k) * monomials(j, k) / lambda;
    }
  }
  return {1 - std::norm(lambda), (2.0 * std::conj(lambda) / slope * monomials).real()};
}

/// The real and imaginary parts of 1, z, z², .. as columns. At infinity only the top degree counts.
Matrix powersOfZ(const std::optional<Rational>& y, Index count, int degree) {
  Matrix result = zeros(count, 2);
  result(y ? 0 : degree, 0) = 1;
  for (Index k = 1; y && k <= degree; ++k) {
    result(k, 0) = -result(k - 1, 1) * *y;
    result(k, 1) = result(k - 1, 0) * *y;
  }
  return result;
}

template <class Roots, class Convert>
auto nearestRoot(Roots& roots, ComplexDouble target, const Convert& convert) {
  return std::min_element(roots.begin(), roots.end(), [&](const auto& x, const auto& y) {
    return std::norm(convert(x) - target) < std::norm(convert(y) - target);
  });
}

}  // namespace

Margins::Margins(const Problem& problem, const Method& method)
    : problem_(problem),
      method_(method),
      at_(method, problem.unknowns, problem.aims),
      table_(toDoubles(at_.table())) {
  if (!problem.aims.degreeInZ || !table_.allFinite()) return;
  if (problem.aims.principalOrder >= 0) addContact();
  addEigenvalues(Rational(0));
  if (!problem.aims.damping) addEigenvalues(std::nullopt);
}

bool Margins::areAccidental() const {
  return std::any_of(margins_.begin(), margins_.end(),
                     [](const Affine& margin) { return margin.value != 0; });
}

bool Margins::isDoubtful(double estimate, const VectorXd& gradient) const {
  const double size = gradient.lpNorm<1>();
  return std::isfinite(size) && std::abs(estimate) <= (toDouble(problem_.precision.tolerance) + 1e-10) * size;
}

void Margins::addIfThin(const Number& value, const VectorXd& gradient) {
  const double margin = inUnits(value, problem_.precision.tolerance);
  if (std::abs(margin) <= gradient.lpNorm<1>()) margins_.push_back({margin, gradient});
}

void Margins::addContact() {
  const int first = problem_.aims.principalOrder / 2 + 1;
  // A coefficient that is exactly zero hands the decision on to the next.
  for (int k = first; k <= first + 2; ++k) {
    const Estimate estimate = estimateContact(table_, k);
    const VectorXd gradient = at_.sensitivity().gradient(estimate.weights);
    if (!isDoubtful(estimate.value, gradient)) return;
    const std::optional<PrincipalSeries> series = principalSeries(method_, 2 * k + 1);
    if (!series) return;
    Number value;
    for (int j = 0; j <= 2 * k; ++j) {
      value += ((j + k) % 2 == 0 ? -1 : 1) * series->lambda[j] * series->lambda[2 * k - j];
    }
    addIfThin(value, gradient);
    if (!value.isZero()) return;
  }
}

void Margins::addEigenvalues(const std::optional<Rational>& y) {
  checkpoint();
  const Matrix zParts = powersOfZ(y, table_.cols(), problem_.aims.degreeInZ.value());
  Index lowest = 0;
  while (isZero(at_.table().row(lowest))) ++lowest;
  const MatrixXd rounded = toDoubles(zParts);
  std::vector<ComplexDouble> zPowers;
  for (Index k = 0; k < rounded.rows(); ++k) zPowers.emplace_back(rounded(k, 0), rounded(k, 1));
  std::vector<ComplexDouble> coefficients;
  for (Index j = lowest; j < table_.rows(); ++j) {
    coefficients.emplace_back(table_.row(j).dot(rounded.col(0)), table_.row(j).dot(rounded.col(1)));
  }
  std::vector<ComplexDouble> roots;
  findRoots(coefficients, roots);
  if (y == Rational(0) && problem_.aims.principalOrder >= 0 && !roots.empty()) {
    roots.erase(nearestRoot(roots, 1, [](ComplexDouble x) { return x; }));
  }

  const long bits = 64 - std::lround(binaryLogarithm(problem_.precision.tolerance));
  std::vector<Complex<Rational>> precise;
  for (const ComplexDouble lambda : roots) {
    if (!(std::abs(std::norm(lambda) - 1) < 0.1)) continue;
    const Estimate estimate = estimateModulus(table_, zPowers, lambda);
    const VectorXd gradient = at_.sensitivity().gradient(estimate.weights);
    if (!isDoubtful(estimate.value, gradient)) continue;
    if (precise.empty()) {
      const Matrix parts = multiply(at_.table().bottomRows(table_.rows() - lowest), zParts);
      const auto polynomial = [&](Index k) { return Polynomial({parts.col(k).begin(), parts.col(k).end()}); };
      precise = preciseRoots({polynomial(0), polynomial(1)}, bits);
      if (precise.empty()) return;
    }
    const auto root = nearestRoot(precise, lambda, [](const Complex<Rational>& x) {
      return ComplexDouble(toDouble(x.re), toDouble(x.im));
    });
    const Rational value = 1 - root->norm();
    addIfThin(abs(value) < powerOfTwo(24 - bits) ? Number() : Number(value), gradient);
  }
}

std::optional<Method> Margins::widened() {
  // An eigenvalue may stay near the circle along much of the axis, as that of a Gauss method does.
  for (int exponent = -5; exponent <= 8; ++exponent) {
    for (const int factor : {2, 3}) addEigenvalues(Rational(factor * powerOfTwo(exponent)));
  }
  const Precision& precision = problem_.precision;
  LeastChange conditions(std::ssize(problem_.unknowns), precision.gradientError());
  if (!conditions.impose(at_.linearised(precision.tolerance), 1)) return std::nullopt;

  const double reach = inUnits(precision.reach, precision.tolerance);
  for (const double share : {1.0 / 4, 1.0 / 16, 1.0 / 64, 1.0 / 512}) {
    const std::optional<VectorXd> step = conditions.stepInside(margins_, share * reach);
    if (!step || step->size() == 0) continue;
    const double size = step->cwiseAbs().maxCoeff();
    if (size == 0) return std::nullopt;
    if (size > (share > 0.01 ? reach / 2 : 0.8)) continue;
    const Rational slack = exactValue(share) * precision.reach / 16;
    const Rational grid = decimalBelow(slack) * powerOfTen(-10);
    return solveForAll(problem_, moved(method_, problem_.unknowns, *step, precision.tolerance, grid), slack);
  }
  return std::nullopt;
}

}  // namespace peerstab::restoring
