// Integers and rationals, and their conversions from and to text and floating point.
#pragma once

#include <boost/multiprecision/cpp_int.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace peerstab {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;
using Rational =
    boost::multiprecision::number<boost::multiprecision::cpp_rational_backend, boost::multiprecision::et_off>;

/// The number of binary digits of |n|; 0 for 0.
long bitLength(const Integer& n);

/// The non-negative greatest common divisor.
Integer commonDivisor(const Integer& a, const Integer& b);

/// The non-negative least common multiple.
Integer commonMultiple(const Integer& a, const Integer& b);

/// numerator / denominator in lowest terms, for any signs. Throws std::domain_error for a zero denominator.
Rational fraction(const Integer& numerator, const Integer& denominator);

/// x + y and x · y, with the divisions of long_division.hpp in place of Boost's.
Rational longSum(const Rational& x, const Rational& y);
Rational longProduct(const Rational& x, const Rational& y);

Rational powerOfTwo(long exponent);
Rational powerOfTen(long exponent);
Integer floorOf(const Rational& x);

/// The binary logarithm of |x| ≠ 0, give or take 1.
long roughLogarithm(const Rational& x);

/// The largest power of ten that does not exceed x > 0, and its exponent.
Rational decimalBelow(const Rational& x);
long decimalExponent(const Rational& x);

/// The fraction with the smallest denominator in [lower, upper].
Rational simplestBetween(const Rational& lower, const Rational& upper);
Rational simplestNear(const Rational& x, const Rational& distance);

/// The exact value of a finite double.
Rational exactValue(double x);

/// x · 2^shift to about 16 digits, also where numerator and denominator overflow a double.
double toDouble(const Rational& x, long shift = 0);

/// Reads "12", "-0.025", ".5e-3" or "3/4" exactly, always in base ten; nothing for any other text.
/// Throws LimitReached for more than 100,000 digits, those that the exponent stands for included.
std::optional<Rational> parseRational(std::string_view text);

/// "-3/4" or "7".
std::string toString(const Rational& x);

enum class Round { Nearest, Up, Down };

/// "3.8e-16" or "-1.25e0", with at most `digits` significant digits. Up and Down are towards ±∞.
std::string toScientific(const Rational& x, int digits, Round direction = Round::Nearest);

/// The same, but written out as "0.0125" if its exponent lies from `smallest` to `largest`.
std::string toDecimal(const Rational& x, int digits, int smallest, int largest);

}  // namespace peerstab

#ifdef PEERSTAB_OWN_CODE
// Rational / Integer must not compile: Boost 1.81 takes 1/n for 1, and 1.83 leaves 0/n unreduced.
// Use fraction(), or divide by a Rational.
namespace boost::multiprecision::backends {
// NOLINTBEGIN(readability-identifier-naming)
void eval_divide(cpp_rational_backend&, const cpp_rational_backend&, const cpp_int_backend<>&) = delete;
void eval_divide(cpp_rational_backend&, const cpp_int_backend<>&) = delete;
// NOLINTEND(readability-identifier-naming)
}  // namespace boost::multiprecision::backends
#endif
