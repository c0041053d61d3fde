#include "design/contraction.hpp"

#include <gtest/gtest.h>

namespace peerstab::designer {
namespace {

TEST(Contraction, OfTwoStagesIsTheOtherEigenvalue) {
  // B̂(σ) = σ (1 - (g₂ - g₁) / (c₂ - c₁)) for a diagonal G.
  const Candidate candidate{.stages = 2, .c = {-1, 1}, .G = {Row{0.25}, Row{0, 1.5}}};
  const Contraction contraction = contractionOf(candidate, {Row{7}}, ratioGrid(2, 3));
  EXPECT_NEAR(contraction.factorAt(0), 0.5 * 0.375, 1e-15);
  EXPECT_NEAR(contraction.factor(), 2 * 0.375, 1e-15);
  EXPECT_EQ(contraction.worstRatio(), 2U);
}

TEST(Contraction, KeepsTheDeterminantInEveryNorm) {
  // G = g₀I + g₁C gives B̂(σ) the eigenvalues σ^j (1 - j·g₁).
  Candidate candidate{.stages = 4, .c = {-1, -0.4, 0.4, 1}};
  for (int i = 0; i < 4; ++i) candidate.G[i][i] = 0.8 + 0.4 * candidate.c[i];
  const std::vector<double> ratios{1.5};
  const Contraction first = contractionOf(candidate, firstNorm(candidate, ratios), ratios);
  const std::vector<double> change(normFreedom(4), 0.3);
  const Contraction second = contractionOf(candidate, changedNorm(first, change), ratios, &first);
  EXPECT_GT(std::abs(first.factor() - second.factor()), 0.01);
  for (const Contraction& contraction : {first, second}) {
    const Row& factors = contraction.stretches[0].factors;
    EXPECT_NEAR(factors[0] * factors[1] * factors[2], std::pow(1.5, 6) * 0.6 * 0.2 * 0.2, 1e-12);
    EXPECT_GE(contraction.factor(), 1.5 * 0.6);
  }
}

}  // namespace
}  // namespace peerstab::designer
