#include "restore/screen.hpp"

#include <gtest/gtest.h>

#include "corpus.hpp"
#include "restore/restore.hpp"

namespace peerstab::testing {
namespace {

restoring::Screen screenOf(const Method& method, int digits = 16) {
  const Input input = printed(method, digits);
  return {input, defaultTolerance(input).value(), false};
}

TEST(Screen, BoundsTheOrder) {
  for (const int digits : {9, 16, 40}) {
    EXPECT_EQ(screenOf(genericParallel(), digits).largestOrder(12), 3);
    EXPECT_EQ(screenOf(errorInhibiting(), digits).largestOrder(6), 1);
    Method inconsistent = genericParallel();
    inconsistent.B(2, 1) += ratio(1, 1000);
    EXPECT_EQ(screenOf(inconsistent, digits).largestOrder(12), -1);
  }
}

TEST(Screen, DoubtsWhatOnlyRoundingMakesNonZero) {
  EXPECT_TRUE(screenOf(genericParallel()).isClearAtZero(3));
  EXPECT_FALSE(screenOf(genericParallel()).isClearAtZero(1));
  EXPECT_FALSE(screenOf(parallel3().method).isClearAtZero(2));
  EXPECT_TRUE(screenOf(parallel3().method).isClearAtZero(4));

  EXPECT_TRUE(screenOf(genericParallel()).isClearAtInfinity());
  Method undamped = genericParallel();
  undamped.A = undamped.G * undamped.B;
  EXPECT_FALSE(screenOf(undamped).isClearAtInfinity());
  EXPECT_FALSE(screenOf(gauss(4)).hasRegularG());
  EXPECT_FALSE(screenOf(genericParallel()).lacksEigenvalueOne());
}

TEST(Screen, CallsNoStableMethodUnstable) {
  for (const auto& [name, method] : stableCorpus()) {
    for (const int digits : {7, 10, 16}) {
      const restoring::Screen screen = screenOf(method, digits);
      for (const double y : {0.0, 0.01, 0.3, 1.0, 4.0, 1e3, 1e6}) {
        EXPECT_FALSE(screen.isUnstableAt({0, y})) << name << " with " << digits << " digits at " << y;
      }
    }
  }
  const Method slightly = thetaMethod(ratio(1, 2) - oddNumber(1) / 100000);
  EXPECT_TRUE(screenOf(slightly).isUnstableAt({0, 10}));
  EXPECT_FALSE(screenOf(slightly, 7).isUnstableAt({0, 10}));
}

}  // namespace
}  // namespace peerstab::testing
