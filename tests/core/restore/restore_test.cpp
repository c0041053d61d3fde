#include "restore/restore.hpp"

#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "corpus.hpp"
#include "decide/decide.hpp"
#include "method/order.hpp"
#include "restored.hpp"

namespace peerstab::testing {
namespace {

/// As if typed with so few digits that they count as exact.
Input printedShort(const Method& method, int digits) {
  Input input = printed(method, digits);
  input.lastPlaces = {};
  return input;
}

void expectSame(const Method& actual, const Method& expected) {
  EXPECT_EQ(restoring::farthestMove(actual, expected), 0);
}

TEST(Restore, ToleranceFollowsTheCoarsestEntry) {
  const Method method = parallel3().method;
  EXPECT_EQ(defaultTolerance(printed(method, 16)), powerOfTen(-12));
  EXPECT_EQ(defaultTolerance(printed(method, 16, true)), powerOfTen(-13));
  EXPECT_EQ(defaultTolerance(printed(method, 8)), powerOfTen(-6));
  EXPECT_EQ(defaultTolerance(printed(trapezoidalRule().method, 16)), std::nullopt);
}

TEST(Restore, LeavesAloneWhatLacksNothing) {
  EXPECT_FALSE(restore(printedShort(parallel3().method, 4), std::nullopt));
  EXPECT_FALSE(restore(printed(genericParallel(), 16, true), std::nullopt));
  Input exact;
  exact.method = parallel4().method;
  EXPECT_FALSE(restore(exact, powerOfTen(-9)));
}

TEST(Restore, StableMethodsComeBackStableAtAnyPrecision) {
  for (const auto& [name, method] : stableCorpus()) {
    for (const int digits : {8, 10, 12, 16, 40}) {
      SCOPED_TRACE(name + " with " + std::to_string(digits) + " digits");
      const Input input = printed(method, digits);
      const Method result = restored(input);
      EXPECT_TRUE(isAStable(result));
      EXPECT_TRUE(isZeroStable(result));
      if (!method.c) continue;
      EXPECT_TRUE(isAStable(restored(printed(withoutNodes(method), digits))));
      if (!isZero(method.A)) continue;
      EXPECT_EQ(orderOf(result), method.stages() - 1);
      EXPECT_TRUE(isAStable(restored(printed(method, digits, true))));
    }
  }
}

TEST(Restore, UnstableMethodsStayUnstable) {
  Method slightly = gauss(4);
  slightly.G.topLeftCorner(4, 4) -= Number(powerOfTen(-4)) * identity(4);
  const Method bdf3 = fromMultistep(columnOf("-2, 9, -18, 11"), columnOf("0, 0, 0, 6"));
  for (const Method& method :
       {slightly, bdf3, parallelFamily(ratio(1, 2) + oddNumber(1) / 100), collocation(jacobiNodes(4, 3, 3)),
        thetaMethod(ratio(1, 2) - oddNumber(1) / 10000)}) {
    for (const int digits : {8, 16, 40}) EXPECT_FALSE(isAStable(restored(printed(method, digits))));
  }
  EXPECT_FALSE(isAStable(restored(printed(thetaMethod(ratio(1, 2) - oddNumber(1) * powerOfTen(-12)), 16))));
}

TEST(Restore, FindsFractionsAndSquareRoots) {
  for (const int digits : {8, 16, 55}) {
    expectSame(restored(printed(parallel3().method, digits)), parallel3().method);
    expectSame(restored(printed(parallel3().method, digits, true)), parallel3().method);
    expectSame(restored(printed(withoutNodes(parallel4().method), digits)), parallel4().method);
    EXPECT_EQ(restored(printed(gauss(2), digits)).G(0, 1), ratio(1, 4) - Number::sqrt(3) / 6);
  }
  EXPECT_EQ(restored(printed(radau(3), 16)).G(0, 1), (296 - 169 * Number::sqrt(6)) / 1800);
}

TEST(Restore, RebuildsOnlyBOfThePapersDecimalMethod) {
  Input input = printed(singlyImplicit4().method, 10);
  input.method = singlyImplicit4().method;
  const Method result = restored(input);
  expectSame(result, methodFromNodes(*input.method.c, input.method.G));
  EXPECT_FALSE(isAStable(input.method));
  EXPECT_TRUE(isAStable(result));
}

TEST(Restore, InfersNodesToKeepTheNumbersShort) {
  const Method method = genericSinglyImplicit(5, ratio(2, 5), ratio(2, 3));
  const Method result = restored(printed(withoutNodes(method), 16));
  EXPECT_FALSE(result.c);
  EXPECT_EQ(contactOf(result).value().k, 3);
  // Each denominator is a product of four differences of nodes. Solving for a row takes about 900 bits.
  for (const Number& entry : result.B.reshaped()) EXPECT_LT(bitLength(entry), 300);
}

TEST(Restore, AnUnstableMethodRegainsItsOrderAndZeroStability) {
  const Method method = parallelFamily(ratio(13, 10) + oddNumber(1) / 100);
  ASSERT_TRUE(isZeroStable(method));
  for (const int digits : {8, 12, 16}) {
    EXPECT_EQ(orderOf(restored(printed(method, digits))), 3);
    EXPECT_TRUE(isZeroStable(restored(printed(withoutNodes(method), digits))));
  }
}

TEST(Restore, KeepsAnOrderAboveTheUsualOne) {
  const Vector c = vectorOf({ratio(1, 5) + oddNumber(1) / 100, ratio(7, 10) + oddNumber(2) / 100, 1});
  Method method{c, quadrature(c, c), zeros(3, 3), zeros(3, 3)};
  method.B.col(2).setConstant(1);
  EXPECT_EQ(orderOf(restored(printed(method, 16))), 3);
}

TEST(Restore, KeepsStructureAndLStability) {
  for (const int digits : {8, 16, 40}) {
    const Method result = restored(printed(alexander(), digits));
    EXPECT_EQ(result.G.row(2), result.G.row(3));
    EXPECT_EQ(result.G(0, 0), result.G(1, 1));
    EXPECT_EQ(result.G(0, 0), result.G(2, 2));
    EXPECT_TRUE(vanishesAtInfinity(result));

    // Here L-stability is an equation among the entries.
    const Number g = zeroNear(ratio(436, 1000), Polynomial({-1, 9, -18, 6}));
    Matrix A(3, 3);
    A << g, 0, 0, oddNumber(1), g, 0, oddNumber(2), oddNumber(3), g;
    Matrix conditions = Matrix::Constant(3, 3, 1);
    conditions.row(1) = A.rowwise().sum().transpose();
    conditions.row(2) = inverse(A).rowwise().sum().transpose();
    const Method damped =
        restored(printed(fromRungeKutta(A, inverse(conditions) * columnOf("1, 1/2, 1")), digits));
    EXPECT_TRUE(isAStable(damped));
    EXPECT_TRUE(vanishesAtInfinity(damped));
  }
}

TEST(Restore, MakesErrorInhibitionExact) {
  const Method result = restored(printed(errorInhibiting(), 16));
  EXPECT_EQ(result.B.row(0), result.B.row(1));
  EXPECT_EQ(orderOf(result), 1);
  EXPECT_EQ(contactOf(result).value().k, 2);
}

TEST(Restore, RemovesNoiseThatAComputationLeft) {
  Input input = printed(alexander(), 15);
  input.method.G(1, 1) += 300 * input.lastPlaces.G(1, 1);
  input.method.G(0, 1) = Rational(-222 * powerOfTen(-18));
  input.lastPlaces.G(0, 1) = powerOfTen(-30);
  const Method result = restored(input);
  EXPECT_EQ(result.G(0, 1), 0);
  EXPECT_EQ(result.G(0, 0), result.G(1, 1));
  EXPECT_TRUE(isAStable(result));
}

TEST(Restore, OneCoarseEntryDoesNotWidenTheMove) {
  Input input = printed(gauss(4), 16);
  input.lastPlaces.G(0, 1) = powerOfTen(-9);
  const Method result = restored(input);
  EXPECT_TRUE(isAStable(result));
  EXPECT_LE(restoring::farthestMove(result, input.method), Number(powerOfTen(-10)));
}

TEST(Restore, AUserToleranceMovesShortDecimals) {
  expectSame(restored(printedShort(radau(2), 4), powerOfTen(-4)), restored(printed(radau(2), 16)));
  for (const Method& method : {genericParallel(), alexander(), crouzeix(), gauss(3), errorInhibiting()}) {
    EXPECT_TRUE(isAStable(restored(printedShort(method, 5), powerOfTen(-3))));
  }
}

TEST(Restore, ExactEntriesStayWithoutAUserTolerance) {
  Input input = printed(genericParallel(), 12);
  input.lastPlaces.B.row(0).setZero();
  input.lastPlaces.G(0, 0) = 0;
  const Method result = restored(input);
  EXPECT_EQ(result.B.row(0), input.method.B.row(0));
  EXPECT_EQ(result.G(0, 0), input.method.G(0, 0));
}

TEST(Restore, RandomMethodsRegainTheirOrder) {
  Random random(8);
  for (int trial = 0; trial < 14; ++trial) {
    const Index s = 2 + trial / 2;
    Vector c = random.distinctNodes(s);
    Matrix G = random.matrix(s, s).triangularView<Eigen::Lower>();
    for (Index i = 0; i < s; ++i) c(i) += oddNumber(random.between(0, 50)) / 100;
    for (Index i = 0; i < s; ++i) G.row(i) *= oddNumber(random.between(0, 50));
    const Method method = methodFromNodes(c, G, trial % 2 == 0 ? zeros(s, s) : Matrix(G.transpose()));
    EXPECT_EQ(orderOf(restored(printed(method, 16))), s - 1) << "trial " << trial;
  }
}

}  // namespace
}  // namespace peerstab::testing
