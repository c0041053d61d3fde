// The search and the exact decision share no mathematics, so each checks the other.
#include <gtest/gtest.h>

#include "decide/decide.hpp"
#include "methods.hpp"
#include "search/search.hpp"

namespace peerstab::testing {
namespace {

struct Tally {
  int stable = 0;
  int unstable = 0;
  int certified = 0;

  /// Returns the decision.
  bool compare(const Method& method) {
    const bool aStable = isAStable(method);
    const SearchResult result = findWeights(method);
    if (result.certificate) {
      EXPECT_TRUE(aStable && isZeroStable(method)) << method.G << "\n" << method.B << "\n" << method.A;
      ++certified;
    }
    if (!aStable) ++unstable;
    if (aStable && isZeroStable(method)) ++stable;
    return aStable;
  }
};

Method randomPeerMethod(Random& random, Index s, bool withA) {
  Matrix G = zeros(s, s);
  Matrix A = zeros(s, s);
  for (Index i = 0; i < s; ++i) {
    G(i, i) = ratio(random.between(2, 12), 10);
    for (Index j = 0; j < i; ++j) G(i, j) = ratio(random.between(-2, 8), 10);
    for (Index j = 0; withA && j < s; ++j) A(i, j) = ratio(random.between(-2, 2), 10);
  }
  return methodFromNodes(random.distinctNodes(s), G, A);
}

TEST(Agreement, OnRandomMethods) {
  Random random(21);
  Tally tally;
  for (int trial = 0; trial < 240; ++trial)
    tally.compare(randomPeerMethod(random, 2 + trial % 3, trial % 2 == 1));
  EXPECT_GE(tally.stable, 30);
  EXPECT_GE(tally.unstable, 30);
  EXPECT_EQ(tally.certified, tally.stable);
}

// With one row for all of B, W is often singular.
TEST(Agreement, OnMethodsWithABOfRankOne) {
  Random random(23);
  Tally tally;
  for (int trial = 0; trial < 90; ++trial) {
    const Index s = 2 + trial % 3;
    const Method drawn = randomPeerMethod(random, s, trial % 2 == 1);
    Matrix row = random.matrix(1, s) * ratio(1, 4);
    row(s - 1) += 1 - row.sum();
    tally.compare({std::nullopt, drawn.G, row.replicate(s, 1), drawn.A});
  }
  EXPECT_GE(tally.stable, 20);
  EXPECT_GE(tally.unstable, 5);
  EXPECT_EQ(tally.certified, tally.stable);
}

TEST(Agreement, OnBothSidesOfTheBoundary) {
  Random random(22);
  Tally tally;
  for (int line = 0; line < 8; ++line) {
    const Method start = std::array{doubledBdf2(), parallel3().method, parallel4().method}[line % 3];
    const Index s = start.stages();
    const Matrix towardsG = random.matrix(s, s);
    const Matrix towardsA = line % 2 == 0 ? zeros(s, s) : random.matrix(s, s);
    Number inside = 0;
    Number outside = 1;
    const auto at = [&](const Number& t) {
      return methodFromNodes(start.c.value(), start.G + towardsG * t, towardsA * t);
    };
    for (int halving = 0; halving < 30; ++halving) {
      const Number middle = (inside + outside) / 2;
      (isAStable(at(middle)) ? inside : outside) = middle;
    }
    EXPECT_TRUE(tally.compare(at(inside)));
    EXPECT_FALSE(tally.compare(at(outside)));
  }
  EXPECT_GE(tally.stable, 6);
  EXPECT_EQ(tally.certified, tally.stable);
}

}  // namespace
}  // namespace peerstab::testing
