#include "rational.hpp"

#include <cmath>
#include <stdexcept>

#include "limits.hpp"
#include "long_division.hpp"

namespace peerstab {
namespace {

constexpr long mostDigitsRead = 100000;

bool isDigits(std::string_view text) {
  return text.find_first_not_of("0123456789") == std::string_view::npos;
}

// Boost's constructor would take a leading zero for octal.
Integer integerFromDigits(std::string_view digits) {
  if (digits.size() > 18) {
    const size_t low = digits.size() / 2;
    return integerFromDigits(digits.substr(0, digits.size() - low)) * pow(Integer(10), low) +
           integerFromDigits(digits.substr(digits.size() - low));
  }
  long long value = 0;
  for (const char digit : digits) value = 10 * value + (digit - '0');
  return value;
}

int takeSign(std::string_view& text) {
  if (text.empty() || (text[0] != '-' && text[0] != '+')) return 1;
  const int sign = text[0] == '-' ? -1 : 1;
  text.remove_prefix(1);
  return sign;
}

std::optional<Rational> parseDecimal(std::string_view text) {
  Integer exponent = 0;
  if (const size_t mark = text.find_first_of("eE"); mark != std::string_view::npos) {
    std::string_view digits = text.substr(mark + 1);
    const int sign = takeSign(digits);
    if (digits.empty() || digits.size() > 100 || !isDigits(digits)) return std::nullopt;
    exponent = sign * integerFromDigits(digits);
    text = text.substr(0, mark);
  }
  std::string digits(text);
  if (const size_t point = digits.find('.'); point != std::string::npos) {
    digits.erase(point, 1);
    exponent -= digits.size() - point;
  }
  if (digits.empty() || !isDigits(digits)) return std::nullopt;
  if (digits.size() > mostDigitsRead || abs(exponent) > mostDigitsRead) {
    throw LimitReached("a number exceeds the limit of 100,000 digits");
  }
  return integerFromDigits(digits) * powerOfTen(exponent.convert_to<long>());
}

/// The leading 62 bits of |n|, and how many bits were dropped.
std::pair<double, long> leadingBits(const Integer& n) {
  const long dropped = std::max(0L, bitLength(n) - 62);
  return {static_cast<double>((abs(n) >> dropped).convert_to<long long>()), dropped};
}

Integer exactQuotient(const Integer& n, const Integer& divisor) {
  return divisor == 1 ? n : longDivision(n, divisor).quotient;
}

/// For coprime integers, the second positive.
Rational inLowestTerms(Integer top, Integer bottom) {
  Rational x;
  if (top.is_zero()) return x;
  x.backend().num() = std::move(top.backend());
  x.backend().denom() = std::move(bottom.backend());
  return x;
}

}  // namespace

long bitLength(const Integer& n) {
  if (n.is_zero()) return 0;
  const auto& limbs = n.backend();
  constexpr long limbBits = 8 * sizeof(limbs.limbs()[0]);
  const long top = static_cast<long>(limbs.size()) - 1;
  return top * limbBits + static_cast<long>(boost::multiprecision::msb(limbs.limbs()[top])) + 1;
}

Integer commonDivisor(const Integer& a, const Integer& b) {
  if (a.is_zero()) return abs(b);
  if (b.is_zero()) return abs(a);
  if (a == 1 || b == 1) return 1;
  // One division first: the sizes often differ widely, and one number often divides the other.
  const bool aIsLarger = bitLength(a) > bitLength(b);
  const Integer& smaller = aIsLarger ? b : a;
  const Integer rest = longDivision(aIsLarger ? a : b, smaller).remainder;
  return rest.is_zero() ? abs(smaller) : longCommonDivisor(abs(smaller), abs(rest));
}

Integer commonMultiple(const Integer& a, const Integer& b) {
  if (a.is_zero() || b.is_zero()) return 0;
  if (b == 1 || a == b) return abs(a);
  return abs(a * longDivision(b, commonDivisor(a, b)).quotient);
}

Rational fraction(const Integer& numerator, const Integer& denominator) {
  if (denominator.is_zero()) throw std::domain_error("division by zero");
  if (numerator.is_zero()) return {};
  const Integer divisor = commonDivisor(numerator, denominator) * denominator.sign();
  return inLowestTerms(exactQuotient(numerator, divisor), exactQuotient(denominator, divisor));
}

// Only a common divisor of the two denominators can cancel (Knuth, section 4.5.1).
Rational longSum(const Rational& x, const Rational& y) {
  const Integer shared = commonDivisor(denominator(x), denominator(y));
  const Integer onlyOfX = exactQuotient(denominator(x), shared);
  const Integer top = numerator(x) * exactQuotient(denominator(y), shared) + numerator(y) * onlyOfX;
  const Integer cancelled = commonDivisor(top, shared);
  return inLowestTerms(exactQuotient(top, cancelled), onlyOfX * exactQuotient(denominator(y), cancelled));
}

Rational longProduct(const Rational& x, const Rational& y) {
  const Integer first = commonDivisor(numerator(x), denominator(y));
  const Integer second = commonDivisor(numerator(y), denominator(x));
  return inLowestTerms(exactQuotient(numerator(x), first) * exactQuotient(numerator(y), second),
                       exactQuotient(denominator(x), second) * exactQuotient(denominator(y), first));
}

Rational powerOfTwo(long exponent) {
  const Integer value = Integer(1) << std::abs(exponent);
  return exponent < 0 ? fraction(1, value) : Rational(value);
}

Rational powerOfTen(long exponent) {
  const Integer value = pow(Integer(10), static_cast<unsigned>(std::abs(exponent)));
  return exponent < 0 ? fraction(1, value) : Rational(value);
}

long roughLogarithm(const Rational& x) { return bitLength(numerator(x)) - bitLength(denominator(x)); }

long decimalExponent(const Rational& x) {
  const auto bits = static_cast<double>(roughLogarithm(x));
  // The binary logarithm of x is within 1 of `bits`.
  const long most = std::lround(std::floor((bits + 1) * std::log10(2.0)));
  return powerOfTen(most) <= x ? most : most - 1;
}

Rational decimalBelow(const Rational& x) { return powerOfTen(decimalExponent(x)); }

Integer floorOf(const Rational& x) {
  Integer quotient;
  Integer rest;
  divide_qr(numerator(x), denominator(x), quotient, rest);
  return rest < 0 ? quotient - 1 : quotient;
}

Rational simplestBetween(const Rational& lower, const Rational& upper) {
  if (upper < lower) throw std::invalid_argument("an interval's ends are in the wrong order");
  if (upper < 0) return -simplestBetween(-upper, -lower);
  if (lower <= 0) return 0;
  // Follow the continued fraction that a/b and c/d share; p/q is its latest convergent.
  Integer a = numerator(lower), b = denominator(lower), c = numerator(upper), d = denominator(upper);
  Integer p = 1, q = 0, earlierP = 0, earlierQ = 1;
  while (true) {
    Integer term;
    Integer rest;
    divide_qr(a, b, term, rest);
    if (rest.is_zero() || (term + 1) * d <= c) {
      if (!rest.is_zero()) ++term;
      return fraction(term * p + earlierP, term * q + earlierQ);
    }
    earlierP = std::exchange(p, term * p + earlierP);
    earlierQ = std::exchange(q, term * q + earlierQ);
    a = d;
    d = std::move(rest);
    c = std::exchange(b, c - term * a);
  }
}

Rational simplestNear(const Rational& x, const Rational& distance) {
  return simplestBetween(x - distance, x + distance);
}

Rational exactValue(double x) {
  if (!std::isfinite(x)) throw std::domain_error("a floating-point value is not finite");
  int exponent = 0;
  const Integer mantissa = static_cast<long long>(std::ldexp(std::frexp(x, &exponent), 53));
  exponent -= 53;
  const Integer scale = Integer(1) << std::abs(exponent);
  return exponent < 0 ? fraction(mantissa, scale) : Rational(mantissa * scale);
}

double toDouble(const Rational& x, long shift) {
  const auto [top, topShift] = leadingBits(numerator(x));
  const auto [bottom, bottomShift] = leadingBits(denominator(x));
  return x.sign() * std::ldexp(top / bottom, static_cast<int>(topShift - bottomShift + shift));
}

std::optional<Rational> parseRational(std::string_view text) {
  const int sign = takeSign(text);
  const size_t slash = text.find('/');
  const std::optional<Rational> top = parseDecimal(text.substr(0, slash));
  if (!top) return std::nullopt;
  if (slash == std::string_view::npos) return sign * *top;
  const std::optional<Rational> bottom = parseDecimal(text.substr(slash + 1));
  if (!bottom || bottom->is_zero()) return std::nullopt;
  return sign * *top / *bottom;
}

std::string toString(const Rational& x) {
  const Integer bottom = denominator(x);
  return bottom == 1 ? numerator(x).str() : numerator(x).str() + "/" + bottom.str();
}

std::string toScientific(const Rational& x, int digits, Round direction) {
  if (x.is_zero()) return "0";
  const Rational size = abs(x);
  long exponent = decimalExponent(size);

  const Rational shifted = size * powerOfTen(digits - 1 - exponent);
  const bool awayFromZero = (direction == Round::Up) == (x > 0);
  std::string text = (direction == Round::Nearest ? floorOf(shifted + fraction(1, 2))
                      : awayFromZero              ? -floorOf(-shifted)
                                                  : floorOf(shifted))
                         .str();
  if (std::ssize(text) > digits) ++exponent;
  text.erase(text.find_last_not_of('0') + 1);
  if (text.size() > 1) text.insert(1, ".");
  return (x < 0 ? "-" : "") + text + "e" + std::to_string(exponent);
}

std::string toDecimal(const Rational& x, int digits, int smallest, int largest) {
  if (x.is_zero()) return "0";
  std::string text = toScientific(abs(x), digits);
  const size_t mark = text.find('e');
  const int exponent = std::stoi(text.substr(mark + 1));
  if (smallest <= exponent && exponent <= largest) {
    text.resize(mark);
    std::erase(text, '.');
    if (exponent < 0) text.insert(0, -exponent, '0');
    const size_t point = std::max(exponent, 0) + 1;
    text = text.size() > point ? text.insert(point, ".") : text.append(point - text.size(), '0');
  }
  return x < 0 ? "-" + text : text;
}

}  // namespace peerstab
