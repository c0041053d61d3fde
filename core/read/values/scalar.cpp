#include "scalar.hpp"

#include <algorithm>
#include <cmath>

#include "../base/token.hpp"

namespace peerstab::reader {
namespace {

constexpr long kMaxBits = 33'220;  // 10^10000 has this many.
constexpr int kMaxDegree = 200;

[[noreturn]] void refuseDigits(const Context& context) {
  context.refuse(
      "This number is too large or too long: the limit is 10,000 digits, also for intermediate results.");
}

double termsOf(const Number& x) { return 1.0 + static_cast<double>(x.roots().size()); }

bool isDyadic(const Number& x) {
  return x.isRational() && bitLength(x) < 50 &&
         (denominator(x.rationalPart()) & (denominator(x.rationalPart()) - 1)) == 0;
}

/// An integer's type is the shortest that holds its operands, and the language wraps around beyond it.
void checkOverflow(Context& context, const Number& result, const Scalar& x, const Scalar& y) {
  const long operands = std::max(bitLength(x.value), bitLength(y.value));
  const long word = operands < 32 && context.has(Trait::Declarations) ? 31 : operands < 64 ? 63 : 127;
  if (bitLength(result) > std::max(word, operands) && operands < 128)
    context.fail("This overflows the integers of " + std::string(context.dialect->name) +
                 ". Write the numbers with a decimal point.");
}

Scalar combined(Context& context, Number value, double place, const Scalar& x, const Scalar& y) {
  checkSize(context, value);
  Scalar result{std::move(value), place};
  result.integer = x.integer && y.integer;
  if (result.integer && context.has(Trait::WordIntegers)) checkOverflow(context, result.value, x, y);
  result.inexact = x.inexact || y.inexact || !isDyadic(result.value);
  result.approximated = (x.approximated || y.approximated) && !result.isExact();
  result.shortPlace = std::max(x.shortPlace, y.shortPlace);
  return result;
}

/// An error, scaled by y.
double scaledPlace(double place, const Number& y) { return place == kExact ? kExact : place + magnitude(y); }

struct Decimal {
  /// Without leading zeros.
  std::string digits;
  long fractionDigits = 0;
  long exponent = 0;
  bool integerType = true;
};

Decimal scanDecimal(Context& context, std::string_view text) {
  Decimal decimal;
  bool fraction = false;
  size_t k = 0;
  for (; k < text.size(); ++k) {
    const char c = text[k];
    if (isDigit(c)) {
      if (c != '0' || !decimal.digits.empty()) decimal.digits += c;
      decimal.fractionDigits += fraction ? 1 : 0;
    } else if (c == '.' || c == ',') {
      if (fraction)
        context.fail("This number has both a point and a comma. Leave out the thousands separator.");
      fraction = true;
    } else if (c == '_') {
      const size_t group = std::min(text.find_first_not_of("0123456789", k + 1), text.size()) - k - 1;
      if (group == 0 || context.has(Trait::KindSuffixes)) break;
    } else if (c != '\\' && c != '\n') {
      break;
    }
  }
  const bool marked = k < text.size() && text[k] != '_';
  const size_t mark = marked ? text.find_first_of("eEdDqQf^", k) : std::string_view::npos;
  if (mark != std::string_view::npos && mark + 1 < text.size()) {
    for (k = mark + (isDigit(text[mark + 1]) ? 1 : 2); k < text.size() && isDigit(text[k]); ++k) {
      decimal.exponent = std::min(10 * decimal.exponent + (text[k] - '0'), 10'000'000L);
    }
    if (text[mark + 1] == '-') decimal.exponent = -decimal.exponent;
  }
  decimal.integerType = !fraction && mark == std::string_view::npos;
  return decimal;
}

}  // namespace

Scalar integerScalar(long long value) { return {Number(value), kExact, true}; }

Scalar parameterAt(const Rational& value) {
  Scalar x = exactly(value);
  x.function = std::make_shared<const RationalFunction>(RationalFunction::variable());
  return x;
}

RationalFunction functionOf(const Scalar& x) { return x.function ? *x.function : RationalFunction(x.value); }

void setFunction(Context& context, Scalar& x, RationalFunction f) {
  if (f.degree() > kMaxDegree) context.refuse("The degree in the parameter exceeds the limit of 200.");
  const double terms = 1.0 + f.degree();
  context.spend(
      workFor(static_cast<double>(bitLength(x.value)) / terms, terms * (4 + f.denominator().degree())));
  x.function = f.degree() > 0 ? std::make_shared<const RationalFunction>(std::move(f)) : nullptr;
}

const Scalar& constant(Context& context, const Scalar& x, std::string_view use) {
  if (!x.function) return x;
  context.fail("The parameter cannot stand in " + std::string(use) +
               ". It may go through + - * /, whole powers and matrix operations.");
}

double magnitude(const Number& x) {
  if (x.isZero()) return kExact;
  const double rough = std::abs(toDouble(x));
  if (rough > 1e-300 && rough < 1e300) return std::log10(rough);
  const Rational near = approximate(x, 8);
  return std::log10(2.0) * static_cast<double>(roughLogarithm(near));
}

double workFor(double bits, double terms) {
  const double words = bits / 64;
  return terms * (400 + 600 * words + 4 * words * words);
}

void checkSize(Context& context, const Number& x) {
  const long bits = bitLength(x);
  if (bits < kMaxBits) return;
  static const Integer bound = numerator(powerOfTen(kMaxDigits));
  const Rational& part = x.rationalPart();
  if (bits > kMaxBits || abs(numerator(part)) >= bound || denominator(part) > bound) refuseDigits(context);
}

Scalar readLiteral(Context& context, std::string_view text) {
  if (text == kDate)
    context.fail(
        "A spreadsheet has turned this cell into a date. Format its cells as text or as numbers, and type "
        "the entry again.");
  if (context.has(Trait::TypeSuffixes) && text.find_first_of("uU") != std::string_view::npos)
    context.fail("Unsigned numbers wrap around, and are not evaluated. Leave the U out.");
  const Decimal decimal = scanDecimal(context, text);
  const auto length = static_cast<long>(decimal.digits.size());
  if (decimal.integerType && context.has(Trait::TypeSuffixes) && text[0] == '0' && length > 0 &&
      (length > 1 || decimal.digits[0] > '7')) {
    context.fail("In C, an integer that starts with 0 is octal. Leave the zero out.");
  }
  Scalar x;
  x.integer = decimal.integerType;
  if (length == 0) return x;
  const long shift = decimal.exponent - decimal.fractionDigits;
  if (length + std::max(shift, 0L) > kMaxDigits || -shift > kMaxDigits) refuseDigits(context);
  context.spend(workFor(3.33 * static_cast<double>(length + std::abs(shift)), shift < 0 ? 1 : 0.3));
  if (shift == 0 && length < 19) {
    x.value = std::stoll(decimal.digits);
  } else {
    x.value = *parseRational(decimal.digits + "e" + std::to_string(shift));
  }
  x.inexact = !x.integer && !isDyadic(x.value);
  const bool single = context.has(Trait::KindSuffixes) ? text.find_first_of("dDqQ_") == std::string_view::npos
                                                       : text.find_first_of("fF") != std::string_view::npos;
  if (single && x.inexact) {
    context.note(
        "Some numbers are written in single precision, so the program computes with about 7 digits of them. "
        "The verdict concerns the digits as written.");
  }
  // Sources write the integers of a fraction as 1471266399579.0 to avoid integer division.
  const bool whole = decimal.exponent == 0 ? decimal.fractionDigits == 0 ||
                                                 (decimal.fractionDigits == 1 && decimal.digits.back() == '0')
                                           : decimal.exponent > 0 && decimal.fractionDigits == 0;
  if (whole) return x;
  if (length >= kRoundedFrom) {
    x.place = static_cast<double>(shift);
  } else if (length >= 4 || (length > 1 && shift <= -4)) {
    // 0.3125 and 0.2500 are more likely exact than not.
    if (Integer(25 << 12) % denominator(x.value.rationalPart()) != 0)
      x.shortPlace = static_cast<double>(shift);
  }
  return x;
}

Scalar negate(Scalar x) {
  x.value = -std::move(x.value);
  if (x.function) x.function = std::make_shared<const RationalFunction>(-*x.function);
  // A zero would not show that its text now has the other sign.
  if (x.value.isZero()) x.spelled = {0, 0};
  return x;
}

Scalar add(Context& context, const Scalar& x, const Scalar& y) {
  context.spend(workFor(static_cast<double>(bitLength(x.value) + bitLength(y.value)),
                        termsOf(x.value) + termsOf(y.value) - 1));
  Scalar sum = combined(context, x.value + y.value, std::max(x.place, y.place), x, y);
  sum.timesPi = (x.timesPi || x.value.isZero()) && (y.timesPi || y.value.isZero()) && sum.approximated;
  if (x.function || y.function) setFunction(context, sum, functionOf(x) + functionOf(y));
  return sum;
}

Scalar multiply(Context& context, const Scalar& x, const Scalar& y) {
  context.spend(
      workFor(static_cast<double>(bitLength(x.value) + bitLength(y.value)),
              termsOf(x.value) * termsOf(y.value) * (x.value.isRational() || y.value.isRational() ? 1 : 3)));
  const double place = std::max(scaledPlace(x.place, y.value), scaledPlace(y.place, x.value));
  Scalar product = combined(context, x.value * y.value, place, x, y);
  product.shortPlace = std::max(scaledPlace(x.shortPlace, y.value), scaledPlace(y.shortPlace, x.value));
  product.timesPi = ((x.timesPi && y.isExact()) || (y.timesPi && x.isExact())) && product.approximated;
  if (x.function || y.function) setFunction(context, product, functionOf(x) * functionOf(y));
  return product;
}

Scalar divide(Context& context, const Scalar& x, const Scalar& y) {
  if (y.value.isZero() || (y.approximated && magnitude(y.value) < y.place + 2))
    context.fail("Division by zero.");
  if (!y.value.isRational()) {
    // The inverse has every conjugate of y as a factor.
    const double degree =
        std::min(static_cast<double>(context.radicands.size()), std::exp2(termsOf(y.value) - 1));
    const double bits = degree * termsOf(y.value) * static_cast<double>(bitLength(y.value) + 4);
    context.spend(workFor(bits, degree * degree));
  }
  Scalar reciprocal = y;
  reciprocal.value = y.value.inverse();
  if (y.function) setFunction(context, reciprocal, Number(1) / *y.function);
  reciprocal.timesPi = false;
  reciprocal.integer = false;
  if (!y.isExact()) reciprocal.place = y.place - 2 * magnitude(y.value);
  if (y.shortPlace != kExact) reciprocal.shortPlace = y.shortPlace - 2 * magnitude(y.value);
  Scalar quotient = multiply(context, x, reciprocal);
  quotient.integer = x.integer && y.integer;
  if (quotient.integer && denominatorOf(quotient.value) != 1) {
    if (context.has(Trait::IntegerDivision)) {
      const std::string top = toString(x.value);
      const std::string bottom = toString(y.value);
      context.fail(std::string(context.has(Trait::Pointers) ? "In C, " : "In Fortran, ") +
                   inQuotes(top + "/" + bottom) +
                   " is an integer division, which drops the remainder. Write " +
                   inQuotes(top + ".0/" + bottom + ".0") + " for the fraction.");
    }
  }
  quotient.integer = quotient.integer && context.has(Trait::IntegerDivision);
  return quotient;
}

Scalar integerPower(Context& context, const Scalar& x, const Integer& exponent) {
  const bool trivial = x.value.isZero() || x.value == 1 || x.value == -1;
  if (abs(exponent) > kMaxBits && !(trivial && x.isExact())) refuseDigits(context);
  const Integer size = abs(exponent);
  long count = size > kMaxBits ? 2 + static_cast<long>(size % 2) : static_cast<long>(size);
  Scalar result = integerScalar(1);
  for (Scalar square = x; count > 0; count /= 2) {
    if (count % 2 == 1) result = multiply(context, result, square);
    if (count > 1) square = multiply(context, square, square);
  }
  result.integer = x.integer;
  return exponent < 0 ? divide(context, integerScalar(1), result) : result;
}

Scalar remainder(Context& context, const Scalar& x, const Scalar& y) {
  const int dividend = wholeNumber(context, x, "The dividend of a remainder");
  const int divisor = wholeNumber(context, y, "The divisor of a remainder");
  if (dividend < 0 || divisor <= 0 || x.inexact || y.inexact)
    context.fail("A remainder is evaluated only for positive whole numbers, on which the languages agree.");
  return {Number(dividend % divisor), kExact, x.integer && y.integer};
}

void checkFitsInteger(Context& context, const Scalar& x, std::string_view what) {
  wholeNumber(context, x, what);
  if (x.inexact)
    context.fail(std::string(what) + " must be a whole number, and rounding may leave this one just below.");
}

int wholeNumber(Context& context, const Scalar& x, std::string_view what) {
  if (!constant(context, x, "the place of a whole number").value.isRational() || denominatorOf(x.value) != 1)
    context.fail(std::string(what) + " must be a whole number.");
  if (bitLength(x.value) > 30) context.refuse(std::string(what) + " is larger than any limit allows.");
  return static_cast<int>(numerator(x.value.rationalPart()));
}

bool agree(const Scalar& x, const Scalar& y) {
  if (x.value == y.value) return true;
  const double place = std::max(x.place, y.place);
  return place != kExact && magnitude(x.value - y.value) <= place + 2;
}

Scalar settled(Scalar x) {
  if (!x.approximated || x.function) return x;
  constexpr int kDigits = 40;
  if (magnitude(x.value) < x.place + 1 && x.place < -kDigits) {
    x.value = 0;
    x.place = -kDigits;
    return x;
  }
  if (x.value.isZero()) return x;
  x.value = *parseRational(toScientific(approximate(x.value, 200), kDigits));
  x.place = std::max(x.place, std::floor(magnitude(x.value)) + 1 - kDigits);
  return x;
}

Rational unitAt(double place) {
  if (place == kExact) return 0;
  return powerOfTen(std::lround(std::clamp<double>(place, -kMaxDigits, kMaxDigits)));
}

}  // namespace peerstab::reader
