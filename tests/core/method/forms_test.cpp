#include "method/forms.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/linear.hpp"
#include "method/nodes.hpp"
#include "verify/test_matrix.hpp"

namespace peerstab::testing {
namespace {

Matrix eachStep(const Matrix& X, int depth) {
  const Index s = X.rows();
  Matrix result = zeros(depth * s, depth * s);
  for (int k = 0; k < depth; ++k) result.block(k * s, k * s, s, s) = X;
  return result;
}

TEST(TestMatrix, AgreesWithItsDefinitionAtAnyDepth) {
  Random random(1);
  for (int trial = 0; trial < 18; ++trial) {
    const Index s = 1 + trial % 3;
    const int depth = 1 + trial / 6;
    const Index n = depth * s;
    const Method method{std::nullopt, random.matrix(s, s, trial % 2 == 0), random.matrix(s, s),
                        random.matrix(s, s)};
    const Weights weights{random.symmetric(n), random.symmetric(n)};

    const Matrix newer = identity(n + s).topRows(n);
    const Matrix older = identity(n + s).bottomRows(n);
    const Matrix U = eachStep(method.G, depth) * newer + eachStep(method.A, depth) * older;
    const Matrix V = newer - eachStep(method.B, depth) * older;
    const Matrix cross = multiply(multiply(U.transpose(), weights.Z), V);
    EXPECT_EQ(testMatrix(method, weights), Matrix(cross + cross.transpose() + congruence(weights.W, older) -
                                                  congruence(weights.W, newer)));
    EXPECT_EQ(stackedSteps(method, depth).U, U);
    EXPECT_EQ(stackedSteps(method, depth).V, V);
  }
}

TEST(TestMatrix, RefusesWeightsOfAnotherSize) {
  EXPECT_THROW(testMatrix(parallel3().method, parallel4().weights), std::invalid_argument);
}

TEST(Forms, AreCongruentToThePapersGenericMatrix) {
  Random random(2);
  for (Index s = 1; s <= 5; ++s) {
    const Vector c = random.distinctNodes(s);
    const Method method = methodFromNodes(c, random.positiveDefinite(s) * diagonalMatrix(shifted(c, 9)));
    const Weights weights{random.symmetric(s), random.symmetric(s)};
    const Matrix M = testMatrix(method, weights);
    const Matrix H = inverse(method.G);
    const Matrix V = vandermonde(c);

    EXPECT_EQ(congruence(M, formBasis(method, 1, Form::Transformed)),
              genericTestMatrix(differentiation(c), H, toForm(method, weights, Form::Transformed)));
    EXPECT_EQ(congruence(M, formBasis(method, 1, Form::Nordsieck)),
              genericTestMatrix(nordsieckDifferentiation(s), multiply(inverse(V), H * V),
                                toForm(method, weights, Form::Nordsieck)));

    for (const Form form : {Form::Original, Form::Transformed, Form::Nordsieck}) {
      const Weights back = fromForm(method, toForm(method, weights, form), form);
      EXPECT_EQ(back.Z, weights.Z);
      EXPECT_EQ(back.W, weights.W);
      EXPECT_EQ(toFormCoordinates(method, formBasis(method, 3, form), form), identity(4 * s));
    }
  }
}

TEST(Forms, GiveThePapersPrintedWeights) {
  const auto [method3, weights3] = parallel3();
  const Weights transformed = toForm(method3, weights3, Form::Transformed);
  EXPECT_EQ(transformed.Z, matrixOf("1, 5/3, -5/2; *, 5, -5; *, *, 20/3"));
  EXPECT_EQ(transformed.W, matrixOf("23/12, 5/3, -25/6; *, 37/12, -13/3; *, *, 29/3"));

  const auto [method4, weights4] = parallel4();
  const Weights nordsieck = toForm(method4, weights4, Form::Nordsieck);
  EXPECT_EQ(Matrix(nordsieck.Z.topRows(2)), matrixOf("1, 0, -7/6, -473/375; 0, 5/6, -1429/2250, -2999/2250"));
  EXPECT_EQ(Matrix(nordsieck.W.topRows(2)), matrixOf("1, -1/2, -1, 31/12; -1/2, 1, -19/12, 679/4500"));
}

TEST(Forms, CannotBeUndoneForSingularG) {
  EXPECT_THROW(fromForm(explicitEuler(), implicitEuler().weights, Form::Transformed), std::domain_error);
}

}  // namespace
}  // namespace peerstab::testing
