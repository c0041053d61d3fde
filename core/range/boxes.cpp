#include "boxes.hpp"

#include "../exact/bernstein.hpp"

namespace peerstab {
namespace {

constexpr int kMostSplits = 1500;
constexpr int kMostDepthInX = 128;

/// A positive multiple of the Bernstein coefficients: a row for each in x/(1 + x), a column for each in t.
struct Box {
  Matrix coefficients;
  int depthInX = 0;

  int leastSign(Index column) const {
    int least = 1;
    for (Index i = 0; i < coefficients.rows() && least >= 0; ++i)
      least = std::min(least, coefficients(i, column).sign());
    return least;
  }
  /// The corners are values of K.
  int leastCornerSign(Index column) const {
    return std::min(coefficients(0, column).sign(), coefficients(coefficients.rows() - 1, column).sign());
  }
  bool isPositive() const {
    for (Index column = coefficients.cols() - 1; column > 0; --column) {
      if (leastSign(column) < 0) return false;
    }
    return leastSign(0) > 0;
  }
};

/// De Casteljau's algorithm on the rows, with sums in place of means.
std::array<Matrix, 2> halves(Matrix X) {
  const Index n = X.rows() - 1;
  Matrix first = X;
  for (Index j = 0; j < X.cols(); ++j) {
    checkpoint();
    for (Index level = 0; level <= n; ++level) {
      first(level, j) = X(0, j) * (Integer(1) << (n - level));
      for (Index i = 0; i < n - level; ++i) X(i, j) += X(i + 1, j);
      X(n - level, j) *= Integer(1) << (n - level);
    }
  }
  return {std::move(first), std::move(X)};
}

class Clearing {
 public:
  Clearing(const Rational& from, Rational resolution) : strip_{from}, resolution_(std::move(resolution)) {}

  /// Whether the boxes, which reach from the present end to `to`, are free of zeros.
  bool advance(std::vector<Box> boxes, const Rational& to) {
    std::vector<Box> unsettled;
    while (!boxes.empty()) {
      Box box = std::move(boxes.back());
      boxes.pop_back();
      const Index last = box.coefficients.cols() - 1;
      if (box.leastCornerSign(0) <= 0) return false;
      if (box.isPositive()) continue;
      strip_.isStalled = ++splits_ > kMostSplits;
      if (strip_.isStalled) return false;
      // A shorter step in t does not help if an edge is unsettled, and a narrower box not if K changes its
      // sign.
      const bool splitsInX = box.leastCornerSign(last) >= 0 && box.depthInX < kMostDepthInX &&
                             (box.leastSign(0) <= 0 || box.leastSign(last) < 0);
      if (!splitsInX) {
        unsettled.push_back(std::move(box));
        continue;
      }
      for (Matrix& half : halves(std::move(box.coefficients)))
        boxes.push_back({std::move(half), box.depthInX + 1});
    }
    if (unsettled.empty()) {
      strip_.end = to;
      return true;
    }
    if (abs(to - strip_.end) < resolution_) return false;
    std::vector<Box> later;
    for (Box& box : unsettled) {
      const std::array<Matrix, 2> parts = halves(box.coefficients.transpose());
      box.coefficients = parts[0].transpose();
      later.push_back({parts[1].transpose(), box.depthInX});
    }
    return advance(std::move(unsettled), (strip_.end + to) / 2) && advance(std::move(later), to);
  }

  const ClearStrip& strip() const { return strip_; }

 private:
  ClearStrip strip_;
  Rational resolution_;
  int splits_ = 0;
};

}  // namespace

ClearStrip clearStrip(const InParameter& K, const Rational& from, const Rational& to,
                      const Rational& resolution) {
  const Index m = std::ssize(K) - 1;
  int degree = 1;
  for (const Polynomial& coefficient : K) degree = std::max(degree, coefficient.degree());
  // Row i is divided by the binomial coefficient, up to a common factor.
  Matrix monomial = zeros(m + 1, degree + 1);
  Number weight = K[0](from).sign();
  for (Index i = 2; i <= m; ++i) weight *= i;
  for (Index i = 0; i <= m; ++i) {
    for (int k = 0; k <= degree; ++k) monomial(i, k) = weight * K[i][k];
    if (i < m) weight *= ratio(i + 1, m - i);
  }
  Clearing clearing(from, resolution);
  clearing.advance({{multiply(monomial, toBernstein(degree, from, to).transpose())}}, to);
  return clearing.strip();
}

}  // namespace peerstab
