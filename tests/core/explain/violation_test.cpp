#include "explain/violation.hpp"

#include <gtest/gtest.h>

#include "../decide/methods.hpp"
#include "scan/scan.hpp"

namespace peerstab {
namespace {

using namespace peerstab::testing;

Violation violationOf(const Method& method) {
  const StabilityPolynomial p(method);
  return largestViolation(p, decide(p).value());
}

TEST(Violation, HasTheKnownSizeAndPlaceHoweverSmall) {
  for (const int digits : {2, 18, 30, 120}) {
    const Rational small = powerOfTen(-digits);
    // R(∞) = -(1 - θ)/θ.
    const Violation far = violationOf(thetaMethod(ratio(1, 2) - small));
    EXPECT_NEAR(toDouble(far.excess.value() / small), 4, 0.1);
    EXPECT_FALSE(far.place);

    const Violation near = violationOf(multistep({-1 - small, 1}, {0, 1}));
    EXPECT_NEAR(toDouble(near.excess.value() / small), 1, 0.01);
    EXPECT_EQ(near.place.value().im, 0);

    // R(z) = (1 + small) z / (1 - z + z²) peaks at z = i.
    const Violation between = violationOf(
        {std::nullopt, matrixOf("1, -1; 1, 0"), zeros(2, 2), diagonalMatrix(vectorOf({1 + small, 0}))});
    EXPECT_NEAR(toDouble(between.excess.value() / small), 1, 0.01);
    EXPECT_NEAR(toDouble(between.place.value().im), 1, 1e-3);
  }
  EXPECT_FALSE(violationOf(thetaMethod(0)).excess);
  EXPECT_EQ(violationOf(withoutNodes("-2", "1", "-1")).place.value().re, fraction(-1, 2));
}

/// M(z) = b (I - zG)⁻¹, where G has the eigenvalues re ± i·im. Its peak is b·|re + i·im| / re.
Method resonance(const Number& re, const Number& im, const Number& b) {
  Matrix G(2, 2);
  G << re, im, -im, re;
  return {std::nullopt, G, b * identity(2), zeros(2, 2)};
}

TEST(Violation, IsFoundAtEveryScale) {
  for (const int digits : {-400, -30, -5, 0, 7, 30, 400}) {
    const Rational scale = powerOfTen(digits);
    const Violation peak = violationOf(resonance(3 * scale, 4 * scale, ratio(9, 10)));
    EXPECT_NEAR(toDouble(peak.excess.value()), 0.5, 0.015) << digits;
    EXPECT_NEAR(toDouble(peak.place.value().im * scale), 0.16, 0.03) << digits;
  }
}

TEST(Violation, IsTheHighestOfPeaksFarApart) {
  // Backward Euler with the excess 1/10 at z = 0, beside a θ-method with the excess 1 beyond z = 1e30.
  const Number tiny = powerOfTen(-30);
  const Violation peak = violationOf({std::nullopt, diagonalMatrix(vectorOf({1, tiny})),
                                      matrixOf("11/10, 0; 0, 1"), diagonalMatrix(vectorOf({0, 2 * tiny}))});
  EXPECT_NEAR(toDouble(peak.excess.value()), 1, 0.03);
  EXPECT_FALSE(peak.place);
}

TEST(Violation, IsNotMisledByAMultipleEigenvalue) {
  const Rational small = powerOfTen(-30);
  const Violation peak =
      violationOf({std::nullopt, identity(5), Number(1 + small) * identity(5), zeros(5, 5)});
  EXPECT_NEAR(toDouble(peak.excess.value() / small), 1, 0.01);
  EXPECT_EQ(peak.place.value().im, 0);
}

TEST(Violation, IsUnboundedAtAPoleOnTheAxisHoweverWeakOrRemote) {
  for (const int digits : {-30, 0, 30}) {
    const Rational scale = powerOfTen(digits);
    const Violation pole = violationOf(resonance(0, Number::sqrt(2) * scale, powerOfTen(-30)));
    EXPECT_FALSE(pole.excess) << digits;
    EXPECT_NEAR(toDouble(pole.place.value().im * scale), 0.707107, 1e-6) << digits;
  }
}

TEST(Violation, IsBoundedAtARemovablePoleOnTheAxis) {
  Method method = resonance(0, 1, 200);
  method.A = Number(-200) * method.G;
  const Violation constant = violationOf(method);
  EXPECT_NEAR(toDouble(constant.excess.value()), 199, 2);
  EXPECT_TRUE(constant.everywhere);
}

TEST(Violation, HasNoPlaceOfItsOwnIfAConstantEigenvalueReachesIt) {
  const auto beside = [](const char* B) {
    return violationOf({std::nullopt, matrixOf("1, 0; 0, 0"), matrixOf(B), zeros(2, 2)});
  };
  EXPECT_TRUE(beside("1, 0; -1, 2").everywhere);
  EXPECT_TRUE(beside("1, 0; 0, -1").everywhere);
  EXPECT_FALSE(beside("3, 0; -1, 2").everywhere);
}

TEST(Violation, NamesAPoleBeyondTheRangeOfADouble) {
  for (const int digits : {-1000, 1000}) {
    const Rational scale = powerOfTen(digits);
    const Violation pole = violationOf(resonance(-3 * scale, 4 * scale, 0));
    EXPECT_NEAR(toDouble(pole.place.value().re * scale), -0.12, 1e-5) << digits;
  }
}

TEST(Violation, QuickSamplesAgreeWithPreciseOnes) {
  for (const Number& g0 : {ratio(1, 2), ratio(1260756, 1000000), Number::sqrt(3)}) {
    const StabilityPolynomial p(parallelFamily(g0));
    for (int exponent = -6; exponent <= 6; ++exponent) {
      const Complex<Rational> z{0, 3 * powerOfTen(exponent)};
      const double precise = toDouble(preciseExcess(p, z, 512).value());
      EXPECT_NEAR(toDouble(quickExcess(p, z).value()), precise, 1e-28 + 1e-12 * std::abs(precise))
          << exponent;
    }
  }
}

}  // namespace
}  // namespace peerstab
