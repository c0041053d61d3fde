// Complex numbers over a ring. std::complex is specified for floating point only.
#pragma once

namespace peerstab {

template <class T>
struct Complex {
  T re{};
  T im{};

  Complex conjugate() const { return {re, -im}; }
  /// The squared modulus.
  T norm() const { return re * re + im * im; }

  friend Complex operator+(const Complex& x, const Complex& y) { return {x.re + y.re, x.im + y.im}; }
  friend Complex operator-(const Complex& x, const Complex& y) { return {x.re - y.re, x.im - y.im}; }
  friend Complex operator*(const Complex& x, const Complex& y) {
    return {x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re};
  }
};

}  // namespace peerstab
