#include "decimal.hpp"

namespace peerstab {

std::string toShortDecimal(const Rational& x, int digits) {
  std::string text = toScientific(abs(x), digits);
  if (x.is_zero()) return text;
  const int exponent = std::stoi(text.substr(text.find('e') + 1));
  if (exponent >= -3 && exponent <= 5) {
    text.erase(text.find('e'));
    if (text.size() > 1) text.erase(1, 1);
    if (exponent < 0) text.insert(0, -exponent, '0');
    const size_t point = std::max(exponent, 0) + 1;
    text = text.size() > point ? text.insert(point, ".") : text.append(point - text.size(), '0');
  }
  return x < 0 ? "-" + text : text;
}

std::string toDecimalOrFraction(const Rational& x) {
  constexpr int kMostPlaces = 40;
  const Rational scaled = abs(x) * powerOfTen(kMostPlaces);
  if (denominator(x) == 1 || denominator(scaled) != 1) return toString(x);
  std::string text = toString(scaled);
  text.insert(0, std::max(0, kMostPlaces + 1 - static_cast<int>(text.size())), '0');
  text.insert(text.size() - kMostPlaces, ".");
  return (x < 0 ? "-" : "") + text.erase(text.find_last_not_of('0') + 1);
}

}  // namespace peerstab
