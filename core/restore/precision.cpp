#include "precision.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace peerstab::restoring {

double Precision::gradientError() const { return std::clamp(toDouble(reach), 1e-9, 1e-3); }

double binaryLogarithm(const Rational& x) {
  if (x == 0) return -std::numeric_limits<double>::infinity();
  const long shift = bitLength(Integer(numerator(x))) - bitLength(Integer(denominator(x)));
  return std::log2(std::abs(toDouble(x, -shift))) + static_cast<double>(shift);
}

double inUnits(const Number& x, const Rational& unit) {
  if (x.isZero()) return 0;
  const long shift = -std::lround(binaryLogarithm(unit));
  return toDouble(approximate(x, 60), shift) / toDouble(unit, shift);
}

Rational decimalBelow(const Rational& x) {
  const Rational nearest = powerOfTen(std::lround(binaryLogarithm(x) / std::log2(10.0)));
  return nearest <= x ? nearest : nearest / 10;
}

Number onGrid(const Number& x, const Rational& grid) {
  const Integer sixteenths = scaled(x / Number(grid), 4);
  return Rational(floorOf(fraction(sixteenths + 8, 16))) * grid;
}

}  // namespace peerstab::restoring
