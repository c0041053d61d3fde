// Arithmetic modulo a prime p ≡ 1 (mod 4) between 2^30 and 2^31.
//
// A Residue is in Montgomery form, x · 2^32 mod p, which spares the division in a product. Zero is 0.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>

namespace peerstab {

using Residue = std::uint32_t;

class PrimeField {
 public:
  /// The field of the index-th such prime, counting down from 2^31.
  static PrimeField number(std::size_t index);

  std::uint32_t prime() const { return p_; }
  Residue one() const { return one_; }
  Residue from(std::uint32_t x) const { return times(x, oneSquared_); }
  std::uint32_t value(Residue x) const { return reduce(x); }

  Residue plus(Residue x, Residue y) const { return belowPrime(x + y); }
  Residue minus(Residue x, Residue y) const { return belowPrime(x + p_ - y); }
  Residue negative(Residue x) const { return minus(0, x); }
  Residue times(Residue x, Residue y) const { return reduce(std::uint64_t{x} * y); }
  /// a·b - c·d.
  Residue cross(Residue a, Residue b, Residue c, Residue d) const {
    return reduce(std::uint64_t{a} * b + std::uint64_t{p_ - c} * d);
  }
  Residue power(Residue x, std::uint32_t exponent) const;
  Residue inverse(Residue x) const { return power(x, p_ - 2); }
  std::optional<Residue> squareRoot(Residue x) const;
  /// A square root of -1.
  Residue imaginaryUnit() const { return power(nonSquare(), (p_ - 1) / 4); }

 private:
  explicit PrimeField(std::uint32_t modulus);
  bool modulusIsPrime() const;
  Residue nonSquare() const;

  /// x mod p for x < 2p. The minimum compiles to no branch.
  std::uint32_t belowPrime(std::uint32_t x) const { return x - p_ < x ? x - p_ : x; }

  /// x / 2^32 mod p for x < p · 2^32.
  Residue reduce(std::uint64_t x) const {
    const std::uint32_t multiple = static_cast<std::uint32_t>(x) * negativeInverse_;
    return belowPrime(static_cast<std::uint32_t>((x + std::uint64_t{multiple} * p_) >> 32U));
  }

  std::uint32_t p_;
  std::uint32_t negativeInverse_;
  Residue one_;
  Residue oneSquared_;
};

}  // namespace peerstab
