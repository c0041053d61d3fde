#include "method/classical_order.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "exact/linear.hpp"
#include "method/families.hpp"
#include "method/nodes.hpp"

namespace peerstab::testing {
namespace {

std::optional<int> orderOfTable(const Matrix& A, const Vector& b) {
  return classicalOrder(Family::RungeKutta, fromRungeKutta(A, b), 12);
}

TEST(ClassicalOrder, OfTextbookMethods) {
  const Matrix kutta = matrixOf("0, 0, 0, 0; 1/2, 0, 0, 0; 0, 1/2, 0, 0; 0, 0, 1, 0");
  EXPECT_EQ(orderOfTable(kutta, columnOf("1/6, 1/3, 1/3, 1/6")), 4);
  // The quadrature is still of order 4, but a tall tree fails.
  EXPECT_EQ(orderOfTable(kutta, columnOf("1/6, 2/3, 0, 1/6")), 2);
  EXPECT_EQ(orderOfTable(kutta, columnOf("1/6, 1/3, 1/3, 1/5")), 0);
  EXPECT_EQ(classicalOrder(Family::Multistep,
                           fromMultistep(columnOf("-2, 9, -18, 11"), columnOf("0, 0, 0, 6")), 12),
            3);
  EXPECT_EQ(
      classicalOrder(Family::Multistep, fromMultistep(columnOf("-1, 0, 1"), columnOf("1/3, 4/3, 1/3")), 12),
      4);
  EXPECT_EQ(classicalOrder(Family::Multistep,
                           fromMultistep(columnOf("-2, 9, -18, 17"), columnOf("0, 0, 0, 6")), 12),
            -1);
}

TEST(ClassicalOrder, OfCollocationIsThatOfItsQuadrature) {
  for (int s = 2; s <= 9; ++s) {
    Vector c(s);
    for (int i = 0; i < s; ++i) c(i) = ratio(i, s - 1);
    Matrix integrals = powers(c, s + 1).rightCols(s);
    for (int j = 0; j < s; ++j) integrals.col(j) *= ratio(1, j + 1);
    const Matrix A = integrals * tryInverse(powers(c, s)).value();
    EXPECT_EQ(orderOfTable(A, A.row(s - 1).transpose()), s + s % 2) << s;
  }
}

TEST(ClassicalOrder, OfRoundedDigitsHoldsWithinThem) {
  const Method radau =
      fromRungeKutta(matrixOf("41666667/100000000, -8333333/100000000; 3/4, 1/4"), columnOf("3/4, 1/4"));
  EXPECT_EQ(classicalOrder(Family::RungeKutta, radau, 12), 1);
  EXPECT_EQ(classicalOrderWithin(Family::RungeKutta, radau, 12, 1e-6), 3);
}

}  // namespace
}  // namespace peerstab::testing
