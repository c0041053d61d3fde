#include "construct/parallel.hpp"

#include "construct/general.hpp"
#include "construct/kernel.hpp"
#include "construct/linear_family.hpp"
#include "construct/three_stage.hpp"
#include "exact/linear.hpp"
#include "method/forms.hpp"
#include "method/maps.hpp"
#include "method/nodes.hpp"
#include "support.hpp"

namespace peerstab::testing {
namespace {

using namespace construct;

Matrix inNordsieckForm(const Vector& c, const Matrix& G) {
  return multiply(multiply(inverseVandermonde(c), G), vandermonde(c));
}

TEST(ParallelConditions, HoldForDiagonalMatricesAndGiveTheNodesBack) {
  Random random(1);
  for (Index s = 2; s <= 8; ++s) {
    const Vector c = random.distinctNodes(s);
    const Vector diagonal = random.matrix(s, 1);
    const Matrix G = inNordsieckForm(c, diagonalMatrix(diagonal));
    EXPECT_TRUE(isZero(companionCommutator(G, nodePolynomial(c))));
    EXPECT_FALSE(isZero(companionCommutator(G, nodePolynomial(shifted(c, 1)))));
    EXPECT_EQ(rank(rankOneMatrix(G)), 1);
    Derivation steps;
    const Diagonalisation found = recoverNodes(G, 0, steps);
    EXPECT_TRUE(found.exact);
    EXPECT_EQ(found.c, c);
    EXPECT_EQ(found.diagonal, diagonal);
  }
}

TEST(ParallelConditions, NameWhatFails) {
  EXPECT_REFUSAL(recoverNodes(matrixOf("1, 2, 3; 4, 5, 7; 1, 0, 2"), 0, steps), "has rank 2");
  EXPECT_REFUSAL(recoverNodes(matrixOf("1, 2, 3; 4, 5, 7; 1, 0, 2"), 1e-7, steps), "commutator keeps");
  EXPECT_REFUSAL(recoverNodes(identity(3), 0, steps), "any nodes");
  EXPECT_REFUSAL(recoverNodes(matrixOf("1, 0; 0, 2"), 0, steps), "no companion matrix");
  EXPECT_REFUSAL(recoverNodes(matrixOf("0, -1; 1, 0"), 0, steps), "not real");
  EXPECT_REFUSAL(recoverNodes(matrixOf("1, 0; 1, 1"), 0, steps), "multiple root");
  EXPECT_REFUSAL(recoverParallel(matrixOf("0, 1; 1, 0"), std::nullopt, 0, steps), "not A-stable");
}

TEST(Recovery, ReproducesTheFourStageExampleFromItsNordsieckForm) {
  const Weights weights{
      matrixOf("1, 0, -7/6, -473/375; *, 5/6, -1429/2250, -2999/2250; *, *, 5, 6; *, *, *, 16"),
      matrixOf("1, -1/2, -1, 31/12; *, 1, -19/12, 679/4500; *, *, 8329/1125, -833/100;"
               "*, *, *, 69/2")};
  const Vector c = columnOf("-1, -2/5, 2/5, 1");
  const Matrix G = inNordsieckForm(c, linearFamily(c, ratio(4, 5), ratio(2, 5)).G);
  Derivation steps;
  const Construction result = recoverParallel(G, weights, 0, steps);
  const WeightedMethod paper = parallel4();
  EXPECT_EQ(result.method.B, paper.method.B);
  EXPECT_EQ(result.certificate.weights().Z, paper.weights.Z);
  EXPECT_EQ(result.certificate.weights().W, paper.weights.W);
  EXPECT_EQ(
      recoverParallel(roundedToPlaces(G / Number(3), 10) * Number(3), std::nullopt, 1e-7, steps).method.G,
      paper.method.G);
}

TEST(Recovery, CertifiesAMethodNearNodesOutsideTheField) {
  // G̃ = 3/5·I + F/5 for the node polynomial t³ - t + 1/5.
  const Matrix G = matrixOf("3/5, 0, -1/25; 1/5, 3/5, 1/5; 0, 1/5, 3/5");
  Derivation steps;
  const Method method = recoverParallel(G, std::nullopt, 0, steps).method;
  EXPECT_NE(steps.approximation(), "");
  EXPECT_LT(distance(inNordsieckForm(method.c.value(), method.G), G), 1e-10);
  expectSound(method);
}

TEST(ParallelFamily, ReproducesThePapersMethod) {
  Derivation steps;
  const Construction result = construct::parallelFamily(3, ratio(17, 4), steps);
  EXPECT_EQ(steps["d33"](0), ratio(379, 10));
  EXPECT_EQ(steps["kappa3"](0), ratio(209, 45));
  EXPECT_EQ(steps["roots"], matrixOf("1; 2; 3"));
  EXPECT_EQ(steps["What"], Matrix(matrixOf("23, 20, -50; *, 37, -52; *, *, 116") / Number(12)));
  EXPECT_EQ(steps["Zhat"], matrixOf("1, 5/3, -5/2; *, 5, -5; *, *, 20/3"));
  const WeightedMethod paper = parallel3();
  EXPECT_EQ(result.method.c, paper.method.c);
  EXPECT_EQ(result.method.G, paper.method.G);
  EXPECT_EQ(result.method.B, paper.method.B);
  EXPECT_EQ(result.certificate.weights().Z, paper.weights.Z);
  EXPECT_EQ(result.certificate.weights().W, paper.weights.W);
}

TEST(ParallelFamily, MapAgreesWithTheConstruction) {
  const ParameterMap map = parallelMap();
  const std::vector<std::string> refusals{map.conditions[0], "W0 is not positive",
                                          "W0 - K - N is not positive", "The nodes: "};
  int admissible = 0;
  for (size_t j = 0; j < map.y.values.size(); j += 3) {
    for (size_t i = 0; i < map.x.values.size(); i += 1 + i / 4) {
      const Number& q1 = map.x.values[i];
      const Number q2 = q2For(q1, map.y.values[j]);
      if (const int cell = map.cells[j][i]) {
        EXPECT_REFUSAL(construct::parallelFamily(q1, q2, steps), refusals[cell - 1]);
        continue;
      }
      ++admissible;
      Derivation steps;
      const Method method = construct::parallelFamily(q1, q2, steps).method;
      EXPECT_EQ(shapeOf(method), Shape::Parallel);
      expectSound(method);
    }
  }
  EXPECT_GE(admissible, 15);
}

TEST(ParallelFamily, TakesParametersWhoseNodesLeaveTheField) {
  Derivation steps;
  const Number q1 = ratio(29876543, 10000001);
  const Method method = construct::parallelFamily(q1, q2For(q1, ratio(19876541, 10000019)), steps).method;
  EXPECT_NE(steps.approximation(), "");
  EXPECT_EQ(shapeOf(method), Shape::Parallel);
  EXPECT_LT(distance(method.G, parallel3().method.G), 0.01);
  expectSound(method);
}

TEST(LinearFamily, HasTheKnownRangeForThePapersNodes) {
  const Vector c = columnOf("-1, -2/5, 2/5, 1");
  Derivation steps;
  const std::vector<StableRange> ranges = stableRanges(c, ratio(2, 5), steps);
  ASSERT_EQ(ranges.size(), 1U);
  const Bracket upper = ranges[0].upper.value();
  EXPECT_NEAR(toDouble(ranges[0].lower.stable), 0.5475534, 6e-8);
  EXPECT_NEAR(toDouble(upper.stable), 1.2607550, 6e-8);
  for (const Bracket& end : {ranges[0].lower, upper}) {
    EXPECT_EQ(abs(end.stable - end.unstable), ratio(1, 100000000));
    EXPECT_TRUE(isAStable(testing::parallelFamily(end.stable)));
    EXPECT_FALSE(isAStable(testing::parallelFamily(end.unstable)));
  }
  EXPECT_EQ(ranges[0].member(), Number(1));
}

TEST(LinearFamily, HasAnUnboundedRangeForOneStage) {
  Derivation steps;
  const std::vector<StableRange> ranges = stableRanges(columnOf("1"), ratio(1, 2), steps);
  ASSERT_EQ(ranges.size(), 1U);
  EXPECT_EQ(ranges[0].lower.unstable, ratio(-1, 2));
  EXPECT_FALSE(ranges[0].upper);
}

TEST(LinearFamily, CertifiesMembersAndRefusesTheRest) {
  const Vector c = columnOf("-1, -2/5, 2/5, 1");
  Derivation log;
  EXPECT_EQ(linearFamilyMember(c, ratio(4, 5), ratio(2, 5), 60, log).certificate.value().depth(), 1);
  EXPECT_EQ(linearFamilyMember(c, ratio(5, 4), ratio(2, 5), 60, log).certificate.value().depth(), 2);
  EXPECT_REFUSAL(linearFamilyMember(c, ratio(13, 10), ratio(2, 5), 60, steps), "not A-stable");
  EXPECT_REFUSAL(stableRanges(c, 1, steps), "between 0 and 2/3");
}

}  // namespace
}  // namespace peerstab::testing
