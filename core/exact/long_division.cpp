// Algorithms D and L of D. E. Knuth, The Art of Computer Programming, sections 4.3.1 and 4.5.2, in base 2^32.
#include "long_division.hpp"

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

namespace peerstab {
namespace {

using Digit = std::uint32_t;
using Limb = boost::multiprecision::limb_type;
constexpr unsigned digitBits = 32;
constexpr size_t digitsInLimb = sizeof(Limb) / sizeof(Digit);

/// The first `count` digits of |n| · 2^shift, lowest first, for shift < 32.
std::vector<Digit> digitsOf(const Integer& n, unsigned shift, size_t count) {
  const Limb* limbs = n.backend().limbs();
  const size_t stored = n.backend().size() * digitsInLimb;
  std::vector<Digit> digits(count);
  std::uint64_t carry = 0;
  for (size_t k = 0; k < count; ++k, carry >>= digitBits) {
    const Digit digit = k < stored ? Digit(limbs[k / digitsInLimb] >> (k % digitsInLimb * digitBits)) : 0;
    carry |= std::uint64_t{digit} << shift;
    digits[k] = Digit(carry);
  }
  return digits;
}

Integer integerOf(std::span<const Digit> digits) {
  Integer n;
  const size_t size = (digits.size() + digitsInLimb - 1) / digitsInLimb;
  n.backend().resize(size, size);
  Limb* limbs = n.backend().limbs();
  std::fill_n(limbs, size, 0);
  for (size_t k = 0; k < digits.size(); ++k)
    limbs[k / digitsInLimb] |= Limb{digits[k]} << (k % digitsInLimb * digitBits);
  n.backend().normalize();
  return n;
}

/// The quotient of u by v, or one more, from their leading digits.
Digit estimateQuotient(std::span<const Digit> u, std::span<const Digit> v) {
  const size_t n = v.size();
  const std::uint64_t top = std::uint64_t{u[n]} << digitBits | u[n - 1];
  std::uint64_t q = top / v[n - 1];
  std::uint64_t rest = top % v[n - 1];
  while (q >> digitBits != 0 || (rest >> digitBits == 0 && q * v[n - 2] > (rest << digitBits | u[n - 2]))) {
    --q;
    rest += v[n - 1];
  }
  return Digit(q);
}

/// Replaces u by its remainder and returns the quotient. u has one digit more than v, and is below 2^32 · v.
Digit reduceByMultiple(std::span<Digit> u, std::span<const Digit> v) {
  const size_t n = v.size();
  const Digit q = estimateQuotient(u, v);
  std::uint64_t borrow = 0;
  for (size_t k = 0; k < n; ++k) {
    const std::uint64_t product = std::uint64_t{q} * v[k] + borrow;
    borrow = (product >> digitBits) + (u[k] < Digit(product) ? 1 : 0);
    u[k] -= Digit(product);
  }
  const bool tooLarge = borrow > u[n];
  u[n] = 0;
  if (!tooLarge) return q;
  std::uint64_t carry = 0;
  for (size_t k = 0; k < n; ++k, carry >>= digitBits) {
    carry += std::uint64_t{u[k]} + v[k];
    u[k] = Digit(carry);
  }
  return q - 1;
}

/// The 62 binary digits that begin `shift` below the top of the last of three or more digits.
std::int64_t leadingWindow(std::span<const Digit> u, int shift) {
  const auto top = u.last<3>();
  const std::uint64_t word = (std::uint64_t{top[2]} << digitBits | top[1]) << shift;
  return static_cast<std::int64_t>((word | std::uint64_t{top[0]} >> (digitBits - shift)) >> 2U);
}

/// Takes as many steps of Euclid's algorithm on u ≥ v as their leading digits determine; false if that is
/// none.
bool takeEuclidSteps(std::span<Digit> u, std::span<Digit> v) {
  constexpr std::int64_t mostFactor = 0x7fffffff;
  const int shift = std::countl_zero(u.back());
  std::int64_t x = leadingWindow(u, shift), y = leadingWindow(v, shift);
  std::int64_t a = 1, b = 0, c = 0, d = 1;
  while (y + c != 0 && y + d != 0) {
    const std::int64_t q = (x + a) / (y + c);
    if (q > mostFactor || q != (x + b) / (y + d) || std::abs(b - q * d) > mostFactor) break;
    a = std::exchange(c, a - q * c);
    b = std::exchange(d, b - q * d);
    x = std::exchange(y, x - q * y);
  }
  if (b == 0) return false;
  // The factors of a row differ in sign, so these sums fit.
  std::int64_t first = 0, second = 0;
  for (size_t k = 0; k < u.size(); ++k, first >>= digitBits, second >>= digitBits) {
    first += a * u[k] + b * v[k];
    second += c * u[k] + d * v[k];
    u[k] = Digit(first);
    v[k] = Digit(second);
  }
  return true;
}

}  // namespace

IntegerDivision longDivision(const Integer& a, const Integer& b) {
  IntegerDivision result;
  const size_t aBits = bitLength(a);
  const size_t bBits = bitLength(b);
  // Boost is quick for a short dividend, a divisor of one digit, and a quotient of none.
  if (aBits <= 4 * digitBits || bBits <= digitBits || aBits < bBits) {
    divide_qr(a, b, result.quotient, result.remainder);
    return result;
  }
  const unsigned shift = (digitBits - bBits % digitBits) % digitBits;
  const std::vector<Digit> v = digitsOf(b, shift, (bBits + shift) / digitBits);
  std::vector<Digit> u = digitsOf(a, shift, (aBits + digitBits - 1) / digitBits + 1);
  std::vector<Digit> q(u.size() - v.size());
  for (size_t k = q.size(); k-- > 0;) q[k] = reduceByMultiple(std::span(u).subspan(k, v.size() + 1), v);
  result = {integerOf(q), integerOf(std::span(u).first(v.size())) >> shift};
  if (a.sign() != b.sign()) result.quotient.backend().negate();
  if (a.sign() < 0) result.remainder.backend().negate();
  return result;
}

Integer longCommonDivisor(Integer larger, Integer smaller) {
  while (bitLength(smaller) > 64) {
    const size_t count = (bitLength(larger) + digitBits - 1) / digitBits;
    std::vector<Digit> u = digitsOf(larger, 0, count);
    std::vector<Digit> v = digitsOf(smaller, 0, count);
    while (u.size() > 2 && takeEuclidSteps(u, v)) {
      while (u.back() == 0) u.pop_back();
      v.resize(u.size());
    }
    larger = integerOf(v);
    if (larger.is_zero()) return integerOf(u);
    smaller = longDivision(integerOf(u), larger).remainder;
  }
  return gcd(larger, smaller);
}

}  // namespace peerstab
