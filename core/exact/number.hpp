// The one exact scalar: a sum of rational multiples of square roots.
//
// Invariant: the radicands are square-free, above 1 and increasing, and no coefficient of a root is zero.
// Such roots are linearly independent over the rationals, so equal numbers have equal representations.
#pragma once

#include <compare>
#include <concepts>
#include <iosfwd>
#include <span>
#include <vector>

#include "limits.hpp"
#include "rational.hpp"

namespace peerstab {

class Number {
 public:
  struct Root {
    Integer radicand;
    Rational coefficient;
  };

  Number() = default;
  template <std::integral T>
  Number(T value) {
    assign(static_cast<long long>(value));
  }
  Number(const Integer& value);
  Number(Rational value);
  /// A double would smuggle rounding in: say exactValue(x).
  Number(double) = delete;
  Number(const Number&);
  Number(Number&&) noexcept;
  Number& operator=(const Number&);
  Number& operator=(Number&&) noexcept;
  ~Number();

  /// The square root of x ≥ 0. Throws std::domain_error for x < 0, and LimitReached if the square-free
  /// part of numerator or denominator cannot be found because it keeps a factor above 10^15.
  static Number sqrt(const Rational& x);

  /// coefficient · √radicand, for a radicand that is known to be square-free.
  static Number fromRoot(const Root& root);

  bool isZero() const;
  bool isRational() const { return roots_.empty(); }
  const Rational& rationalPart() const { return rational_; }
  const std::vector<Root>& roots() const { return roots_; }

  /// -1, 0 or 1, exactly.
  int sign() const;

  /// Throws std::domain_error for zero; so does division.
  Number inverse() const;

  Number& operator+=(const Number& other);
  Number& operator-=(const Number& other);
  Number& operator*=(const Number& other);
  Number& operator/=(const Number& other);

  friend Number operator-(Number x);
  friend Number operator+(const Number& x, const Number& y);
  friend Number operator-(const Number& x, const Number& y);
  friend Number operator*(const Number& x, const Number& y);
  friend Number operator/(const Number& x, const Number& y);
  friend bool operator==(const Number& x, const Number& y);
  friend std::strong_ordering operator<=>(const Number& x, const Number& y);

  /// *this += x · y, without a temporary where all three are integers.
  void addProduct(const Number& x, const Number& y);

 private:
  friend Integer removeContent(std::span<Number> entries);
  void assign(long long value);
  void addRoot(const Integer& radicand, const Rational& coefficient);

  Rational rational_;
  std::vector<Root> roots_;
};

/// The fraction p/q, as in ratio(2, 5).
Number ratio(long long p, long long q);

Number abs(const Number& x);
Number power(const Number& x, long exponent);

/// The square root of x ≥ 0 where that is again a sum of square roots, as for 8, 2/3 or 3 + 2√2.
std::optional<Number> exactSqrt(const Number& x);

/// The least positive integer whose product with x has integer coefficients.
Integer denominatorOf(const Number& x);

/// Multiplies the entries by their least common denominator, which it returns.
Integer clearDenominators(std::span<Number> entries);

/// Divides entries with integer coefficients by the greatest common divisor of those, which it returns
/// (1 if all are zero). After each step of an elimination, this keeps the numbers as short as they can be.
Integer removeContent(std::span<Number> entries);

/// The most binary digits of any numerator or denominator in x.
long bitLength(const Number& x);

/// An integer within 2 of x · 2^bits.
Integer scaled(const Number& x, long bits);

/// A rational within |x| · 2^-bits of x; x itself if that is rational.
Rational approximate(const Number& x, long bits);

/// The binary logarithm of |x| ≠ 0, give or take 1.
long roughLogarithm(const Number& x);

/// The nearest multiple of `grid`.
Number onGrid(const Number& x, const Rational& grid);

double toDouble(const Number& x);

/// The report's notation: "-3/4" or "1/2 - 3/7*sqrt(65)".
std::string toString(const Number& x);

/// Reads the report's notation, and plain decimals; nothing for any other text.
std::optional<Number> parseNumber(std::string_view text);

std::ostream& operator<<(std::ostream& out, const Number& x);

}  // namespace peerstab
