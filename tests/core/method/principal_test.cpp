#include "method/principal.hpp"

#include <gtest/gtest.h>

#include "../support/random.hpp"

namespace peerstab {
namespace {

Method thetaRule(const Number& theta) {
  return {std::nullopt, identity(1) * theta, identity(1), identity(1) * (1 - theta)};
}

/// A two-stage Runge-Kutta method with the step's result as a third stage.
Method twoStageRule(const Matrix& A, const Vector& b) {
  Method method{std::nullopt, zeros(3, 3), zeros(3, 3), zeros(3, 3)};
  method.G.topLeftCorner(2, 2) = A;
  method.G.row(2).head(2) = b.transpose();
  method.B.col(2).setConstant(1);
  return method;
}

TEST(Principal, ThetaRuleHasItsKnownContact) {
  for (const Number& theta : {Number(1), ratio(3, 4), Number(0)}) {
    const auto contact = contactOf(thetaRule(theta));
    ASSERT_TRUE(contact);
    EXPECT_EQ(contact->k, 1);
    EXPECT_EQ(contact->coefficient, 2 * theta - 1);
  }
}

TEST(Principal, RadauHasContactOfOrderFour) {
  Matrix A(2, 2);
  A << ratio(5, 12), ratio(-1, 12), ratio(3, 4), ratio(1, 4);
  const auto contact = contactOf(twoStageRule(A, A.row(1).transpose()));
  ASSERT_TRUE(contact);
  EXPECT_EQ(contact->k, 2);
  EXPECT_EQ(contact->coefficient, ratio(1, 36));
}

TEST(Principal, SymmetricMethodsStayOnTheCircle) {
  EXPECT_FALSE(contactOf(thetaRule(ratio(1, 2))));
  const Number offset = Number::sqrt(3) / 6;
  Matrix A(2, 2);
  A << ratio(1, 4), ratio(1, 4) - offset, ratio(1, 4) + offset, ratio(1, 4);
  const Method gauss = twoStageRule(A, vectorOf({ratio(1, 2), ratio(1, 2)}));
  EXPECT_TRUE(principalSeries(gauss, 3));
  EXPECT_FALSE(contactOf(gauss));
}

TEST(Principal, NeedsASimpleEigenvalueOne) {
  Method method{std::nullopt, identity(2), identity(2), zeros(2, 2)};
  EXPECT_FALSE(principalSeries(method, 2));
  method.B(0, 1) = 1;
  EXPECT_FALSE(principalSeries(method, 2));
  method.B = identity(2) * ratio(1, 2);
  EXPECT_FALSE(principalSeries(method, 2));
}

TEST(Principal, VectorsSolveTheTestEquationInEveryStep) {
  testing::Random random(5);
  for (Index s = 1; s <= 4; ++s) {
    Method method{std::nullopt, random.matrix(s, s, s == 2), random.matrix(s, s), random.matrix(s, s)};
    for (Index i = 0; i < s; ++i) method.B(i, 0) += 1 - method.B.row(i).sum();
    const auto series = principalSeries(method, 6);
    ASSERT_TRUE(series);
    const Matrix K = principalVectors(*series, 2, 6);
    EXPECT_FALSE(isZero(K.col(0)));
    for (Index step = 0; step < 2; ++step) {
      const Matrix newer = K.middleRows(step * s, s);
      const Matrix older = K.middleRows((step + 1) * s, s);
      const Matrix u = method.G * newer + method.A * older;
      const Matrix v = newer - method.B * older;
      EXPECT_TRUE(isZero(v.col(0)));
      EXPECT_TRUE(isZero(v.rightCols(5) - u.leftCols(5)));
    }
  }
}

}  // namespace
}  // namespace peerstab
