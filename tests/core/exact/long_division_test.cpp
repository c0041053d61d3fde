#include "exact/long_division.hpp"

#include <gtest/gtest.h>

#include <array>
#include <numeric>
#include <random>

namespace peerstab {
namespace {

/// Digits at the ends and the middle of their range make the estimate of a quotient too large, which random
/// digits almost never do.
Integer awkwardInteger(std::mt19937& random, unsigned digits) {
  constexpr std::array<std::uint32_t, 6> awkward{0, 1, 0x7fffffff, 0x80000000, 0xfffffffe, 0xffffffff};
  Integer n;
  for (unsigned k = 0; k < digits; ++k)
    n = (n << 32) + (random() % 4 == 0 ? random() : awkward[random() % awkward.size()]);
  if (random() % 2 == 0) n >>= random() % 32;
  return random() % 2 == 0 ? n : -n;
}

void expectAsBoostDivides(const Integer& a, const Integer& b) {
  const auto [quotient, remainder] = longDivision(a, b);
  ASSERT_EQ(quotient, a / b) << a << " by " << b;
  ASSERT_EQ(remainder, a % b) << a << " by " << b;
  ASSERT_EQ(quotient * b + remainder, a);
}

Integer byEuclid(Integer a, Integer b) {
  while (!b.is_zero()) a = std::exchange(b, a % b);
  return abs(a);
}

TEST(CommonDivisor, AgreesWithEuclid) {
  std::mt19937 random(2);
  for (int trial = 0; trial < 30000; ++trial) {
    const unsigned longest = trial % 100 == 0 ? 100 : 8;
    const auto draw = [&] { return awkwardInteger(random, 1 + random() % longest); };
    const Integer shared = trial % 3 == 0 ? 1 : draw();
    const Integer a = shared * draw();
    const Integer b = trial % 5 == 0 ? a + shared * awkwardInteger(random, 1) : shared * draw();
    ASSERT_EQ(commonDivisor(a, b), byEuclid(a, b)) << a << " and " << b;
  }
}

TEST(CommonDivisor, OfFibonacciNumbersIsThatOfTheirIndices) {
  std::vector<Integer> f{0, 1};
  while (f.size() < 3000) f.push_back(f.back() + f[f.size() - 2]);
  for (const size_t n : {2999, 2998, 2000, 1500, 777}) {
    for (const size_t m : {n - 1, n, size_t{2100}, size_t{1499}})
      EXPECT_EQ(commonDivisor(f[n], f[m]), f[std::gcd(n, m)]) << n << " and " << m;
  }
}

TEST(LongDivision, AgreesWithBoost) {
  std::mt19937 random(1);
  for (int trial = 0; trial < 100000 && !HasFailure(); ++trial) {
    const unsigned longest = trial % 100 == 0 ? 200 : 8;
    const Integer b = awkwardInteger(random, 1 + random() % longest);
    if (b.is_zero()) continue;
    const Integer a = awkwardInteger(random, 1 + random() % (2 * longest));
    expectAsBoostDivides(a, b);
    for (const int offset : {-1, 0, 1}) expectAsBoostDivides(a * b + offset, b);
  }
}

TEST(LongDivision, SumsAndProductsOfFractionsAgreeWithBoost) {
  std::mt19937 random(7);
  for (int round = 0; round < 2000; ++round) {
    const Integer shared = abs(awkwardInteger(random, random() % 4)) + 1;
    const auto next = [&] { return awkwardInteger(random, random() % 5) * (random() % 2 == 0 ? shared : 1); };
    const Rational x = Rational(next()) / Rational(abs(next()) + shared);
    // A sum of zero, or one in which much cancels.
    const Rational y = Rational(next()) / Rational(abs(next()) + shared) - (round % 3 == 0 ? x : Rational(0));
    ASSERT_EQ(longSum(x, y), x + y);
    ASSERT_EQ(longProduct(x, y), x * y);
  }
}

}  // namespace
}  // namespace peerstab
