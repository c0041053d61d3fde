// Exact numbers that remember how precisely they were written. All arithmetic is charged to the limits.
#pragma once

#include <limits>
#include <memory>

#include "../../exact/rational_function.hpp"
#include "../base/context.hpp"

namespace peerstab::reader {

constexpr double kExact = -std::numeric_limits<double>::infinity();

struct Scalar {
  /// Blank: an empty cell. Set: assigned by a statement of its own.
  enum class Origin : unsigned char { Given, Blank, Set };

  Number value;
  /// The decimal logarithm of a unit in the last place, carried through arithmetic to first order.
  double place = kExact;
  /// It has an integer type, in a language that has one.
  bool integer = false;
  /// It lies outside the exact field.
  bool approximated = false;
  /// It is an exact multiple of the approximation to π.
  bool timesPi = false;
  /// A program that computes in floating point has rounded it.
  bool inexact = false;
  Origin origin = Origin::Given;
  /// The like of `place` for decimals of 4 to 6 digits, which count as exact but may well be rounded.
  double shortPlace = kExact;
  /// The expression that it is, or is a multiple of, and the value of that; of length 0 if there is none.
  Place spelled{0, 0};
  double spelledValue = 0;
  /// Set if it depends on a free parameter, at one value of which `value` is taken.
  std::shared_ptr<const RationalFunction> function = {};

  bool isExact() const { return place == kExact; }
};

inline Scalar exactly(Number value) { return {std::move(value)}; }
Scalar integerScalar(long long value);

Scalar parameterAt(const Rational& value);
RationalFunction functionOf(const Scalar& x);
/// Keeps f as the function of x, unless it is constant.
void setFunction(Context& context, Scalar& x, RationalFunction f);
/// x itself; a fault that names `use` if it depends on the parameter.
const Scalar& constant(Context& context, const Scalar& x, std::string_view use);

/// log10 |x|.
double magnitude(const Number& x);

/// The work of one multiplication of numbers with so many bits and terms.
double workFor(double bits, double terms);

/// Refuses a number with too many digits.
void checkSize(Context& context, const Number& x);

Scalar readLiteral(Context& context, std::string_view text);

Scalar negate(Scalar x);
Scalar add(Context& context, const Scalar& x, const Scalar& y);
Scalar multiply(Context& context, const Scalar& x, const Scalar& y);
Scalar divide(Context& context, const Scalar& x, const Scalar& y);
Scalar integerPower(Context& context, const Scalar& x, const Integer& exponent);

Scalar remainder(Context& context, const Scalar& x, const Scalar& y);

/// Refuses a number that an integer type would cut off.
void checkFitsInteger(Context& context, const Scalar& x, std::string_view what);

/// The value of a whole number up to 10^9 in size; a fault that names `what` for any other.
int wholeNumber(Context& context, const Scalar& x, std::string_view what);

/// Whether two definitions of a number are the same, as far as their digits tell.
bool agree(const Scalar& x, const Scalar& y);

/// What is handed on: 40 digits of a value outside the exact field, and any other value unchanged.
Scalar settled(Scalar x);

/// One unit in this place; zero for kExact.
Rational unitAt(double place);

}  // namespace peerstab::reader
