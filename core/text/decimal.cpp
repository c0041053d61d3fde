#include "decimal.hpp"

namespace peerstab {

std::string toShortDecimal(const Rational& x, int digits) { return toDecimal(x, digits, -3, 5); }

std::string toDecimalOrFraction(const Rational& x) {
  constexpr int kMostPlaces = 40;
  if (denominator(x) == 1 || denominator(Rational(x * powerOfTen(kMostPlaces))) != 1) return toString(x);
  const int digits = static_cast<int>(decimalExponent(abs(x))) + 1 + kMostPlaces;
  return toDecimal(x, digits, -kMostPlaces, digits);
}

}  // namespace peerstab
