#include <gtest/gtest.h>

#include <set>

#include "../support/random.hpp"
#include "exact/complex.hpp"
#include "exact/positive_roots.hpp"
#include "exact/residue_algebra.hpp"
#include "exact/unit_disc.hpp"

namespace peerstab {
namespace {

Polynomial withRoots(const std::vector<Number>& roots) {
  Polynomial p({1});
  for (const Number& x : roots) p = p * Polynomial({-x, 1});
  return p;
}

TEST(Polynomial, FindsACommonFactorOfLongPolynomials) {
  const Number golden = (1 + Number::sqrt(5)) / 2;
  for (const Number& root : {ratio(-7, 3), golden, golden * Number::sqrt(6) * powerOfTen(40)}) {
    const Polynomial common = Polynomial({-root, 1}) * Polynomial({3, 0, 2});
    Polynomial p = common;
    Polynomial q = common;
    for (int k = 1; k <= 12; ++k) {
      p = p * Polynomial({k * root, 1});
      q = q * Polynomial({powerOfTen(k), 7});
    }
    const Polynomial found = gcd(p, q);
    EXPECT_EQ((common.leading() * found).coefficients(), (found.leading() * common).coefficients());
  }
}

TEST(Polynomial, GcdAndSquareFreePartKeepTheKnownRoots) {
  const Number a = Number::sqrt(2), b = 1 - Number::sqrt(3);
  const Polynomial common = gcd(withRoots({a, a, b, 3}), withRoots({a, b, b, 4}));
  EXPECT_EQ(common.leading().inverse() * common, withRoots({a, b}));
  EXPECT_EQ(gcd(withRoots({a, 3}), withRoots({-a, 4})).degree(), 0);
  EXPECT_EQ(squareFreePart(withRoots({a, a, a, b, 0, 0})).degree(), 3);
}

/// A point of the unit circle times a modulus that is often 1, or next to it.
Complex<Number> rootNearTheCircle(testing::Random& random, Number& modulus) {
  const Number t = random.rational(4);
  const Number offsets[] = {
      0, 0, -1, ratio(-1, 2), ratio(-1, 3), -powerOfTen(-60), powerOfTen(-60), Number::sqrt(2) - 2, 1};
  modulus = 1 + offsets[random.between(0, 8)];
  return {modulus * (1 - t * t) / (1 + t * t), modulus * 2 * t / (1 + t * t)};
}

TEST(UnitDisc, LocatesKnownRoots) {
  testing::Random random(8);
  std::set<RootLocation> seen;
  for (int round = 0; round < 400; ++round) {
    Complex<Polynomial> p{Polynomial({random.between(1, 5)}), Polynomial({random.rational()})};
    Number largest;
    for (int k = random.between(0, 4); k > 0; --k) {
      Number modulus;
      const Complex<Number> x = rootNearTheCircle(random, modulus);
      largest = std::max(largest, modulus);
      p = p * Complex<Polynomial>{Polynomial({-x.re, 1}), Polynomial({-x.im})};
    }
    const RootLocation expected = largest < 1    ? RootLocation::Inside
                                  : largest == 1 ? RootLocation::OnCircle
                                                 : RootLocation::Outside;
    EXPECT_EQ(locateRoots(p.re, p.im), expected);
    EXPECT_EQ(locateRootsPlainly(p.re, p.im), expected);
    seen.insert(expected);
  }
  EXPECT_EQ(seen.size(), 3U);
}

TEST(UnitDisc, SeesRootsThatMirrorEachOther) {
  EXPECT_EQ(locateRoots(withRoots({2, ratio(1, 2)})), RootLocation::Outside);
  EXPECT_EQ(locateRoots(withRoots({2, ratio(-1, 2)})), RootLocation::Outside);
  EXPECT_EQ(locateRoots(withRoots({1, 1, 1, -1})), RootLocation::OnCircle);
}

TEST(PositiveRoots, OneGapLiesBetweenEachTwoKnownRoots) {
  testing::Random random(9);
  for (int round = 0; round < 60; ++round) {
    std::vector<Number> roots;
    for (int k = random.between(0, 4); k > 0; --k) {
      const Number x =
          (round % 5 == 0 ? random.surd() : random.rational(4)) * powerOfTen(20L * random.between(-1, 1));
      roots.push_back(x);
      if (random.between(0, 2) == 0) roots.push_back(x * (1 + random.between(0, 1) * powerOfTen(-25)));
    }
    const Polynomial almostReal({1 + powerOfTen(-20), -2, 1});
    const std::vector<Gap> gaps = gapsBetweenPositiveRoots(withRoots(roots) * almostReal);
    std::set<Number> ends{0};
    for (const Number& x : roots) ends.insert(std::max(x, Number(0)));
    ASSERT_EQ(gaps.size(), ends.size());
    auto end = ends.begin();
    for (const Gap& gap : gaps) {
      EXPECT_LE(*end, gap.lower);
      ASSERT_EQ(gap.upper.has_value(), ++end != ends.end());
      EXPECT_TRUE(!gap.upper || (gap.lower < *gap.upper && *gap.upper <= *end));
    }
  }
}

TEST(PrimeField, HasPrimesAndTheirSquareRoots) {
  for (size_t index = 0; index < 300; ++index) {
    const PrimeField field = PrimeField::number(index);
    std::uint32_t divisor = 2;
    while (divisor < 50000 && field.prime() % divisor != 0) ++divisor;
    EXPECT_EQ(divisor, 50000U);
    EXPECT_EQ(field.value(field.times(field.from(4000000007U), field.from(77777))),
              4000000007ULL * 77777 % field.prime());
    EXPECT_EQ(field.power(field.imaginaryUnit(), 2), field.negative(field.one()));
    const Residue square = field.power(field.from(12345 + index), 2);
    EXPECT_EQ(field.power(field.squareRoot(square).value(), 2), square);
  }
}

TEST(Modular, RebuildsAPolynomialMapWithSquareRoots) {
  testing::Random random(10);
  for (int round = 0; round < 20; ++round) {
    std::vector<Number> inputs{random.surd() * Number::sqrt(7), power(random.surd(), 9)};
    clearDenominators(inputs);
    const long bits = bitLength(pow(height(inputs[0]), 5) * height(inputs[1]) + height(inputs[1]));
    const auto map = [](const PrimeField& field, const Residues& x) {
      return Residues{field.times(field.power(x[0], 5), x[1]), field.negative(x[1])};
    };
    EXPECT_EQ(evaluateModularly(inputs, bits, map),
              (std::vector<Number>{power(inputs[0], 5) * inputs[1], -inputs[1]}));
  }
}

TEST(Modular, TheQuickResultantIsSylvestersDeterminant) {
  testing::Random random(11);
  const PrimeField field = PrimeField::number(0);
  for (int round = 0; round < 2000; ++round) {
    Residues p(random.between(1, 7));
    Residues q(p.size());
    for (size_t k = 0; k < p.size(); ++k)
      std::tie(p[k], q[k]) = std::pair(field.from(random.between(0, 3)), field.from(random.between(0, 3)));
    EXPECT_EQ(residues::quotients(field, {residues::resultant(field, p, q)})[0],
              residues::subresultant(field, p, q, 0));
  }
}

}  // namespace
}  // namespace peerstab
