#include "explain/structure.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "api/api.hpp"
#include "exact/linear.hpp"
#include "text/json.hpp"

namespace peerstab::testing {
namespace {

using Origin = KernelVector::Origin;
using Origins = std::vector<Origin>;

/// Also checks that each form lists a basis of its own kernel.
Structure checkedStructure(const WeightedMethod& example) {
  Structure structure = structureOf(example.method, example.weights);
  for (const FormView& view : structure.forms) {
    EXPECT_TRUE(isZero(view.matrix * view.kernel));
    EXPECT_EQ(rank(view.kernel), view.kernel.cols());
    EXPECT_EQ(view.kernel.cols(), view.matrix.rows() - rank(view.matrix));
    EXPECT_EQ(view.pivots.size(), structure.rank ? view.matrix.rows() : 0);
  }
  return structure;
}

Origins originsOf(const Structure& structure) {
  Origins origins;
  for (const KernelVector& vector : structure.kernel.basis) origins.push_back(vector.origin);
  return origins;
}

json::object structureAnswer(const WeightedMethod& example) {
  const json::object weights{{"Z", matrixJson(example.weights.Z)}, {"W", matrixJson(example.weights.W)}};
  const json::object request{{"method", methodJson(example.method)}, {"weights", weights}};
  return parseObject(api::structure(toText(request)));
}

TEST(Structure, OrderExplainsTheKernelOfTheFourStageMethod) {
  const Structure structure = checkedStructure(parallel4());
  EXPECT_EQ(structure.rank, 6);
  EXPECT_EQ(structure.kernel.orderRankBound, 6);
  EXPECT_EQ(structure.kernel.seriesRankBound, 6);
  EXPECT_EQ(originsOf(structure), Origins(2, Origin::Order));
  EXPECT_EQ(structure.kernel.basis[1].entries, columnOf("-1, -2/5, 2/5, 1, -2, -7/5, -3/5, 0"));
  ASSERT_EQ(structure.forms.size(), 3U);
  EXPECT_EQ(structure.forms[0].zeroBlock, 0);
  EXPECT_EQ(structure.forms[2].zeroBlock, 2);
  EXPECT_EQ(structure.forms[2].kernel, Matrix(identity(8).leftCols(2)));
}

TEST(Structure, LeavesOutVeryLongPivotsAndNothingElse) {
  WeightedMethod example = parallel4();
  const Number factor = power(ratio(10, 7), 400);
  example.weights = {factor * example.weights.Z, factor * example.weights.W};
  const Structure structure = structureOf(example.method, example.weights);
  const Structure plain = checkedStructure(parallel4());
  EXPECT_EQ(structure.rank, 6);
  ASSERT_EQ(structure.forms.size(), 3U);
  for (std::size_t k = 0; k < 3; ++k) {
    EXPECT_EQ(structure.forms[k].pivots.size(), 0);
    EXPECT_EQ(structure.forms[k].kernel, plain.forms[k].kernel);
    EXPECT_EQ(structure.forms[k].zeroBlock, plain.forms[k].zeroBlock);
  }
}

TEST(Structure, SeriesExplainsTheThirdVectorOfTheParallelMethod) {
  const Structure structure = checkedStructure(parallel3());
  EXPECT_EQ(structure.kernel.orderRankBound, 4);
  EXPECT_EQ(structure.kernel.seriesRankBound, 3);
  EXPECT_EQ(originsOf(structure), (Origins{Origin::Order, Origin::Order, Origin::Series}));
  EXPECT_EQ(structure.kernel.basis[2].degree, 2);
}

TEST(Structure, WithoutDistinctNodesOnlyTheOriginalFormExists) {
  WeightedMethod example = parallel4();
  example.method.c.reset();
  const Structure structure = checkedStructure(example);
  EXPECT_EQ(structure.forms.size(), 1U);
  EXPECT_EQ(structure.kernel.orderRankBound, std::nullopt);
  EXPECT_EQ(structure.kernel.seriesRankBound, 6);
  EXPECT_EQ(originsOf(structure), Origins(2, Origin::Series));

  example.method.c = columnOf("0, 0, 1, 1");
  EXPECT_EQ(checkedStructure(example).forms.size(), 1U);
}

TEST(Structure, NordsieckFormHasItsZeroBlockAtDepthTwo) {
  const auto twice = [](const Matrix& X) {
    Matrix result = zeros(8, 8);
    result.topLeftCorner(4, 4) = result.bottomRightCorner(4, 4) = X;
    return result;
  };
  const auto [method, weights] = parallel4();
  const Structure structure = checkedStructure({method, {twice(weights.Z), twice(weights.W)}});
  EXPECT_EQ(structure.depth, 2);
  EXPECT_EQ(structure.rank, 10);
  EXPECT_EQ(structure.forms[2].zeroBlock, 2);
  EXPECT_FALSE(structure.forms[2].weights);
}

TEST(Structure, NamesTheCauseOfExtraVectors) {
  WeightedMethod singular = singularCounterexample();
  singular.method.B = matrixOf("1, 0; -1, 1/2");
  EXPECT_EQ(originsOf(checkedStructure(singular)),
            (Origins{Origin::Series, Origin::KernelOfG, Origin::Infinity}));

  const Weights unit{identity(2), identity(2)};
  EXPECT_EQ(originsOf(checkedStructure({methodOf(identity(2), matrixOf("1, 0; 0, -1")), unit})),
            (Origins{Origin::Series, Origin::Unimodular}));

  const Structure doubleEigenvalue = checkedStructure({methodOf(identity(2), identity(2)), unit});
  EXPECT_EQ(doubleEigenvalue.kernel.seriesRankBound, std::nullopt);
  EXPECT_EQ(originsOf(doubleEigenvalue), Origins(2, Origin::Unimodular));

  // M(z) = (1/2 + z)/(1 - z) tends to -1.
  const Matrix one = identity(1);
  const Method reflecting{std::nullopt, one, ratio(1, 2) * one, one};
  EXPECT_EQ(originsOf(checkedStructure({reflecting, {one, ratio(3, 2) * one}})), Origins{Origin::Infinity});

  // W = 1/5 is the least that serves M(z) = (3/5)/(1 - z); W = 1 leaves no kernel.
  const Method damping = methodOf(one, ratio(3, 5) * one);
  EXPECT_EQ(originsOf(checkedStructure({damping, {one, ratio(1, 5) * one}})), Origins{Origin::Unexplained});
  EXPECT_EQ(checkedStructure({damping, {one, one}}).rank, 2);
}

TEST(Structure, AVanishingTestMatrixIsAllKernel) {
  WeightedMethod example = trapezoidalRule();
  EXPECT_EQ(originsOf(checkedStructure(example)), Origins(2, Origin::Order));
  example.method.c.reset();
  const Structure structure = checkedStructure(example);
  EXPECT_EQ(originsOf(structure), Origins(2, Origin::Series));
  EXPECT_EQ(structure.kernel.seriesRankBound, 0);
  EXPECT_EQ(structure.forms[0].zeroBlock, 2);
}

TEST(Structure, FailedWeightsGetNoLabelTheyDoNotEarn) {
  Random random(6);
  const Structure structure =
      checkedStructure({parallel3().method, {random.symmetric(3), random.symmetric(3)}});
  EXPECT_EQ(structure.rank, std::nullopt);
  EXPECT_TRUE(structure.kernel.basis.empty());
  EXPECT_EQ(structure.kernel.orderRankBound, 4);
  EXPECT_EQ(structure.kernel.seriesRankBound, 3);
  EXPECT_EQ(structure.forms[2].zeroBlock, 0);
}

TEST(StructureRequest, GivesThePapersEigenvalues) {
  const std::vector<std::pair<double, double>> ranges{{0.1278, 3.0329}, {0.1204, 40.159}, {0.02144, 194.06}};
  const std::vector<WeightedMethod> examples = exactPaperMethods();
  for (std::size_t i = 0; i < examples.size(); ++i) {
    const json::object answer = structureAnswer(examples[i]);
    const json::value& original = answer.at("forms").at(0);
    const json::array& eigenvalues = original.at("eigenvalues").as_array();
    const std::size_t nullity = original.at("kernel").as_array().size();
    EXPECT_NEAR(eigenvalues.at(nullity - 1).to_number<double>(), 0, 1e-12);
    EXPECT_NEAR(eigenvalues.at(nullity).to_number<double>() / ranges[i].first, 1, 1e-3);
    EXPECT_NEAR(eigenvalues.back().to_number<double>() / ranges[i].second, 1, 1e-4);
  }
}

TEST(StructureRequest, RefusesWeightsThatDoNotFit) {
  for (const WeightedMethod& example : {singlyImplicit4(), {parallel3().method, parallel4().weights}}) {
    EXPECT_EQ(structureAnswer(example).at("error").at("kind"), "input");
  }
}

TEST(StructureRequest, OmitsEigenvaluesBeyondTheRangeOfDoubles) {
  WeightedMethod example = parallel3();
  example.weights.Z *= Number(powerOfTen(400));
  example.weights.W *= Number(powerOfTen(400));
  const json::object answer = structureAnswer(example);
  EXPECT_EQ(answer.at("rank"), 3);
  EXPECT_TRUE(answer.at("forms").at(0).at("eigenvalues").as_array().empty());
}

}  // namespace
}  // namespace peerstab::testing
