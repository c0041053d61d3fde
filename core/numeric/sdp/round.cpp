#include "round.hpp"

namespace peerstab::sdp {
namespace {

/// Conversions that keep all the digits of the shorter scalar.
template <class Real>
BigFloat widened(const Real& x) {
  if constexpr (std::is_same_v<Real, BigFloat>) {
    return x;
  } else {
    const auto leading = static_cast<double>(x);
    return BigFloat(leading) + BigFloat(static_cast<double>(x - Real(leading)));
  }
}

template <class Real>
Real narrowed(const BigFloat& x) {
  if constexpr (std::is_same_v<Real, BigFloat>) {
    return x;
  } else {
    const auto leading = static_cast<double>(x);
    return Real(leading) + Real(static_cast<double>(x - BigFloat(leading)));
  }
}

std::vector<BigFloat> endOf(const std::vector<Leg>& legs) {
  const Eigen::VectorXd& last = legs.back().shift;
  std::vector<BigFloat> y(last.begin(), last.end());
  for (auto leg = legs.rbegin() + 1; leg != legs.rend(); ++leg) {
    checkpoint();
    for (Index i = 0; i < last.size(); ++i) {
      BigFloat sum = leg->shift(i);
      for (Index j = i; j < last.size(); ++j) sum += y[j] * BigFloat(leg->basis(i, j));
      y[i] = sum;
    }
  }
  return y;
}

struct GridPoint {
  std::vector<BigFloat> original;
  /// The same point in the variables of the last leg.
  Eigen::VectorXd local;
};

/// Babai's nearest plane: each variable of `end` in turn is rounded to a power of two that moves the point by
/// at most `spacing` in the last leg's metric, and those still to come make up for the error.
template <class Real>
GridPoint nearestGridPoint(const std::vector<Leg>& legs, const std::vector<BigFloat>& end, double spacing) {
  const Index m = std::ssize(end);
  // moves[l] holds the changes of the variables before leg l.
  std::vector<std::vector<Real>> moves(legs.size() + 1, std::vector<Real>(m, Real(0)));
  GridPoint point{end, Eigen::VectorXd::Zero(m)};
  for (Index i = m - 1; i >= 0; --i) {
    BigFloat gain = 1;
    for (size_t l = legs.size(); l-- > 0;) {
      for (Index j = i; j < m; ++j) moves[l][i] += moves[l + 1][j] * Real(legs[l].basis(i, j));
      gain *= BigFloat(legs[l].basis(i, i));
    }
    BigFloat& value = point.original[i];
    value += widened(moves[0][i]);
    const double step = spacing * static_cast<double>(gain);
    if (!std::isnormal(step)) continue;
    const int exponent = std::ilogb(step);
    const BigFloat rounded = ldexp(floor(ldexp(value, -exponent) + BigFloat(0.5)), exponent);
    Real change = narrowed<Real>((rounded - value) / gain);
    value = rounded;
    point.local(i) = static_cast<double>(change);
    for (size_t l = legs.size(); l > 0; --l) {
      moves[l][i] += change;
      change = change * Real(legs[l - 1].basis(i, i));
    }
  }
  return point;
}

Vector exactPoint(const std::vector<BigFloat>& values) {
  Vector point(std::ssize(values));
  for (Index i = 0; i < point.size(); ++i) point(i) = toRational(values[i]);
  return point;
}

}  // namespace

Vector endPoint(const std::vector<Leg>& legs) { return exactPoint(endOf(legs)); }

std::vector<Vector> roundEndPoint(const std::vector<Leg>& legs, const Path& path, int bits) {
  const std::vector<BigFloat> end = endOf(legs);
  const auto nearest =
      bits <= bitsOf<DoubleDouble> ? nearestGridPoint<DoubleDouble> : nearestGridPoint<BigFloat>;
  std::vector<Vector> points;
  const double radius = std::sqrt(path.barrier());
  // The second point is a reserve, so much finer that errors in the data cannot spoil it.
  for (int exponent = 4; exponent > -16 && points.size() < 2; --exponent) {
    checkpoint();
    const GridPoint point = nearest(legs, end, std::ldexp(radius, exponent));
    if (!path.isDefiniteAt(point.local)) continue;
    points.push_back(exactPoint(point.original));
    exponent -= 5;
  }
  return points;
}

}  // namespace peerstab::sdp
