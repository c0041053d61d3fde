#include "sdp_round.hpp"

namespace peerstab::sdp {
namespace {

struct GridPoint {
  std::vector<BigFloat> original;
  /// The same point in the variables of the last leg.
  Eigen::VectorXd local;
};

/// Babai's nearest plane: each variable in turn is rounded to a power of two that moves the point by at most
/// `spacing` in the last leg's metric, and those still to come make up for the error. Zero rounds nothing.
GridPoint nearestGridPoint(const std::vector<Leg>& legs, double spacing) {
  const Index m = legs.front().shift.size();
  // values[l] are the variables before leg l.
  std::vector<std::vector<BigFloat>> values(legs.size() + 1, std::vector<BigFloat>(m));
  GridPoint point{std::vector<BigFloat>(m), Eigen::VectorXd::Zero(m)};
  for (Index i = m - 1; i >= 0; --i) {
    BigFloat gain = 1;
    for (size_t l = legs.size(); l-- > 0;) {
      values[l][i] = legs[l].shift(i);
      for (Index j = i; j < m; ++j) values[l][i] += values[l + 1][j] * BigFloat(legs[l].basis(i, j));
      gain *= BigFloat(legs[l].basis(i, i));
    }
    point.original[i] = values[0][i];
    const double step = spacing * static_cast<double>(gain);
    if (!std::isnormal(step)) continue;
    const int exponent = std::ilogb(step);
    point.original[i] = ldexp(floor(ldexp(values[0][i], -exponent) + BigFloat(0.5)), exponent);
    BigFloat change = (point.original[i] - values[0][i]) / gain;
    point.local(i) = static_cast<double>(change);
    for (size_t l = legs.size(); l > 0; --l) {
      values[l][i] += change;
      change *= BigFloat(legs[l - 1].basis(i, i));
    }
  }
  return point;
}

Vector exactPoint(const std::vector<BigFloat>& values) {
  Vector point(static_cast<Index>(values.size()));
  for (Index i = 0; i < point.size(); ++i) point(i) = toRational(values[i]);
  return point;
}

}  // namespace

Vector endPoint(const std::vector<Leg>& legs) { return exactPoint(nearestGridPoint(legs, 0).original); }

std::vector<Vector> roundEndPoint(const std::vector<Leg>& legs, const Path& path) {
  std::vector<Vector> points;
  const double radius = std::sqrt(path.barrier());
  // The second point is a reserve, so much finer that errors in the data cannot spoil it.
  for (int exponent = 4; exponent > -16 && points.size() < 2; --exponent) {
    checkpoint();
    const GridPoint point = nearestGridPoint(legs, std::ldexp(radius, exponent));
    if (!path.isDefiniteAt(point.local)) continue;
    points.push_back(exactPoint(point.original));
    exponent -= 5;
  }
  return points;
}

}  // namespace peerstab::sdp
