#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "corpus.hpp"
#include "restore/conditions.hpp"
#include "restore/recognise.hpp"

namespace peerstab::testing {
namespace {

using namespace restoring;

Decimal decimalOf(const Number& x, int places) {
  return {onGrid(x, powerOfTen(-places)), powerOfTen(-places), powerOfTen(3 - places)};
}

std::vector<Unknown> everyEntry(Index s) {
  std::vector<Unknown> unknowns;
  for (const Place::Part part : {Place::G, Place::B, Place::A}) {
    for (Index k = 0; k < s * s; ++k) unknowns.push_back({{part, k / s, k % s}});
  }
  return unknowns;
}

TEST(Recognise, NeedsTwiceTheDigitsOfAFraction) {
  EXPECT_EQ(guessFraction(decimalOf(ratio(-5, 7), 7)).value().value, ratio(-5, 7));
  EXPECT_TRUE(guessFraction(decimalOf(ratio(137, 2720), 16)).value().convincing);
  EXPECT_FALSE(guessFraction(decimalOf(ratio(137, 2720), 11)).value().convincing);
  EXPECT_FALSE(guessFraction(decimalOf(ratio(137, 2720), 8)));
  EXPECT_EQ(guessSurd(decimalOf((88 - 7 * Number::sqrt(6)) / 360, 16), 6).value().value,
            (88 - 7 * Number::sqrt(6)) / 360);
}

TEST(Recognise, IsNotConvincedByRandomDigits) {
  Random random(9);
  for (int trial = 0; trial < 500; ++trial) {
    const long long high = random.between(0, 99999999);
    const Decimal x = decimalOf(ratio(high * 100000000 + random.between(0, 99999999), 10000000000000000), 16);
    for (const std::optional<Guess>& guess : {guessFraction(x), guessSurd(x, 2), guessSurd(x, 65)}) {
      EXPECT_FALSE(guess && guess->convincing) << x.value;
    }
  }
}

TEST(Sensitivity, AgreesWithExactDifferences) {
  Random random(10);
  for (Index s = 1; s <= 4; ++s) {
    const Method method{std::nullopt, random.matrix(s, s), random.matrix(s, s), random.matrix(s, s)};
    const std::vector<Unknown> unknowns = everyEntry(s);
    const Eigen::MatrixXd weights = toDoubles(random.matrix(s + 1, s + 1));
    const Eigen::VectorXd gradient = Sensitivity(method, unknowns).gradient(weights);
    for (Index u = 0; u < gradient.size(); ++u) {
      Method probe = method;
      assign(probe, unknowns[u], valueOf(method, unknowns[u]) + 1);
      const Eigen::MatrixXd change = toDoubles(characteristicTable(probe) - characteristicTable(method));
      EXPECT_NEAR(gradient(u), change.cwiseProduct(weights).sum(), 1e-10 * gradient.norm());
    }
  }
}

TEST(OrderConditions, GradientsPredictASmallMoveOfAnyEntry) {
  Random random(12);
  const Method method = methodFromNodes(random.distinctNodes(3), random.matrix(3, 3), random.matrix(3, 3));
  std::vector<Unknown> unknowns = everyEntry(3);
  for (Index i = 0; i < 3; ++i) unknowns.push_back({{Place::Nodes, i, 0}});
  const Rational unit = powerOfTen(-20);
  for (Index u = 0; u < std::ssize(unknowns); ++u) {
    Method probe = method;
    assign(probe, unknowns[u], valueOf(method, unknowns[u]) + unit);
    for (const Affine& row : OrderConditions(probe, 3).linearised(2, unknowns, unit)) {
      EXPECT_NEAR(row.value, row.gradient(u), 1e-12);
    }
  }
}

TEST(LeastChange, TakesAllOrNothing) {
  LeastChange change(2, 1e-9);
  ASSERT_TRUE(change.impose({{-1, Eigen::Vector2d(0.6, 0.8)}}, 1));
  EXPECT_FALSE(change.impose({{-5, Eigen::Vector2d(1, 0)}}, 1));
  EXPECT_FALSE(change.impose({{0, Eigen::Vector2d(0.6, 0.8)}}, 1));
  EXPECT_TRUE(change.impose({{-0.5, Eigen::Vector2d(0.3, 0.4)}}, 1));
  EXPECT_TRUE(change.step().isApprox(Eigen::Vector2d(0.6, 0.8)));

  const Affine positive{0, Eigen::Vector2d(1, 0)};
  EXPECT_TRUE(change.stepInside({positive}, 1).value().isApprox(Eigen::Vector2d(0.8, -0.6)));
  EXPECT_FALSE(change.stepInside({positive, {0, -positive.gradient}}, 1));
}

}  // namespace
}  // namespace peerstab::testing
