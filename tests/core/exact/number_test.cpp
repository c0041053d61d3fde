#include "exact/number.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "../support/random.hpp"

namespace peerstab {
namespace {

Number root(int n) { return Number::sqrt(n); }

TEST(Number, ObeysTheFieldLaws) {
  testing::Random random(1);
  for (int round = 0; round < 300; ++round) {
    const Number x = random.surd(), y = random.surd(), z = random.surd();
    EXPECT_EQ(x + y, y + x);
    EXPECT_EQ(x * y, y * x);
    EXPECT_EQ((x * y) * z, x * (y * z));
    EXPECT_EQ(x * (y + z), x * y + x * z);
    EXPECT_EQ(x - y + y, x);
    EXPECT_EQ(y.isZero() ? x : x / y * y, x);
    EXPECT_NEAR(toDouble(x * y), toDouble(x) * toDouble(y), 1e-10);
    EXPECT_EQ((x * y).sign(), x.sign() * y.sign());
    EXPECT_EQ(parseNumber(toString(x)), x);
  }
}

TEST(Number, ReducesRadicands) {
  EXPECT_EQ(toString(root(8)), "2*sqrt(2)");
  EXPECT_EQ(toString(Number::sqrt(fraction(2, 3))), "1/3*sqrt(6)");
  EXPECT_EQ(toString(ratio(1, 2) - ratio(3, 7) * root(5) * root(13)), "1/2 - 3/7*sqrt(65)");
  EXPECT_EQ(Number::sqrt(Integer(1000003) * 1000003 * 7), 1000003 * root(7));
  EXPECT_EQ(Number::sqrt(powerOfTen(80)), Number(powerOfTen(40)));
  EXPECT_THROW(Number::sqrt(powerOfTwo(127) - 1), LimitReached);
  EXPECT_THROW(root(-2), std::domain_error);
}

TEST(Number, FindsTheSignUnderHeavyCancellation) {
  // (√3 - √2)^n is tiny and positive, while its two coefficients are huge.
  const Number tiny = power(root(3) - root(2), 201);
  EXPECT_EQ(tiny.sign(), 1);
  EXPECT_EQ((-tiny).sign(), -1);
  EXPECT_NEAR(std::log(toDouble(tiny)), 201 * std::log(std::sqrt(3.0) - std::sqrt(2.0)), 1e-9);
  EXPECT_LT(tiny, Number(powerOfTen(-100)));
  EXPECT_GT(tiny, Number(powerOfTen(-101)));
}

TEST(Number, EnclosesItsValue) {
  testing::Random random(2);
  for (int round = 0; round < 200; ++round) {
    const Number x = random.surd() * power(random.surd(), 3);
    const long bits = random.between(-10, 90);
    EXPECT_LE(abs(x * powerOfTwo(bits) - scaled(x, bits)), 2);
    EXPECT_LE(abs(x - approximate(x, 40)), abs(x) * powerOfTwo(-40));
  }
}

TEST(Number, DenestsSquareRoots) {
  testing::Random random(3);
  for (int round = 0; round < 40; ++round) {
    const Number x = random.surd();
    EXPECT_EQ(exactSqrt(x * x), abs(x));
  }
  EXPECT_EQ(exactSqrt(2 + root(3)), (root(2) + root(6)) / 2);
  EXPECT_FALSE(exactSqrt(root(2)));
  EXPECT_FALSE(exactSqrt(2 + root(2)));
}

TEST(Number, RemovesTheContentOfAnyList) {
  std::vector<Number> entries{360, 0, -120, 90 * root(2), 20, 720};
  EXPECT_EQ(removeContent(entries), 10);
  EXPECT_EQ(entries, (std::vector<Number>{36, 0, -12, 9 * root(2), 2, 72}));
}

TEST(Rational, ReadsDecimalsExactlyAndInBaseTen) {
  EXPECT_EQ(parseRational("025"), Rational(25));
  EXPECT_EQ(parseRational("-0.025e1"), fraction(-1, 4));
  EXPECT_EQ(parseRational("010/020"), fraction(1, 2));
  EXPECT_EQ(parseRational("1234567890123456789012345678901234567890").value().str(),
            "1234567890123456789012345678901234567890");
  for (const char* text : {"", "-", ".", "1/0", "1/-2", "0x10", "1e", "1.2.3", "1 "})
    EXPECT_FALSE(parseRational(text)) << text;
  EXPECT_THROW(parseRational("1e999999999999"), LimitReached);
}

TEST(Rational, RoundsInTheDirectionAskedFor) {
  EXPECT_EQ(toScientific(fraction(1, 3), 2, Round::Up), "3.4e-1");
  EXPECT_EQ(toScientific(fraction(-1, 3), 2, Round::Up), "-3.3e-1");
  EXPECT_EQ(toScientific(fraction(2, 3), 2, Round::Down), "6.6e-1");
  EXPECT_EQ(toScientific(fraction(9996, 10), 3), "1e3");
  EXPECT_EQ(toScientific(powerOfTen(-400), 3, Round::Up), "1e-400");
}

TEST(Rational, FindsTheSimplestFractionThatASearchFinds) {
  testing::Random random(4);
  for (int round = 0; round < 300; ++round) {
    const Rational lower = random.rational(99).rationalPart();
    const Rational upper = lower + fraction(random.between(0, 9), 500);
    int least = 1;
    while (floorOf(upper * least) < lower * least) ++least;
    const Rational found = simplestBetween(lower, upper);
    EXPECT_TRUE(lower <= found && found <= upper);
    EXPECT_EQ(denominator(found), least);
  }
}

TEST(TimeLimit, TheEarliestLimitCountsWhileItLives) {
  {
    const TimeLimit outer(0);
    const TimeLimit inner(1e6);
    EXPECT_THROW(checkpoint(), LimitReached);
  }
  EXPECT_NO_THROW(checkpoint());
}

}  // namespace
}  // namespace peerstab
