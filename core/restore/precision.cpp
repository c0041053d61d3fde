#include "precision.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../verify/distance.hpp"

namespace peerstab::restoring {

double Precision::gradientError() const { return std::clamp(toDouble(reach), 1e-9, 1e-3); }

double binaryLogarithm(const Integer& n) {
  if (n.is_zero()) return -std::numeric_limits<double>::infinity();
  const long dropped = std::max(0L, bitLength(n) - 62);
  const long long leading = dropped == 0 ? n.convert_to<long long>() : (n >> dropped).convert_to<long long>();
  return std::log2(std::abs(static_cast<double>(leading))) + static_cast<double>(dropped);
}

double binaryLogarithm(const Rational& x) {
  return binaryLogarithm(Integer(numerator(x))) - binaryLogarithm(Integer(denominator(x)));
}

double inUnits(const Number& x, const Rational& unit) {
  if (x.isZero()) return 0;
  const long shift = -std::lround(binaryLogarithm(unit));
  return toDouble(approximate(x, 60), shift) / toDouble(unit, shift);
}

std::string byAtMost(const Number& move) {
  return "by at most " + toScientific(roundedUpLikeDistance(move), 2);
}

}  // namespace peerstab::restoring
