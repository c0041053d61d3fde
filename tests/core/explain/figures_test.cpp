#include "explain/figures.hpp"

#include <gtest/gtest.h>

#include "../support/random.hpp"

namespace peerstab {
namespace {

TEST(Figures, TheErrorConstantFromTheResidualsIsThatOfTheSeries) {
  testing::Random random(5);
  for (int round = 0; round < 40; ++round) {
    const int s = 2 + round % 4;
    Vector c(s);
    for (int i = 0; i < s; ++i) c(i) = i + random.rational() / 20;
    const Method method = methodFromNodes(c, random.matrix(s, s), random.matrix(s, s) * Number(round % 3));
    EXPECT_EQ(estimateFigures(method, s - 1, true).errorConstant.value(),
              estimateFigures(method, s - 1, false).errorConstant.value());
  }
  // Its B is a Jordan block.
  const Method defective = methodFromNodes(vectorOf({0, 1}), identity(2) * ratio(1, 2), zeros(2, 2));
  EXPECT_FALSE(estimateFigures(defective, 1, true).errorConstant);
}

}  // namespace
}  // namespace peerstab
