// Floating point for the designer. It uses only + - * / and sqrt, in a fixed order, so that a seed gives
// the same method on every platform. std::complex, libm and Eigen's vectorised sums do not promise that.
#pragma once

#include <array>
#include <cmath>
#include <cstdint>
#include <random>
#include <vector>

namespace peerstab::designer {

inline constexpr int maxStages = 8;
inline constexpr double pi = 3.141592653589793;

using Row = std::array<double, maxStages>;
using Square = std::array<Row, maxStages>;

/// Over the first `length` entries.
inline double dot(const std::vector<double>& x, const std::vector<double>& y, std::size_t length) {
  double sum = 0;
  for (std::size_t i = 0; i < length; ++i) sum += x[i] * y[i];
  return sum;
}

/// x += factor · y, over the length of x.
inline void addMultiple(std::vector<double>& x, double factor, const std::vector<double>& y) {
  for (std::size_t i = 0; i < x.size(); ++i) x[i] += factor * y[i];
}

struct Complex {
  double re = 0;
  double im = 0;
};

inline Complex operator+(Complex x, Complex y) { return {x.re + y.re, x.im + y.im}; }
inline Complex operator-(Complex x, Complex y) { return {x.re - y.re, x.im - y.im}; }
inline Complex operator*(double factor, Complex x) { return {factor * x.re, factor * x.im}; }
inline Complex operator*(Complex x, Complex y) {
  return {x.re * y.re - x.im * y.im, x.re * y.im + x.im * y.re};
}
inline Complex conjugate(Complex x) { return {x.re, -x.im}; }
inline double squaredModulus(Complex x) { return x.re * x.re + x.im * x.im; }
inline double modulus(Complex x) { return std::sqrt(squaredModulus(x)); }

/// Division by zero gives zero, which makes an iteration stand still instead of spreading NaN.
inline Complex operator/(Complex x, Complex y) {
  const double size = squaredModulus(y);
  return size > 0 ? (1 / size) * (x * conjugate(y)) : Complex{};
}

/// exp(i·angle) for |angle| ≤ 2π.
inline Complex onUnitCircle(double angle) {
  if (std::abs(angle) > pi) angle -= angle > 0 ? 2 * pi : -2 * pi;
  Complex sum{1, 0};
  for (int n = 30; n > 0; --n) sum = Complex{1, 0} + Complex{0, angle / n} * sum;
  return sum;
}

/// The standard fixes the engine's output, but not that of its distributions.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  double between(double low, double high) {
    return low + (high - low) * (static_cast<double>(engine_()) / 4294967296.0);
  }
  double around(double radius) { return between(-radius, radius); }
  bool chance(double probability) { return between(0, 1) < probability; }

 private:
  std::mt19937 engine_;
};

}  // namespace peerstab::designer
