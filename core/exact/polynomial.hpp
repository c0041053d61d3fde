// Polynomials in one variable over the exact numbers. Invariant: the leading coefficient is not zero.
#pragma once

#include "matrix.hpp"

namespace peerstab {

class Polynomial {
 public:
  Polynomial() = default;
  /// Coefficients from the constant term upwards.
  explicit Polynomial(std::vector<Number> coefficients);

  /// -1 for the zero polynomial.
  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  bool isZero() const { return coefficients_.empty(); }
  const std::vector<Number>& coefficients() const { return coefficients_; }
  /// The coefficient of x^k; zero beyond the degree.
  const Number& operator[](int k) const;
  const Number& leading() const { return (*this)[degree()]; }

  Number operator()(const Number& x) const;
  Matrix at(const Matrix& X) const;

  friend bool operator==(const Polynomial& p, const Polynomial& q) {
    return p.coefficients_ == q.coefficients_;
  }

 private:
  std::vector<Number> coefficients_;
};

Polynomial operator+(const Polynomial& p, const Polynomial& q);
Polynomial operator-(const Polynomial& p, const Polynomial& q);
Polynomial operator*(const Polynomial& p, const Polynomial& q);
Polynomial operator*(const Number& factor, const Polynomial& p);
Polynomial derivative(const Polynomial& p);

/// x^degree · p(1/x).
Polynomial reversed(const Polynomial& p);

/// The positive multiple of p whose coefficients are coprime integers.
Polynomial primitive(const Polynomial& p);

struct Division {
  Polynomial quotient;
  Polynomial remainder;
};
Division divide(const Polynomial& p, const Polynomial& divisor);

/// A greatest common divisor, determined up to a constant factor.
Polynomial gcd(const Polynomial& p, const Polynomial& q);

/// Divides the polynomials, of which the last is not zero, by their greatest common divisor. Their
/// coefficients are then coprime integers.
void removeCommonFactor(std::vector<Polynomial>& polynomials);

/// A polynomial with the roots of p, each of them simple.
Polynomial squareFreePart(const Polynomial& p);

/// det(xI - X).
Polynomial characteristicPolynomial(const Matrix& X);

}  // namespace peerstab
