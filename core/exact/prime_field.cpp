#include "prime_field.hpp"

#include <vector>

#include "limits.hpp"

namespace peerstab {

PrimeField::PrimeField(std::uint32_t modulus)
    : p_(modulus),
      negativeInverse_(-modulus),
      one_((std::uint64_t{1} << 32U) % modulus),
      oneSquared_(std::uint64_t{one_} * one_ % modulus) {
  // Newton's iteration doubles the correct bits, from the 3 that any odd number has as its own inverse.
  for (int step = 0; step < 4; ++step) negativeInverse_ *= 2 + p_ * negativeInverse_;
}

PrimeField PrimeField::number(std::size_t index) {
  thread_local std::vector<PrimeField> fields;
  std::uint32_t candidate = fields.empty() ? (1U << 31U) + 1 : fields.back().p_;
  while (fields.size() <= index) {
    candidate -= 4;
    if (candidate < 1U << 30U) throw LimitReached("the numbers exceed the limit of modular arithmetic");
    if (const PrimeField field(candidate); field.modulusIsPrime()) fields.push_back(field);
  }
  return fields[index];
}

// The Miller-Rabin test to these three bases makes no mistake below 4,759,123,141 (G. Jaeschke, 1993).
bool PrimeField::modulusIsPrime() const {
  std::uint32_t odd = p_ - 1;
  while (odd % 2 == 0) odd /= 2;
  for (const std::uint32_t base : {2, 7, 61}) {
    Residue x = power(from(base), odd);
    if (x == one_) continue;
    for (std::uint32_t exponent = odd; x != negative(one_); x = times(x, x)) {
      exponent *= 2;
      if (exponent == p_ - 1) return false;
    }
  }
  return true;
}

Residue PrimeField::power(Residue x, std::uint32_t exponent) const {
  Residue result = one_;
  for (; exponent != 0; exponent /= 2, x = times(x, x)) {
    if (exponent % 2 == 1) result = times(result, x);
  }
  return result;
}

Residue PrimeField::nonSquare() const {
  Residue x = from(2);
  while (power(x, (p_ - 1) / 2) == one_) x = plus(x, one_);
  return x;
}

// Tonelli and Shanks: root² = x · error, where the order of the error is a falling power of two.
std::optional<Residue> PrimeField::squareRoot(Residue x) const {
  if (x == 0) return 0;
  if (power(x, (p_ - 1) / 2) != one_) return std::nullopt;
  std::uint32_t odd = p_ - 1;
  int twos = 0;
  for (; odd % 2 == 0; odd /= 2) ++twos;
  Residue generator = power(nonSquare(), odd);
  Residue root = power(x, (odd + 1) / 2);
  for (Residue error = power(x, odd); error != one_;) {
    int order = 0;
    for (Residue y = error; y != one_; y = times(y, y)) ++order;
    for (; twos > order + 1; --twos) generator = times(generator, generator);
    root = times(root, generator);
    generator = times(generator, generator);
    error = times(error, generator);
    twos = order;
  }
  return root;
}

}  // namespace peerstab
