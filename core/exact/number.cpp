#include "number.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "long_division.hpp"

namespace peerstab {
namespace {

bool isWhole(const Rational& x) {
  const auto& bottom = x.backend().denom();
  return bottom.size() == 1 && bottom.limbs()[0] == 1;
}

/// Boost normalises a result by its own gcd, which is the quicker one only up to this many words.
bool isShort(const Rational& x) { return x.backend().num().size() + x.backend().denom().size() <= 4; }

// Integers need no gcd at all.
void addTo(Rational& sum, const Rational& x) {
  if (isWhole(sum) && isWhole(x)) {
    eval_add(sum.backend().num(), x.backend().num());
  } else if (isShort(sum) && isShort(x)) {
    sum += x;
  } else {
    sum = longSum(sum, x);
  }
}

Rational times(const Rational& x, const Rational& y) {
  if (!isWhole(x) || !isWhole(y)) return isShort(x) && isShort(y) ? x * y : longProduct(x, y);
  Rational product;
  eval_multiply(product.backend().num(), x.backend().num(), y.backend().num());
  return product;
}

Rational reciprocalOf(Rational x) {
  x.backend().num().swap(x.backend().denom());
  if (x.backend().denom().sign()) {
    x.backend().num().negate();
    x.backend().denom().negate();
  }
  return x;
}

/// A divisor d > 1 of the radicands such that each is a multiple of d or coprime to it.
Integer splittingDivisor(const std::vector<Number::Root>& roots) {
  Integer divisor = roots.front().radicand;
  for (const Number::Root& root : roots) {
    Integer shared = commonDivisor(divisor, root.radicand);
    if (shared != 1) divisor = std::move(shared);
  }
  return divisor;
}

/// x · 2^bits, rounded towards zero.
Integer truncated(const Rational& x, long bits) {
  const Integer size = abs(numerator(x));
  const Integer top = bits >= 0 ? size << bits : size >> -bits;
  return x.sign() * (isWhole(x) ? top : longDivision(top, denominator(x)).quotient);
}

/// About log2 of the largest term of x.
long magnitude(const Number& x) {
  const auto size = [](const Rational& q) { return roughLogarithm(q); };
  long most = size(x.rationalPart());
  for (const Number::Root& root : x.roots()) {
    most = std::max(most, size(root.coefficient) + bitLength(root.radicand) / 2);
  }
  return most;
}

/// n and shift with |x · 2^shift - n| ≤ 2 and |n| ≥ 2^bits, for x ≠ 0.
std::pair<Integer, long> leadingPart(const Number& x, long bits) {
  const long size = magnitude(x);
  for (long precision = bits + 32;; precision *= 2) {
    Integer n = scaled(x, precision - size);
    if (bitLength(n) > bits) return {std::move(n), precision - size};
  }
}

}  // namespace

Number::Number(const Integer& value) { rational_.backend().num() = value.backend(); }
Number::Number(Rational value) : rational_(std::move(value)) {}
Number::Number(const Number&) = default;
Number::Number(Number&&) noexcept = default;
Number& Number::operator=(const Number&) = default;
Number& Number::operator=(Number&&) noexcept = default;
Number::~Number() = default;

void Number::assign(long long value) { rational_.backend().num() = Integer(value).backend(); }

Number Number::fromRoot(const Root& root) {
  Number x;
  x.addRoot(root.radicand, root.coefficient);
  return x;
}

void Number::addRoot(const Integer& radicand, const Rational& coefficient) {
  if (coefficient.is_zero()) return;
  if (radicand == 1) return addTo(rational_, coefficient);
  const auto place = std::lower_bound(roots_.begin(), roots_.end(), radicand,
                                      [](const Root& root, const Integer& d) { return root.radicand < d; });
  if (place == roots_.end() || place->radicand != radicand) {
    roots_.insert(place, Root{radicand, coefficient});
    return;
  }
  addTo(place->coefficient, coefficient);
  if (place->coefficient.is_zero()) roots_.erase(place);
}

bool Number::isZero() const { return roots_.empty() && rational_.is_zero(); }

int Number::sign() const {
  // A number with a root is irrational, so a fine enough enclosure excludes zero.
  return isRational() ? rational_.sign() : leadingPart(*this, 2).first.sign();
}

Number Number::inverse() const {
  if (isZero()) throw std::domain_error("division by zero");
  if (isRational()) return reciprocalOf(rational_);
  // Flipping the sign of √p, for a prime p of the divisor, is an automorphism; x · x̄ is free of √p.
  const Integer divisor = splittingDivisor(roots_);
  Number conjugate = *this;
  for (Root& root : conjugate.roots_) {
    if (root.radicand % divisor == 0) root.coefficient = -root.coefficient;
  }
  return conjugate * (*this * conjugate).inverse();
}

Number& Number::operator+=(const Number& other) {
  if (&other == this) return *this *= 2;
  if (!other.rational_.is_zero()) addTo(rational_, other.rational_);
  for (const Root& root : other.roots_) addRoot(root.radicand, root.coefficient);
  return *this;
}

Number& Number::operator-=(const Number& other) { return other.isZero() ? *this : *this += -other; }
Number& Number::operator*=(const Number& other) { return *this = *this * other; }
Number& Number::operator/=(const Number& other) { return *this = *this * other.inverse(); }

void Number::addProduct(const Number& x, const Number& y) {
  if (x.isZero() || y.isZero()) return;
  if (x.isRational() && y.isRational() && isWhole(x.rational_) && isWhole(y.rational_) &&
      isWhole(rational_)) {
    thread_local Integer product;
    eval_multiply(product.backend(), x.rational_.backend().num(), y.rational_.backend().num());
    eval_add(rational_.backend().num(), product.backend());
  } else {
    *this += x * y;
  }
}

Number operator-(Number x) {
  x.rational_.backend().negate();
  for (Number::Root& root : x.roots_) root.coefficient.backend().negate();
  return x;
}

Number operator+(const Number& x, const Number& y) {
  Number sum = x;
  sum += y;
  return sum;
}

Number operator-(const Number& x, const Number& y) {
  Number difference = -y;
  difference += x;
  return difference;
}

Number operator*(const Number& x, const Number& y) {
  if (x.isZero() || y.isZero()) return {};
  Number product = times(x.rational_, y.rational_);
  for (const Number::Root& b : y.roots_) product.addRoot(b.radicand, times(x.rational_, b.coefficient));
  for (const Number::Root& a : x.roots_) {
    if (y.roots_.size() > 16) checkpoint();
    product.addRoot(a.radicand, times(a.coefficient, y.rational_));
    for (const Number::Root& b : y.roots_) {
      const Integer shared = commonDivisor(a.radicand, b.radicand);
      product.addRoot((a.radicand / shared) * (b.radicand / shared),
                      times(times(a.coefficient, b.coefficient), shared));
    }
  }
  return product;
}

Number operator/(const Number& x, const Number& y) { return x * y.inverse(); }

bool operator==(const Number& x, const Number& y) {
  return x.rational_ == y.rational_ &&
         std::equal(x.roots_.begin(), x.roots_.end(), y.roots_.begin(), y.roots_.end(),
                    [](const Number::Root& a, const Number::Root& b) {
                      return a.radicand == b.radicand && a.coefficient == b.coefficient;
                    });
}

std::strong_ordering operator<=>(const Number& x, const Number& y) {
  if (y.isZero()) return x.sign() <=> 0;
  if (x.isRational() && y.isRational()) return x.rational_.compare(y.rational_) <=> 0;
  return (x - y).sign() <=> 0;
}

Number ratio(long long p, long long q) { return fraction(p, q); }

Number abs(const Number& x) { return x.sign() < 0 ? -x : x; }

Number power(const Number& x, long exponent) {
  if (exponent < 0) return power(x.inverse(), -exponent);
  if (exponent == 0) return 1;
  if (exponent == 1) return x;
  const Number half = power(x, exponent / 2);
  return exponent % 2 == 0 ? half * half : half * half * x;
}

std::optional<Number> exactSqrt(const Number& x) {
  if (x.sign() < 0) return std::nullopt;
  if (x.isRational()) return Number::sqrt(x.rationalPart());
  // Split x = a + b, where b holds the terms with √p. If n² = a² - b², then √x = √((a+n)/2) ± √((a-n)/2).
  const Integer divisor = splittingDivisor(x.roots());
  Number b;
  for (const Number::Root& root : x.roots()) {
    if (root.radicand % divisor == 0) b += Number::fromRoot(root);
  }
  const Number a = x - b;
  const Number norm = a * a - b * b;
  Integer primes = 1;
  for (const Number::Root& root : x.roots()) primes = commonMultiple(primes, root.radicand);
  primes /= divisor;
  try {
    const std::optional<Number> n = exactSqrt(norm);
    if (!n) return std::nullopt;
    for (const Number::Root& root : n->roots()) {
      if (primes % root.radicand != 0) return std::nullopt;
    }
    const std::optional<Number> first = exactSqrt((a + *n) / 2);
    if (!first) return std::nullopt;
    return abs(*first + b / (2 * *first));
  } catch (const LimitReached&) {
    // A radicand too large to reduce: the root is then not one that a Number can hold.
    checkpoint();
    return std::nullopt;
  }
}

Integer denominatorOf(const Number& x) {
  Integer result = denominator(x.rationalPart());
  for (const Number::Root& root : x.roots()) result = commonMultiple(result, denominator(root.coefficient));
  return result;
}

Integer clearDenominators(std::span<Number> entries) {
  Integer factor = 1;
  for (const Number& x : entries) {
    if (!x.isRational() || !isWhole(x.rationalPart())) factor = commonMultiple(factor, denominatorOf(x));
  }
  if (factor == 1) return factor;
  const auto cleared = [&](const Rational& q) {
    return numerator(q) * longDivision(factor, denominator(q)).quotient;
  };
  for (Number& x : entries) {
    if (x.isZero()) continue;
    Number result = cleared(x.rationalPart());
    for (const Number::Root& root : x.roots()) {
      result += Number::fromRoot({root.radicand, cleared(root.coefficient)});
    }
    x = std::move(result);
  }
  return factor;
}

Integer removeContent(std::span<Number> entries) {
  std::vector<Rational*> coefficients;
  coefficients.reserve(entries.size());
  for (Number& x : entries) {
    if (!x.rational_.is_zero()) coefficients.push_back(&x.rational_);
    for (Number::Root& root : x.roots_) coefficients.push_back(&root.coefficient);
  }
  if (coefficients.empty()) return 1;
  if (!std::all_of(coefficients.begin(), coefficients.end(), [](const Rational* q) { return isWhole(*q); })) {
    throw std::invalid_argument("the content is defined for integer coefficients only");
  }
  // Divide by the best guess so far, and correct the earlier quotients in the rare case that it shrinks.
  Integer content = commonDivisor(numerator(*coefficients.front()), numerator(*coefficients.back()));
  for (size_t k = 0; k < coefficients.size() && content != 1; ++k) {
    auto [quotient, rest] = longDivision(numerator(*coefficients[k]), content);
    if (!rest.is_zero()) {
      const Integer smaller = commonDivisor(content, rest);
      const Integer excess = content / smaller;
      for (size_t j = 0; j < k; ++j) eval_multiply(coefficients[j]->backend().num(), excess.backend());
      quotient = quotient * excess + rest / smaller;
      content = smaller;
    }
    coefficients[k]->backend().num() = std::move(quotient.backend());
  }
  return content;
}

long bitLength(const Number& x) {
  const auto size = [](const Rational& q) {
    return std::max(bitLength(numerator(q)), bitLength(denominator(q)));
  };
  long most = size(x.rationalPart());
  for (const Number::Root& root : x.roots()) most = std::max(most, size(root.coefficient));
  return most;
}

Integer scaled(const Number& x, long bits) {
  if (x.isRational()) return truncated(x.rationalPart(), bits);
  // Each term is off by less than 2 at the finer scale, so the sum is off by less than 1 at the coarser.
  const long guard = bitLength(Integer(x.roots().size() + 1)) + 1;
  Integer sum = truncated(x.rationalPart(), bits + guard);
  for (const Number::Root& root : x.roots()) {
    const Integer factor = abs(truncated(root.coefficient, bits + guard + bitLength(root.radicand) + 1));
    sum +=
        root.coefficient.sign() * (sqrt(factor * factor * root.radicand) >> (bitLength(root.radicand) + 1));
  }
  return sum.sign() * (abs(sum) >> guard);
}

Rational approximate(const Number& x, long bits) {
  if (x.isRational()) return x.rationalPart();
  const auto [n, shift] = leadingPart(x, bits + 2);
  return n * powerOfTwo(-shift);
}

double toDouble(const Number& x) {
  if (x.isRational()) return toDouble(x.rationalPart());
  const auto [n, shift] = leadingPart(x, 62);
  return toDouble(Rational(n), -shift);
}

long roughLogarithm(const Number& x) { return roughLogarithm(approximate(x, 4)); }

Number onGrid(const Number& x, const Rational& grid) {
  const Integer sixteenths = scaled(x / Number(grid), 4);
  return Rational(floorOf(fraction(sixteenths + 8, 16))) * grid;
}

}  // namespace peerstab
