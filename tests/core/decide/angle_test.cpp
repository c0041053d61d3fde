#include "decide/angle.hpp"

#include <gtest/gtest.h>

#include "methods.hpp"

namespace peerstab {
namespace {

void expectAngle(const Method& method, double degrees) {
  const AngleBounds angle = stabilityAngle(StabilityPolynomial(method));
  EXPECT_LE(angle.lower, degrees * AngleBounds::perDegree);
  EXPECT_GE(angle.upper, degrees * AngleBounds::perDegree);
  EXPECT_LE(angle.upper - angle.lower, 2);
}

TEST(Angle, EnclosesThoseOfBdf) {
  expectAngle(testing::multistep({-2, 9, -18, 11}, {0, 0, 0, 6}), 86.032367);
  expectAngle(testing::multistep({3, -16, 36, -48, 25}, {0, 0, 0, 0, 12}), 73.351670);
  expectAngle(testing::multistep({-12, 75, -200, 300, -300, 137}, {0, 0, 0, 0, 0, 60}), 51.839756);
  expectAngle(testing::multistep({10, -72, 225, -400, 450, -360, 147}, {0, 0, 0, 0, 0, 0, 60}), 17.839778);
}

TEST(Angle, IsZeroWhereNoSectorIsStable) {
  expectAngle(testing::multistep({-1, 1}, {1, 0}), 0);
  expectAngle(testing::multistep({-1 - powerOfTen(-30), 1}, {0, 1}), 0);
}

TEST(Angle, StopsAtAPoleThatNoEigenvalueFeels) {
  const auto withPoles = [](const char* G) {
    return testing::directSum(testing::implicitEuler().method,
                              {std::nullopt, testing::matrixOf(G), zeros(2, 2), zeros(2, 2)});
  };
  expectAngle(withPoles("-1, 1; -1, -1"), 45);
  expectAngle(withPoles("-1, 3; -1, -1"), 60);
}

TEST(Angle, ReachesARightAngleForATinyViolation) {
  expectAngle(testing::parallelFamily(ratio(12607551, 10000000)), 89.99999);
}

}  // namespace
}  // namespace peerstab
