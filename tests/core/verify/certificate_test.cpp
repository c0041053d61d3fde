#include "verify/certificate.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/linear.hpp"
#include "verify/test_matrix.hpp"

namespace peerstab::testing {
namespace {

using Condition = Rejection::Condition;

Certificate accepted(const WeightedMethod& example) {
  return std::get<Certificate>(verify(example.method, example.weights));
}

Rejection rejected(const WeightedMethod& example) {
  return std::get<Rejection>(verify(example.method, example.weights));
}

Number formAt(const Matrix& S, const Vector& x) { return congruence(S, x)(0, 0); }

TEST(Certificate, PaperMethodsHaveTheirRanks) {
  EXPECT_EQ(accepted(singlyImplicit3()).factorisation().rank, 3);
  EXPECT_EQ(accepted(parallel3()).factorisation().rank, 3);
  EXPECT_EQ(accepted(parallel4()).factorisation().rank, 6);
}

TEST(Certificate, ListsABasisOfTheKernel) {
  for (const WeightedMethod& example : exactPaperMethods()) {
    const Semidefinite factors = accepted(example).factorisation();
    const Matrix M = testMatrix(example.method, example.weights);
    EXPECT_TRUE(isZero(M * factors.kernel));
    EXPECT_EQ(rank(factors.kernel), M.rows() - rank(M));
  }
}

TEST(Certificate, StatesWhatFollows) {
  EXPECT_TRUE(accepted(parallel4()).boundsNorm());
  EXPECT_FALSE(accepted(parallel4()).provesAlgebraicStability());
  EXPECT_TRUE(accepted(implicitEuler()).provesAlgebraicStability());
  EXPECT_FALSE(accepted(trapezoidalRule()).provesAlgebraicStability());
  EXPECT_EQ(accepted(trapezoidalRule()).factorisation().rank, 0);

  // A second stage that forgets the past needs no weight in W.
  const Matrix first = matrixOf("1, 0; 0, 0");
  const Certificate certificate = accepted({methodOf(identity(2), first), {identity(2), first}});
  EXPECT_FALSE(certificate.boundsNorm());
  EXPECT_FALSE(certificate.provesAlgebraicStability());
}

TEST(Certificate, AcceptsDepthTwo) {
  const Certificate certificate = accepted({implicitEuler().method, {identity(2), identity(2)}});
  EXPECT_EQ(certificate.depth(), 2);
  EXPECT_EQ(certificate.factorisation().rank, 2);
  EXPECT_FALSE(certificate.provesAlgebraicStability());
}

TEST(Certificate, SideConditionRejectsAnEigenvalueThatIgnoresZ) {
  EXPECT_EQ(rejected(singularCounterexample()).condition, Condition::SideCondition);

  // Regular G does not suffice once A ≠ 0: M(z) = (1 - z)/(1 - z) = 1.
  const Matrix one = identity(1);
  EXPECT_EQ(rejected({{std::nullopt, one, one, -one}, {one, zeros(1, 1)}}).condition,
            Condition::SideCondition);
  EXPECT_EQ(rejected({methodOf(zeros(1, 1), -one), {one, zeros(1, 1)}}).condition, Condition::SideCondition);
}

TEST(Certificate, SideConditionAdmitsSingularG) {
  WeightedMethod example = singularCounterexample();
  example.method.B = matrixOf("1, 0; -1, 1/2");
  EXPECT_EQ(accepted(example).depth(), 1);
}

TEST(Certificate, RejectsWeightsOfAnotherSize) {
  const Method method = parallel3().method;
  for (const Weights& weights : std::vector<Weights>{{identity(4), identity(4)},
                                                     {identity(3), identity(6)},
                                                     {zeros(3, 6), identity(3)},
                                                     {identity(0), identity(0)}}) {
    EXPECT_EQ(rejected({method, weights}).condition, Condition::Size);
  }
}

TEST(Certificate, NamesTheFailedCondition) {
  EXPECT_EQ(rejected(singlyImplicit4()).condition, Condition::Symmetry);

  const Method method = explicitEuler();
  const Rejection vanishing = rejected({method, {zeros(1, 1), zeros(1, 1)}});
  EXPECT_EQ(vanishing.condition, Condition::ZDefinite);
  EXPECT_FALSE(isZero(vanishing.x));
  EXPECT_EQ(vanishing.value, 0);
  EXPECT_EQ(rejected({method, {-identity(1), identity(1)}}).condition, Condition::ZDefinite);
  EXPECT_EQ(rejected({method, {identity(1), -identity(1)}}).condition, Condition::WSemidefinite);
  EXPECT_EQ(rejected({method, {identity(1), identity(1)}}).condition, Condition::TestMatrix);
}

TEST(Certificate, RejectsTheSlightestCorruptionOfAWeight) {
  Random random(11);
  for (const WeightedMethod& example : exactPaperMethods()) {
    for (int trial = 0; trial < 12; ++trial) {
      const int last = static_cast<int>(example.method.stages()) - 1;
      const int i = random.between(0, last);
      const int j = random.between(0, last);
      WeightedMethod corrupted = example;
      Matrix& weight = trial % 2 == 0 ? corrupted.weights.Z : corrupted.weights.W;
      weight(i, j) += powerOfTen(-random.between(8, 60)) * (trial % 4 < 2 ? 1 : -1);
      weight(j, i) = weight(i, j);

      const Rejection rejection = rejected(corrupted);
      ASSERT_EQ(rejection.condition, Condition::TestMatrix);
      EXPECT_LT(rejection.value, 0);
      EXPECT_EQ(formAt(testMatrix(corrupted.method, corrupted.weights), rejection.x), rejection.value);
    }
  }
}

TEST(Certificate, RejectsTheWeightsForAnUnstableNeighbour) {
  for (WeightedMethod example : exactPaperMethods()) {
    example.method.B *= 1 + Number(powerOfTen(-40));
    EXPECT_EQ(rejected(example).condition, Condition::TestMatrix);
  }
}

}  // namespace
}  // namespace peerstab::testing
