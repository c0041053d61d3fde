#include "method/method.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/linear.hpp"
#include "method/maps.hpp"
#include "method/nodes.hpp"
#include "method/order.hpp"

namespace peerstab::testing {
namespace {

TEST(Nodes, MatricesMeetTheirDefinitions) {
  Random random(3);
  for (Index s = 1; s <= 6; ++s) {
    Vector c = random.distinctNodes(s);
    if (s == 3) c(1) += Number::sqrt(2);
    const Matrix V = vandermonde(c);
    EXPECT_EQ(inverseVandermonde(c), inverse(V));
    EXPECT_EQ(multiply(differentiation(c), V), multiply(V, nordsieckDifferentiation(s)));
    EXPECT_EQ(extrapolation(c), exponential(differentiation(c)));
  }
}

TEST(Nodes, RepeatedNodesHaveNoInverse) {
  EXPECT_FALSE(areDistinct(columnOf("0, 1, 0")));
  EXPECT_THROW(inverseVandermonde(columnOf("0, 1, 0")), std::domain_error);
}

TEST(Method, NodesGiveThePapersB) {
  for (const WeightedMethod& example : exactPaperMethods()) {
    const Method& method = example.method;
    EXPECT_EQ(methodFromNodes(*method.c, method.G).B, method.B);
  }
}

TEST(Method, NodesGiveOrderSMinusOneForAnyA) {
  Random random(4);
  for (Index s = 1; s <= 6; ++s) {
    const Method method = methodFromNodes(random.distinctNodes(s), random.matrix(s, s), random.matrix(s, s));
    EXPECT_GE(orderOf(method), s - 1);
    EXPECT_TRUE(orderDefects(method).empty());
  }
}

TEST(Method, HasAShape) {
  EXPECT_EQ(shapeOf(explicitEuler()), Shape::Explicit);
  EXPECT_EQ(shapeOf(parallel3().method), Shape::Parallel);
  EXPECT_EQ(shapeOf(singlyImplicit3().method), Shape::SinglyImplicit);
  EXPECT_EQ(shapeOf(methodOf(matrixOf("1, 0; 1, 2"), identity(2))), Shape::DiagonallyImplicit);
  EXPECT_EQ(shapeOf(methodOf(matrixOf("1, 1; 0, 1"), identity(2))), Shape::Full);
}

TEST(Order, OfKnownMethods) {
  EXPECT_EQ(orderOf(implicitEuler().method), 1);
  EXPECT_EQ(orderOf(trapezoidalRule().method), 2);
  EXPECT_EQ(orderOf(doubledBdf2()), 2);
  EXPECT_EQ(orderOf(parallel3().method), 2);
  EXPECT_EQ(orderOf(parallel4().method), 3);
  EXPECT_EQ(orderOf(singlyImplicit4().method), -1);
  EXPECT_EQ(orderResidual(trapezoidalRule().method, 3), columnOf("-1/2"));
}

TEST(Order, DefectsPointAtTheRowOfATypo) {
  Method method = parallel3().method;
  method.G(1, 1) = ratio(20, 39);
  const std::vector<OrderDefect> defects = orderDefects(method);
  ASSERT_EQ(defects.size(), 1U);
  EXPECT_EQ(defects[0].row, 1);
  EXPECT_EQ(defects[0].degree, 1);
  EXPECT_EQ(defects[0].residual, ratio(20, 29) - ratio(20, 39));
}

TEST(Maps, SteinFactorsThroughPhiAndPsiInvertsIt) {
  Random random(5);
  for (Index s = 1; s <= 6; ++s) {
    const Matrix E = differentiation(random.distinctNodes(s));
    const Matrix X = random.matrix(s, s, s == 3);
    EXPECT_EQ(stein(E, X), lyapunov(E, phi(E, X)));
    EXPECT_EQ(stein(E, X), phi(E, lyapunov(E, X)));
    EXPECT_EQ(psi(E, phi(E, X)), X);
  }
}

TEST(Maps, PhiIntegratesOverOneStep) {
  // With X = e₁e₁ᵀ the entries are the integrals of t^i · t^j over [0, 1].
  EXPECT_EQ(phi(nordsieckDifferentiation(3), diagonalMatrix(columnOf("1, 0, 0"))),
            matrixOf("1, 1/2, 1/3; *, 1/3, 1/4; *, *, 1/5"));
}

}  // namespace
}  // namespace peerstab::testing
