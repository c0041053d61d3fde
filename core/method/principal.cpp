#include "principal.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "../exact/linear.hpp"

namespace peerstab {
namespace {

/// Solves λx - Bx = z (Gλx + Ax) one power of z at a time. One component of x is held at 1.
class SeriesExpansion {
 public:
  static std::optional<SeriesExpansion> start(const Method& method) {
    const Index s = method.stages();
    const Matrix shifted = identity(s) - method.B;
    const Matrix eigenvectors = nullSpace(shifted);
    if (eigenvectors.cols() != 1) return std::nullopt;
    Index held = s - 1;
    while (eigenvectors(held, 0).isZero()) --held;
    const Vector x0 = eigenvectors.col(0) * eigenvectors(held, 0).inverse();

    // λ_n takes the place of the held component of x_n. The matrix is singular for a Jordan block.
    Matrix bordered = shifted;
    bordered.col(held) = x0;
    if (rank(bordered) < s) return std::nullopt;
    return SeriesExpansion(method, std::move(bordered), held, x0);
  }

  const PrincipalSeries& series() const { return series_; }

  void extendTo(int terms) {
    while (static_cast<int>(series_.x.size()) < terms) appendTerm();
  }

 private:
  SeriesExpansion(const Method& method, Matrix bordered, Index held, const Vector& x0)
      : slopes_(method.stages(), 2 * method.stages()),
        bordered_(std::move(bordered)),
        held_(held),
        series_{{Number(1)}, {x0}},
        product_(x0) {
    slopes_ << method.G, method.A;
  }

  /// An inverse costs as much as about s/3 solutions, and a large method seldom needs that many terms.
  Vector solved(const Vector& y) {
    if (!inverse_ && 3 * std::ssize(series_.x) >= bordered_.rows()) inverse_ = inverse(bordered_);
    return inverse_ ? multiply(*inverse_, y) : solve(bordered_, y).value();
  }

  void appendTerm() {
    checkpoint();
    const Index s = bordered_.rows();
    const auto n = static_cast<Index>(series_.x.size());
    Vector known = zeros(s, 1);
    if (n > 1) {
      Matrix vectors(s, n - 1);
      Vector factors(n - 1);
      for (Index j = 1; j < n; ++j) {
        vectors.col(j - 1) = series_.x[j];
        factors(j - 1) = series_.lambda[n - j];
      }
      known = multiply(vectors, factors);
    }
    Vector previous(2 * s);
    previous << product_, series_.x.back();
    Vector x = solved(multiply(slopes_, previous) - known);
    series_.lambda.push_back(std::exchange(x(held_), Number()));
    product_ = x + known + series_.x.front() * series_.lambda.back();
    series_.x.push_back(std::move(x));
  }

  /// [G, A].
  Matrix slopes_;
  Matrix bordered_;
  std::optional<Matrix> inverse_;
  Index held_;
  PrincipalSeries series_;
  /// The newest coefficient of λx.
  Vector product_;
};

/// An upper bound on the rank of every combination of X and Y.
Index pencilRank(const Matrix& X, const Matrix& Y) {
  Matrix beside(X.rows(), 2 * X.cols());
  Matrix above(2 * X.rows(), X.cols());
  beside << X, Y;
  above << X, Y;
  return std::min(rank(beside), rank(above));
}

/// No finite k exceeds this. Without its roots λ = 0, the curve det(λ(I - zG) - B - zA) = 0 has degree at
/// most r in λ and d in z, and so has its mirror image under (λ, z) ↦ (1/λ, -z). Each has a single branch
/// through (1, 0), and 2k is the order of their contact. By Bézout's theorem, different branches have 2k ≤
/// 2rd.
Index largestContact(const Method& method) {
  return pencilRank(method.B, method.A) * pencilRank(method.G, method.A);
}

/// The coefficient of y^(2k), k > 0, in 1 - λ(iy) λ(-iy).
Number contactCoefficient(const std::vector<Number>& lambda, int k) {
  Matrix row(1, 2 * k + 1);
  Vector column(2 * k + 1);
  for (int j = 0; j <= 2 * k; ++j) {
    row(0, j) = (j + k) % 2 == 0 ? -lambda[j] : lambda[j];
    column(j) = lambda[2 * k - j];
  }
  return multiply(row, column)(0, 0);
}

std::optional<Contact> expandToContact(SeriesExpansion& expansion, const Method& method) {
  const Index largest = largestContact(method);
  for (int k = 1; k <= largest; ++k) {
    expansion.extendTo(2 * k + 1);
    Number coefficient = contactCoefficient(expansion.series().lambda, k);
    if (!coefficient.isZero()) return Contact{k, std::move(coefficient)};
  }
  return std::nullopt;
}

}  // namespace

std::optional<PrincipalSeries> principalSeries(const Method& method, int terms) {
  auto expansion = SeriesExpansion::start(method);
  if (!expansion) return std::nullopt;
  if (terms <= 0) return PrincipalSeries{};
  expansion->extendTo(terms);
  return expansion->series();
}

std::optional<Contact> contactOf(const Method& method) {
  auto expansion = SeriesExpansion::start(method);
  return expansion ? expandToContact(*expansion, method) : std::nullopt;
}

Matrix principalVectors(const PrincipalSeries& series, int depth, int count) {
  if (series.x.empty() || count < 0 || count > static_cast<int>(series.x.size()) || depth < 0) {
    throw std::invalid_argument("principalVectors needs at least `count` terms of the series");
  }
  const Index s = series.x.front().size();
  Matrix vectors(s * (depth + 1), count);
  Matrix timesLambda = zeros(count, count);
  for (int j = 0; j < count; ++j) {
    vectors.col(j).tail(s) = series.x[j];
    for (int i = 0; i <= j; ++i) timesLambda(i, j) = series.lambda[j - i];
  }
  for (Index step = depth; step > 0; --step) {
    vectors.middleRows((step - 1) * s, s) = multiply(vectors.middleRows(step * s, s), timesLambda);
  }
  return vectors;
}

Matrix principalKernel(const Method& method, int depth) {
  auto expansion = SeriesExpansion::start(method);
  const std::optional<Contact> contact = expansion ? expandToContact(*expansion, method) : std::nullopt;
  if (!contact) return zeros(method.stages() * (depth + 1), 0);
  return principalVectors(expansion->series(), depth, contact->k);
}

}  // namespace peerstab
