// Algorithm D of D. E. Knuth, The Art of Computer Programming, section 4.3.1, in base 2^32.
#include "long_division.hpp"

#include <algorithm>
#include <cstdint>
#include <span>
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

}  // namespace peerstab
