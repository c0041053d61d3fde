// The series run in fixed point on plain integers, which keeps a second number type out of the WebAssembly.
#include "elementary.hpp"

#include <cmath>

namespace peerstab::reader {
namespace {

constexpr unsigned kPoint = 280;
constexpr double kSeriesPlace = -70;
constexpr double kSeriesWork = 1e5;

Integer one() { return Integer(1) << kPoint; }
Integer times(const Integer& x, const Integer& y) { return x * y / one(); }
Integer fixed(const Number& x) { return scaled(x, kPoint); }

/// x + sign·x³/3 + x⁵/5 + ..: atan for sign -1, atanh for +1. Needs |x| ≤ 1/2.
Integer oddSeries(const Integer& x, int sign) {
  const Integer square = sign * times(x, x);
  Integer sum = 0;
  Integer term = x;
  for (int k = 1; term != 0; k += 2, term = times(term, square)) sum += term / k;
  return sum;
}

const Integer& fixedPi() {
  static const Integer value = 16 * oddSeries(one() / 5, -1) - 4 * oddSeries(one() / 239, -1);
  return value;
}

const Integer& fixedLog2() {
  static const Integer value = 2 * oddSeries(one() / 3, 1);
  return value;
}

/// `slope` is log10 of the derivative's size, by which the argument's own rounding comes through.
Scalar approximation(const Integer& value, long shift, const Scalar& argument, double slope) {
  Scalar result{Number(Rational(value) * powerOfTwo(shift - static_cast<long>(kPoint)))};
  result.place =
      std::max(kSeriesPlace + std::log10(2.0) * static_cast<double>(shift), argument.place + slope);
  result.approximated = true;
  result.shortPlace = argument.shortPlace + slope;
  return result;
}

void admit(Context& context, const Scalar& x) {
  context.spend(kSeriesWork + workFor(static_cast<double>(bitLength(x.value)),
                                      1.0 + static_cast<double>(x.value.roots().size())));
}

std::optional<Number> rootInField(Context& context, const Number& x) {
  const auto bits = static_cast<double>(bitLength(x));
  const auto terms = static_cast<double>(x.roots().size());
  // Finding the square-free part takes trial divisions up to the cube root, and at most 10^5.
  context.spend((1 + terms) * (3000 + (30 + bits / 4) * std::min(1e5, std::exp2(bits * (1 + terms) / 3))));
  if (x.roots().size() > 3) return std::nullopt;
  try {
    return x.isRational() ? Number::sqrt(x.rationalPart()) : exactSqrt(x);
  } catch (const LimitReached&) {
    if (!x.isRational()) return std::nullopt;
    context.refuse(
        "This radicand is too large: the limit is 15 digits beyond its small factors. Give the root as a "
        "decimal.");
  }
}

/// The exact n-th root of x ≥ 0, if it has one.
std::optional<Integer> integerRoot(const Integer& x, int n) {
  if (x < 2) return x;
  Integer root = Integer(1) << static_cast<unsigned>((bitLength(x) + n - 1) / n);
  for (;;) {
    const Integer next = ((n - 1) * root + x / pow(root, n - 1)) / n;
    if (next >= root) break;
    root = next;
  }
  return pow(root, n) == x ? std::optional(root) : std::nullopt;
}

/// cos(kπ/60), where that lies in the exact field.
std::optional<Number> exactCosine(int k) {
  k = std::min(k, 120 - k);
  const int sign = k > 30 ? -1 : 1;
  const auto root = [](int n) { return Number::sqrt(n); };
  switch (std::min(k, 60 - k)) {
    case 0:
      return sign;
    case 5:
      return sign * (root(6) + root(2)) / 4;
    case 10:
      return sign * root(3) / 2;
    case 12:
      return sign * (root(5) + 1) / 4;
    case 15:
      return sign * root(2) / 2;
    case 20:
      return ratio(sign, 2);
    case 24:
      return sign * (root(5) - 1) / 4;
    case 25:
      return sign * (root(6) - root(2)) / 4;
    case 30:
      return 0;
    default:
      return std::nullopt;
  }
}

Scalar piTimes(Context& context, long long p, long long q) {
  return multiply(context, exactly(ratio(p, q)), pi());
}

Scalar powerBySeries(Context& context, const Scalar& x, const Scalar& exponent) {
  return exponentialOf(context, multiply(context, exponent, logarithm(context, x)));
}

}  // namespace

void joinField(Context& context, const Number& x) {
  std::vector<Integer>& field = context.radicands;
  for (const Number::Root& root : x.roots()) {
    if (std::find(field.begin(), field.end(), root.radicand) != field.end()) continue;
    if (field.size() == 1U << kMaxIndependentRoots) {
      context.refuse("The limit is 6 independent square roots. Give the others as decimals.");
    }
    for (size_t k = 0, count = field.size(); k < count; ++k) {
      const Integer shared = commonDivisor(field[k], root.radicand);
      field.push_back((field[k] / shared) * (root.radicand / shared));
    }
  }
}

Scalar pi() {
  Scalar x = approximation(fixedPi(), 0, {}, 0);
  x.timesPi = true;
  return x;
}

Scalar squareRoot(Context& context, const Scalar& x) {
  admit(context, constant(context, x, "a root"));
  if (x.value.sign() < 0) context.fail("This is the square root of a negative number.");
  std::optional<Number> root = x.isExact() || x.value.isZero() ? rootInField(context, x.value) : std::nullopt;
  if (!root) return powerBySeries(context, x, exactly(ratio(1, 2)));
  joinField(context, *root);
  Scalar result = exactly(std::move(*root));
  result.shortPlace = x.shortPlace;
  return result;
}

Scalar realRoot(Context& context, const Scalar& x, int n) {
  if (n < 1) context.fail("The degree of a root must be positive.");
  if (n == 1 || x.value.isZero()) return x;
  if (n == 2) return squareRoot(context, x);
  admit(context, x);
  if (x.value.sign() < 0) {
    if (n % 2 == 0) context.fail("This is an even root of a negative number.");
    return negate(realRoot(context, negate(x), n));
  }
  if (x.isExact() && x.value.isRational() && n <= 64 && bitLength(x.value) < 1000) {
    const auto top = integerRoot(numerator(x.value.rationalPart()), n % 2 == 0 ? n / 2 : n);
    const auto bottom = integerRoot(denominator(x.value.rationalPart()), n % 2 == 0 ? n / 2 : n);
    if (top && bottom) return realRoot(context, exactly(fraction(*top, *bottom)), n % 2 == 0 ? 2 : 1);
  }
  return powerBySeries(context, x, exactly(ratio(1, n)));
}

Scalar raise(Context& context, const Scalar& x, const Scalar& exponent) {
  const bool rational =
      constant(context, exponent, "an exponent").value.isRational() && !exponent.approximated;
  const Rational& part = exponent.value.rationalPart();
  if (rational && denominator(part) == 1) {
    Scalar base = x;
    base.integer = x.integer && exponent.integer;
    return integerPower(context, base, numerator(part));
  }
  if (constant(context, x, "a root").value.sign() < 0)
    context.fail("A fractional power of a negative number is not real.");
  if (rational && denominator(part) <= 64) {
    return integerPower(context, realRoot(context, x, static_cast<int>(denominator(part))), numerator(part));
  }
  return powerBySeries(context, x, exponent);
}

Scalar cosine(Context& context, const Scalar& x) {
  admit(context, x);
  if (x.value.isZero() && x.isExact()) return exactly(1);
  if (magnitude(x.value) > 9) context.refuse("The limit for the argument of a sine or cosine is 10^9.");
  const Number sixtieths = x.timesPi ? 60 * x.value / pi().value : ratio(1, 2);
  if (sixtieths.isRational() && denominatorOf(sixtieths) == 1) {
    if (const auto value = exactCosine(static_cast<int>(abs(numerator(sixtieths.rationalPart())) % 120))) {
      joinField(context, *value);
      return exactly(*value);
    }
  }
  const Integer angle = fixed(x.value) % (2 * fixedPi());
  const Integer square = times(angle, angle);
  Integer sum = 0;
  Integer term = one();
  for (int k = 2; term != 0; term = -times(term, square) / (k * (k - 1)), k += 2) sum += term;
  return approximation(sum, 0, x, 0);
}

Scalar sine(Context& context, const Scalar& x) {
  return cosine(context, add(context, piTimes(context, 1, 2), negate(x)));
}

Scalar arcTangent(Context& context, const Scalar& x) {
  admit(context, x);
  if (x.value.sign() < 0) return negate(arcTangent(context, negate(x)));
  if (x.value.isZero()) return x;
  if (x.isExact() && x.value == 1) return piTimes(context, 1, 4);
  const Integer t = fixed(x.value);
  if (t > 2 * one()) return approximation(fixedPi() / 2 - oddSeries(one() * one() / t, -1), 0, x, 0);
  if (2 * t > one())
    return approximation(fixedPi() / 4 + oddSeries((t - one()) * one() / (t + one()), -1), 0, x, 0);
  return approximation(oddSeries(t, -1), 0, x, 0);
}

Scalar arcCosine(Context& context, const Scalar& x) {
  admit(context, x);
  if (abs(x.value) > 1) context.fail("An inverse sine or cosine needs an argument between -1 and 1.");
  if (x.value == -1) return pi();
  if (x.value == 1) return exactly(0);
  const Scalar quotient = divide(context, add(context, exactly(1), negate(x)), add(context, exactly(1), x));
  const Scalar tangent = powerBySeries(context, quotient, exactly(ratio(1, 2)));
  return multiply(context, exactly(2), arcTangent(context, tangent));
}

Scalar exponentialOf(Context& context, const Scalar& x) {
  admit(context, x);
  if (x.value.isZero() && x.isExact()) return exactly(1);
  if (magnitude(x.value) > 4.3)
    context.refuse("This power is too large or too small for the limit of 10,000 digits.");
  const Integer doublings = fixed(x.value) / fixedLog2();
  const Integer rest = fixed(x.value) - doublings * fixedLog2();
  Integer sum = 0;
  Integer term = one();
  for (int k = 1; term != 0; term = times(term, rest) / k, ++k) sum += term;
  return approximation(sum, static_cast<long>(doublings), x, toDouble(x.value) / std::log(10.0));
}

Scalar logarithm(Context& context, const Scalar& x) {
  admit(context, x);
  if (x.value.sign() <= 0) context.fail("This needs the logarithm of zero or of a negative number.");
  if (x.value == 1 && x.isExact()) return exactly(0);
  const double size = magnitude(x.value);
  const long doublings = std::lround(size / std::log10(2.0));
  const Integer t = fixed(Number(approximate(x.value, kPoint) * powerOfTwo(-doublings)));
  return approximation(doublings * fixedLog2() + 2 * oddSeries((t - one()) * one() / (t + one()), 1), 0, x,
                       -size);
}

}  // namespace peerstab::reader
