#include "design/linear_model.hpp"

#include <gtest/gtest.h>

namespace peerstab::designer {
namespace {

TEST(DesignLinearModel, ABoundCountsOnlyOnceTheStepCrossesIt) {
  // The bounds x ≤ 1 and y ≤ 5, and the wishes x = 3 and y = 2.
  const LinearModel model({{1, 0, 1, 0}, {0, 1, 0, 1}});
  const Residuals r{{-1, -5, -3, -2}, 2};
  EXPECT_EQ(r.cost(), 13);
  const std::vector<double> step = model.bestStep(r, 1e-12);
  EXPECT_NEAR(step[0], 2, 1e-9);
  EXPECT_NEAR(step[1], 2, 1e-9);
  EXPECT_NEAR(model.after(r, step).cost(), 2, 1e-9);
}

TEST(DesignLinearModel, DampingShortensTheStep) {
  const LinearModel model(std::vector<std::vector<double>>{{2}});
  EXPECT_NEAR(model.bestStep({{-4}, 0}, 4)[0], 1, 1e-12);
}

}  // namespace
}  // namespace peerstab::designer
