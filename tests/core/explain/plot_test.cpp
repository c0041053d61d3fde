#include "explain/plot.hpp"

#include <gtest/gtest.h>

#include <algorithm>
#include <cmath>
#include <numbers>

#include "../support/random.hpp"
#include "exact/semidefinite.hpp"

namespace peerstab {
namespace {

/// M(z) = (b + za) / (1 - zg), once for each stage.
Method uncoupledMethod(const Number& g, const Number& b, const Number& a, Index stages = 1) {
  return {std::nullopt, g * identity(stages), b * identity(stages), a * identity(stages)};
}

Method thetaMethod(const Number& theta, Index stages = 1) {
  return uncoupledMethod(theta, 1, 1 - theta, stages);
}

double lengthWithin(const std::vector<Curve>& curves, const PlotWindow& window) {
  double length = 0;
  for (const Curve& curve : curves) {
    for (size_t k = 1; k < curve.size(); ++k) {
      const ComplexDouble middle = (curve[k - 1] + curve[k]) / 2.0;
      if (middle.real() < window.left || middle.real() > window.right) continue;
      if (middle.imag() < window.bottom || middle.imag() > window.top) continue;
      length += std::abs(curve[k] - curve[k - 1]);
    }
  }
  return length;
}

TEST(RegionPlot, GridFollowsTheImplicitEulerMethod) {
  Scan scan{StabilityPolynomial(thetaMethod(1))};
  for (const double bottom : {-2.0, -6.0}) {
    const std::vector<double> grid = radiusGrid(scan, {-3, 3, bottom, 2}, 7, 5);
    ASSERT_EQ(grid.size(), 35U);
    for (int k = 0; k < 35; ++k) {
      const ComplexDouble z(-3 + k % 7, 2 + (bottom - 2) * std::floor(k / 7.0) / 4);
      EXPECT_NEAR(grid[k], std::min(plotCeiling, 1 / std::abs(1.0 - z)), 1e-12) << z;
    }
  }
}

TEST(RegionPlot, LocusOfTwoUncoupledStagesIsTwoCircles) {
  const Method method{std::nullopt, diagonalMatrix(vectorOf({1, ratio(1, 2)})), identity(2), zeros(2, 2)};
  const Scan scan{StabilityPolynomial(method)};
  const PlotWindow window = defaultWindow(scan, {}, 4.0 / 3);
  EXPECT_LT(window.left, -0.5);
  EXPECT_GT(window.right, 4);
  EXPECT_GT(window.top, 2);
  EXPECT_NEAR((window.right - window.left) / (window.top - window.bottom), 4.0 / 3, 1e-12);

  const std::vector<Curve> locus = rootLocus(scan, window);
  EXPECT_NEAR(lengthWithin(locus, window), 6 * std::numbers::pi, 1e-2);
  for (const Curve& curve : locus) {
    for (const ComplexDouble& z : curve) {
      EXPECT_LT(std::min(std::abs(std::abs(z - 1.0) - 1), std::abs(std::abs(z - 2.0) - 2)), 1e-6) << z;
    }
  }
}

TEST(RegionPlot, LocusIsFoundInATinyWindowBelowTheAxis) {
  const Scan scan{StabilityPolynomial(thetaMethod(1))};
  // The unit circle about 1 crosses this square from side to side at a slope of 3/4.
  const PlotWindow window{1.6 - 1e-6, 1.6 + 1e-6, -0.8 - 1e-6, -0.8 + 1e-6};
  EXPECT_NEAR(lengthWithin(rootLocus(scan, window), window), 2.5e-6, 5e-8);
}

TEST(RegionPlot, LocusThroughInfinityGetsAFiniteWindowAndNoStrayLine) {
  const Scan scan{StabilityPolynomial(thetaMethod(ratio(1, 2)))};
  const PlotWindow window = defaultWindow(scan, {}, 1);
  EXPECT_LT(window.top, 20);
  EXPECT_NEAR(lengthWithin(rootLocus(scan, window), window) / (2 * window.top), 1, 0.02);
}

TEST(RegionPlot, AMethodThatIgnoresZHasAWindowAndNoLocus) {
  const Scan scan{StabilityPolynomial(uncoupledMethod(0, 1, 0))};
  const PlotWindow window = defaultWindow(scan, {}, 1);
  EXPECT_LT(window.left, window.right);
  EXPECT_TRUE(rootLocus(scan, window).empty());
}

TEST(RegionPlot, AMultiplePoleIsListedOnce) {
  const std::vector<ComplexDouble> poles = distinctPoles(StabilityPolynomial(thetaMethod(ratio(2, 5), 5)));
  ASSERT_EQ(poles.size(), 1U);
  EXPECT_LT(std::abs(poles[0] - 2.5), 1e-13);
}

TEST(AxisPlot, TinyValuesHaveTheirDigitsAlsoForMultipleEigenvalues) {
  for (const Index stages : {1, 5}) {
    for (const int exponent : {-1, -12, -30}) {
      // For θ = 1/2 - δ, |M(iy)|² - 1 = 2δy² / (1 + θ²y²).
      const double delta = std::pow(10.0, exponent);
      const StabilityPolynomial p(thetaMethod(ratio(1, 2) - Number(powerOfTen(exponent)), stages));
      const std::vector<AxisSample> samples = axisProfile(p, {});
      EXPECT_GT(samples.size(), 100U);
      for (const AxisSample& sample : samples) {
        const double square = 2 * delta / (std::pow(sample.y, -2) + std::pow(0.5 - delta, 2));
        EXPECT_NEAR(sample.excess / (square / (1 + std::sqrt(1 + square))), 1, 1e-3) << sample.y;
      }
    }
  }
}

TEST(AxisPlot, TheTrapezoidalRuleShowsNoNoise) {
  for (const AxisSample& sample : axisProfile(StabilityPolynomial(thetaMethod(ratio(1, 2), 3)), {})) {
    EXPECT_EQ(sample.excess, 0) << sample.y;
  }
}

TEST(AxisPlot, ReachesDownToAViolationAtTheOrigin) {
  const StabilityPolynomial p(uncoupledMethod(1, 1 + Number(powerOfTen(-17)), 0));
  EXPECT_NEAR(axisProfile(p, {}).front().excess, 1e-17, 1e-19);
}

TEST(AxisPlot, FindsOrIsToldOfANarrowViolation) {
  // G has the eigenvalues (1 ± 3i)/5, so ρ(M(iy)) peaks at y = 3/2 with the value b√10.
  const auto peak = [](long exponent, const std::vector<Rational>& include) {
    Method method = uncoupledMethod(ratio(1, 5), (1 + Number(powerOfTen(exponent))) / Number::sqrt(10), 0, 2);
    method.G(0, 1) = ratio(3, 5);
    method.G(1, 0) = ratio(-3, 5);
    const std::vector<AxisSample> samples = axisProfile(StabilityPolynomial(method), include);
    return *std::max_element(samples.begin(), samples.end(),
                             [](AxisSample x, AxisSample y) { return x.excess < y.excess; });
  };
  EXPECT_NEAR(peak(-12, {}).excess, 1e-12, 2e-14);
  EXPECT_NEAR(peak(-12, {}).y, 1.5, 1e-6);
  EXPECT_NEAR(peak(-40, {fraction(-3, 2)}).excess, 1e-40, 1e-43);
}

TEST(RangePlot, AJordanBlockGivesADisc) {
  Method method = uncoupledMethod(1, ratio(1, 4), 0, 2);
  method.B(0, 1) = 1;
  // In the norm of Z = diag(1, 4) the entry above the diagonal is 1/2, and the radius is half of that.
  const auto range = std::get<NumericalRange>(numericalRange(method, diagonalMatrix(vectorOf({1, 4}))));
  for (const ComplexDouble& z : range.boundary) EXPECT_NEAR(std::abs(z - 0.25), 0.25, 1e-12);
  EXPECT_NEAR(std::abs(range.farthest - 0.5), 0, 1e-12);
}

TEST(RangePlot, HoldsEveryRayleighQuotient) {
  testing::Random random(5);
  const Matrix Z = random.positiveDefinite(3);
  const Matrix skew = random.matrix(3, 3);
  const Method method{std::nullopt, 20 * identity(3) + skew, random.matrix(3, 3), zeros(3, 3)};
  const auto range = std::get<NumericalRange>(numericalRange(method, Z));
  const Matrix U = method.G.transpose() * Z * method.B;
  const Matrix ZG = Z * method.G;
  double largest = 0;
  for (int trial = 0; trial < 400; ++trial) {
    const Matrix x = random.matrix(3, 2);
    const Matrix top = congruence(U, x);
    const ComplexDouble quotient = ComplexDouble(toDouble(top.trace()), toDouble(top(0, 1) - top(1, 0))) /
                                   toDouble(congruence(ZG, x).trace());
    largest = std::max(largest, std::abs(quotient));
    for (size_t k = 1; k < range.boundary.size(); ++k) {
      const ComplexDouble edge = range.boundary[k] - range.boundary[k - 1];
      ASSERT_GT((std::conj(edge) * (quotient - range.boundary[k - 1])).imag(), -1e-6);
    }
  }
  EXPECT_LE(largest, std::abs(range.farthest));

  // The range reaches the point w, and no further in its direction: t|w|² Q - Re(w̄U) turns definite at t = 1.
  const Number re = exactValue(range.farthest.real());
  const Number im = exactValue(range.farthest.imag());
  const auto isBound = [&](const Number& t) {
    const Matrix real = t * (re * re + im * im) * (ZG + ZG.transpose()) - re * (U + U.transpose());
    const Matrix imaginary = im * (U - U.transpose());
    Matrix H(6, 6);
    H << real, imaginary, -imaginary, real;
    return isPositiveDefinite(H);
  };
  EXPECT_TRUE(isBound(ratio(1000001, 1000000)));
  EXPECT_FALSE(isBound(ratio(999999, 1000000)));
}

TEST(RangePlot, SaysWhyItIsNotDefined) {
  const auto reason = [](const Method& method, const Matrix& Z) {
    return std::get<std::string>(numericalRange(method, Z));
  };
  EXPECT_NE(reason(thetaMethod(ratio(1, 2)), identity(1)).find("A = 0"), std::string::npos);
  EXPECT_NE(reason(thetaMethod(1), identity(2)).find("depth 1"), std::string::npos);
  EXPECT_NE(reason(thetaMethod(1), -identity(1)).find("definite Z"), std::string::npos);
  EXPECT_NE(reason(uncoupledMethod(0, 1, 0), identity(1)).find("Q ="), std::string::npos);
}

}  // namespace
}  // namespace peerstab
