// For p of degree n, let p* be its reflection in the unit circle and Tp = (conj(p_n) p - p_0 p*) / x. The
// leading coefficient of Tp is |p_n|² - |p_0|².
// - If that is positive, Tp has the roots of p on the circle, and as many outside it (Rouché).
// - If it is negative, the product of the roots exceeds 1 in modulus.
// - If it is zero, the roots lie in the closed disc only if all are on the circle. That is so exactly when
//   Tp = 0 and the roots of p' lie in the closed disc (Cohn).
#include "unit_disc.hpp"

#include <algorithm>
#include <stdexcept>

#include "complex.hpp"

namespace peerstab {
namespace {

template <class T>
std::vector<Complex<T>> schurTransform(const std::vector<Complex<T>>& p) {
  const size_t n = p.size() - 1;
  const Complex<T> top = p[n].conjugate();
  std::vector<Complex<T>> result;
  result.reserve(n);
  for (size_t k = 1; k <= n; ++k) result.push_back(top * p[k] - p[0] * p[n - k].conjugate());
  return result;
}

int degreeOf(const Polynomial& re, const Polynomial& im) {
  if (re.isZero() && im.isZero()) throw std::invalid_argument("the zero polynomial has no roots to locate");
  return std::max(re.degree(), im.degree());
}

/// Rescales by a real factor to coprime integers, and the leading coefficient to a rational if it is real.
void shorten(std::vector<Complex<Number>>& p) {
  const Number factor = p.back().re.isRational() ? Number(1) : p.back().re.inverse();
  std::vector<Number> parts;
  for (const Complex<Number>& x : p) parts.insert(parts.end(), {factor * x.re, factor * x.im});
  clearDenominators(parts);
  removeContent(parts);
  for (size_t k = 0; k < p.size(); ++k) p[k] = {parts[2 * k], parts[2 * k + 1]};
}

Integer shiftedTowardsZero(const Integer& x, long bits) { return x < 0 ? -(-x >> bits) : x >> bits; }

/// The recursion on Gaussian integers, each within `error` of a positive multiple of the true coefficient.
/// Nothing if a sign is lost in the error.
std::optional<RootLocation> locateByIntervals(std::vector<Complex<Integer>> p, Integer error, long bits) {
  while (p.size() > 1) {
    long size = 0;
    for (const Complex<Integer>& x : p) size = std::max({size, bitLength(x.re), bitLength(x.im)});
    if (const long excess = size - bits; excess > 0) {
      for (Complex<Integer>& x : p) x = {shiftedTowardsZero(x.re, excess), shiftedTowardsZero(x.im, excess)};
      error = (error >> excess) + 3;
      size = bits;
    }
    // Two products of factors with midpoints below 2^(size+1) in modulus.
    error = 2 * error * ((Integer(4) << size) + error);
    p = schurTransform(p);
    if (p.back().re < -error) return RootLocation::Outside;
    if (p.back().re <= error) return std::nullopt;
    if (bits > 1024) checkpoint();
  }
  return RootLocation::Inside;
}

}  // namespace

RootLocation locateRootsPlainly(const Polynomial& re, const Polynomial& im) {
  std::vector<Complex<Number>> p;
  for (int k = 0; k <= degreeOf(re, im); ++k) p.push_back({re[k], im[k]});
  RootLocation location = RootLocation::Inside;
  while (p.size() > 1) {
    checkpoint();
    shorten(p);
    std::vector<Complex<Number>> next = schurTransform(p);
    const int sign = next.back().re.sign();
    if (sign < 0) return RootLocation::Outside;
    if (sign == 0) {
      for (size_t k = 0; k < next.size(); ++k) {
        if (!next[k].re.isZero() || !next[k].im.isZero()) return RootLocation::Outside;
        next[k] = {(k + 1) * p[k + 1].re, (k + 1) * p[k + 1].im};
      }
      location = RootLocation::OnCircle;
    }
    p = std::move(next);
  }
  return location;
}

RootLocation locateRoots(const Polynomial& re, const Polynomial& im) {
  const int n = degreeOf(re, im);
  std::vector<Number> parts;
  for (int k = 0; k <= n; ++k) parts.insert(parts.end(), {re[k], im[k]});
  clearDenominators(parts);
  long size = 0;
  for (const Number& x : parts) size = std::max(size, bitLength(x));
  // Beyond about n · size bits the intervals cost more than the exact recursion.
  for (long bits = 64 + 16L * n; bits < 512 + n * size; bits *= 3) {
    std::vector<Complex<Integer>> p;
    for (size_t k = 0; k < parts.size(); k += 2) {
      p.push_back({scaled(parts[k], bits - size), scaled(parts[k + 1], bits - size)});
    }
    if (const auto location = locateByIntervals(std::move(p), 3, bits)) return *location;
  }
  return locateRootsPlainly(re, im);
}

}  // namespace peerstab
