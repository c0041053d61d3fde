#include "roots.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "../exact/long_division.hpp"

namespace peerstab {
namespace {

// std::complex guards its products against overflow in a library call, which would dominate the time.
ComplexDouble plainProduct(ComplexDouble x, ComplexDouble y) {
  return {x.real() * y.real() - x.imag() * y.imag(), x.real() * y.imag() + x.imag() * y.real()};
}

double squaredModulus(ComplexDouble x) { return x.real() * x.real() + x.imag() * x.imag(); }

double roughModulus(ComplexDouble x) { return std::abs(x.real()) + std::abs(x.imag()); }

ComplexDouble reciprocal(ComplexDouble x) {
  const double size = roughModulus(x);
  if (size > 1e-100 && size < 1e100) return std::conj(x) * (1 / squaredModulus(x));
  return size == 0 ? ComplexDouble(1e300) : std::conj(x / size) * (1 / (squaredModulus(x / size) * size));
}

/// Points on circles whose radii come from the upper convex hull of (k, log |a_k|).
std::vector<ComplexDouble> startingRoots(std::span<const ComplexDouble> a) {
  const size_t n = a.size() - 1;
  std::vector<ComplexDouble> roots;
  while (a[roots.size()] == 0.0) roots.emplace_back(0);
  for (size_t from = roots.size(); from < n; from = roots.size()) {
    size_t to = n;
    double logRadius = HUGE_VAL;
    for (size_t k = n; k > from; --k) {
      const double candidate =
          (std::log(roughModulus(a[from])) - std::log(roughModulus(a[k]))) / double(k - from);
      if (candidate < logRadius) std::tie(logRadius, to) = std::pair(candidate, k);
    }
    for (size_t k = from; k < to; ++k) {
      const double angle = 2 * std::numbers::pi * double(k - from) / double(to - from) + 0.7 + double(from);
      roots.push_back(std::polar(std::exp(std::clamp(logRadius, -600.0, 600.0)), angle));
    }
  }
  return roots;
}

/// p'(x)/p(x), or nothing if p(x) is lost in rounding. Outside the unit circle it uses the reversed
/// polynomial, which cannot overflow.
std::optional<ComplexDouble> logarithmicDerivative(std::span<const ComplexDouble> a, ComplexDouble x) {
  const size_t n = a.size() - 1;
  const bool outside = squaredModulus(x) > 1;
  const ComplexDouble w = outside ? reciprocal(x) : x;
  const double size = std::sqrt(squaredModulus(w));
  ComplexDouble value;
  ComplexDouble slope;
  double noise = 0;
  for (size_t k = 0; k <= n; ++k) {
    const ComplexDouble coefficient = a[outside ? k : n - k];
    slope = plainProduct(slope, w) + value;
    value = plainProduct(value, w) + coefficient;
    noise = noise * size + roughModulus(coefficient);
  }
  if (roughModulus(value) <= 6e-16 * noise) return std::nullopt;
  const ComplexDouble ratio = plainProduct(slope, reciprocal(value));
  return outside ? plainProduct(w, double(n) - plainProduct(w, ratio)) : ratio;
}

bool iterateAberth(std::span<const ComplexDouble> a, std::vector<ComplexDouble>& roots, int sweeps) {
  // Converged roots move to the front.
  size_t done = 0;
  for (; sweeps > 0 && done < roots.size(); --sweeps) {
    for (size_t i = done; i < roots.size(); ++i) {
      std::optional<ComplexDouble> pull = logarithmicDerivative(a, roots[i]);
      bool converged = !pull;
      if (pull) {
        for (size_t j = 0; j < roots.size(); ++j) {
          if (j != i) *pull -= reciprocal(roots[i] - roots[j]);
        }
        const ComplexDouble step = reciprocal(*pull);
        if (!std::isfinite(roughModulus(roots[i] - step))) return false;
        roots[i] -= step;
        converged = roughModulus(step) < 1e-13 * roughModulus(roots[i]);
      }
      if (converged) std::swap(roots[i], roots[done++]);
    }
  }
  return done == roots.size();
}

long exponentOfLargest(std::span<const Number> entries) {
  long most = std::numeric_limits<long>::min() / 2;
  for (const Number& x : entries) {
    if (x.isZero()) continue;
    const Rational near = approximate(x, 2);
    most = std::max(most, roughLogarithm(near));
  }
  return most;
}

/// The real and the imaginary part of each coefficient.
std::vector<Number> alternatingParts(const Complex<Polynomial>& p) {
  std::vector<Number> parts;
  for (int k = 0; k <= std::max(p.re.degree(), p.im.degree()); ++k)
    parts.insert(parts.end(), {p.re[k], p.im[k]});
  return parts;
}

/// A complex number times 2^bits.
using FixedPoint = Complex<Integer>;

FixedPoint fixedProduct(const FixedPoint& x, const FixedPoint& y, long bits) {
  const FixedPoint exact = x * y;
  return {exact.re >> bits, exact.im >> bits};
}

/// The Weierstrass correction p(x_i) / (a_n Π (x_i - x_j)).
FixedPoint weierstrassStep(const std::vector<FixedPoint>& a, const std::vector<FixedPoint>& roots, size_t i,
                           long bits) {
  FixedPoint value = a.back();
  FixedPoint divisor = a.back();
  for (size_t j = roots.size(); j-- > 0;) {
    value = fixedProduct(value, roots[i], bits) + a[j];
    if (j != i) divisor = fixedProduct(divisor, roots[i] - roots[j], bits);
  }
  const Integer norm = divisor.norm();
  if (norm.is_zero()) return {};
  const FixedPoint top = value * divisor.conjugate();
  return {longDivision(top.re << bits, norm).quotient, longDivision(top.im << bits, norm).quotient};
}

/// The binary exponent of the geometric mean of the non-zero roots; real and imaginary parts alternate.
long scaleOfRoots(std::span<const Number> parts) {
  while (parts[0].isZero() && parts[1].isZero()) parts = parts.subspan(2);
  const long count = std::ssize(parts) / 2 - 1;
  return count == 0 ? 0 : (exponentOfLargest(parts.first(2)) - exponentOfLargest(parts.last(2))) / count;
}

/// Roots beyond the range of a double have no starting values until they are brought near 1.
std::vector<Complex<Rational>> rescaledRoots(const Complex<Polynomial>& p, long scale, long bits) {
  const auto rescaled = [&](const Polynomial& q) {
    std::vector<Number> coefficients;
    for (int k = 0; k <= q.degree(); ++k) coefficients.push_back(q[k] * powerOfTwo(k * scale));
    return Polynomial(std::move(coefficients));
  };
  std::vector<Complex<Rational>> roots =
      preciseRoots({rescaled(p.re), rescaled(p.im)}, bits + std::max(0L, scale));
  for (Complex<Rational>& root : roots) root = root * Complex<Rational>{powerOfTwo(scale), 0};
  return roots;
}

}  // namespace

void findRoots(std::span<const ComplexDouble> coefficients, std::vector<ComplexDouble>& roots) {
  while (!coefficients.empty() && coefficients.back() == 0.0)
    coefficients = coefficients.first(coefficients.size() - 1);
  if (coefficients.size() < 2) return roots.clear();
  const bool warm = roots.size() == coefficients.size() - 1 && coefficients[0] != 0.0;
  if (warm && std::count(roots.begin(), roots.end(), 0.0) == 0) {
    // A little turn takes real or coinciding starting points off their invariant set.
    for (size_t k = 0; k < roots.size(); ++k) roots[k] = plainProduct(roots[k], {1, 1e-5 * double(k + 1)});
    if (iterateAberth(coefficients, roots, 25)) return;
  }
  roots = startingRoots(coefficients);
  iterateAberth(coefficients, roots, 200);
}

std::vector<double> normalisedDoubles(std::span<const Number> entries) {
  const long exponent = exponentOfLargest(entries);
  std::vector<double> result;
  result.reserve(entries.size());
  for (const Number& x : entries) result.push_back(x.isZero() ? 0 : toDouble(approximate(x, 60), -exponent));
  return result;
}

std::vector<ComplexDouble> approximateRoots(const Polynomial& p) {
  const std::vector<double> real = normalisedDoubles(p.coefficients());
  std::vector<ComplexDouble> roots;
  findRoots(std::vector<ComplexDouble>(real.begin(), real.end()), roots);
  return roots;
}

std::vector<Complex<DoubleDouble>> polishedRoots(const Complex<Polynomial>& p) {
  const std::vector<Number> parts = alternatingParts(p);
  const long shift = -exponentOfLargest(parts);
  std::vector<Complex<DoubleDouble>> a;
  std::vector<ComplexDouble> rough;
  for (size_t k = 0; k < parts.size(); k += 2) {
    a.push_back({toDoubleDouble(parts[k], shift), toDoubleDouble(parts[k + 1], shift)});
    rough.emplace_back(toDouble(a.back().re), toDouble(a.back().im));
  }
  std::vector<ComplexDouble> starts;
  findRoots(rough, starts);
  std::vector<Complex<DoubleDouble>> roots;
  for (const ComplexDouble& start : starts) {
    Complex<DoubleDouble> x{start.real(), start.imag()};
    for (int newtonStep = 0; newtonStep < 2; ++newtonStep) {
      Complex<DoubleDouble> value, slope;
      for (size_t k = a.size(); k-- > 0;) {
        slope = slope * x + value;
        value = value * x + a[k];
      }
      if (slope.norm() != 0) x = x - value * slope.conjugate() * Complex<DoubleDouble>{1 / slope.norm(), 0};
    }
    roots.push_back(x);
  }
  return roots;
}

std::vector<Complex<Rational>> preciseRoots(const Complex<Polynomial>& p, long bits) {
  const int n = std::max(p.re.degree(), p.im.degree());
  if (n < 1) return {};
  const std::vector<Number> parts = alternatingParts(p);
  if (const long scale = scaleOfRoots(parts); std::abs(scale) > 256) return rescaledRoots(p, scale, bits);
  const long shift = bits - exponentOfLargest(std::span(parts).last(2));
  const std::vector<double> rough = normalisedDoubles(parts);
  std::vector<FixedPoint> a;
  std::vector<ComplexDouble> roughCoefficients;
  for (size_t k = 0; k < parts.size(); k += 2) {
    a.push_back({scaled(parts[k], shift), scaled(parts[k + 1], shift)});
    roughCoefficients.emplace_back(rough[k], rough[k + 1]);
  }

  std::vector<ComplexDouble> starts;
  findRoots(roughCoefficients, starts);
  starts.resize(n, 1e300);
  std::vector<FixedPoint> roots;
  for (const ComplexDouble& start : starts) {
    // Distinct starting points off the real axis, also for a multiple root.
    const double nudge = 1e-15 * double(roots.size() + 1) * (roughModulus(start) + 1e-15);
    roots.push_back(
        {scaled(exactValue(start.real() + nudge / 3), bits), scaled(exactValue(start.imag() + nudge), bits)});
  }
  // A cluster converges only linearly, and no further than to a fraction of the bits.
  for (long sweep = 0; sweep < 20 + bits / 2; ++sweep) {
    checkpoint();
    long largestStep = 0;
    for (size_t i = 0; i < roots.size(); ++i) {
      const FixedPoint step = weierstrassStep(a, roots, i, bits);
      roots[i] = roots[i] - step;
      largestStep = std::max({largestStep, bitLength(step.re), bitLength(step.im)});
    }
    if (largestStep < bits / 2) break;
  }
  std::vector<Complex<Rational>> result;
  result.reserve(roots.size());
  const Integer scale = Integer(1) << bits;
  for (const FixedPoint& root : roots) result.push_back({fraction(root.re, scale), fraction(root.im, scale)});
  return result;
}

}  // namespace peerstab
