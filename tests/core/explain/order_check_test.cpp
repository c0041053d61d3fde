#include <gtest/gtest.h>

#include "tables.hpp"

namespace peerstab::testing {
namespace {

TEST(OrderCheck, OfTextbookMethods) {
  const std::string kutta = "A = [0, 0, 0, 0; 1/2, 0, 0, 0; 0, 1/2, 0, 0; 0, 0, 1, 0]\n";
  EXPECT_EQ(orderCheckOf(kutta + "b = [1/6, 1/3, 1/3, 1/6]").order, 4);
  // The quadrature is still of order 4, but a tall tree fails.
  EXPECT_EQ(orderCheckOf(kutta + "b = [1/6, 2/3, 0, 1/6]").order, 2);
  EXPECT_EQ(orderCheckOf(kutta + "b = [1/6, 1/3, 1/3, 1/5]").order, 0);
  EXPECT_EQ(orderCheckOf("alpha = [-2, 9, -18, 11]\nbeta = [0, 0, 0, 6]").order, 3);
  EXPECT_EQ(orderCheckOf("alpha = [-1, 0, 1]\nbeta = [1/3, 4/3, 1/3]").order, 4);
  EXPECT_EQ(orderCheckOf("alpha = [-2, 9, -18, 17]\nbeta = [0, 0, 0, 6]").order, -1);
}

TEST(OrderCheck, OfCollocationIsThatOfItsQuadrature) {
  for (int s = 2; s <= 9; ++s) {
    Vector c(s);
    for (int i = 0; i < s; ++i) c(i) = ratio(i, s - 1);
    const OrderCheck check = orderCheckOf(rungeKuttaText(collocation(c)));
    EXPECT_EQ(check.order, s + s % 2) << s;
    EXPECT_EQ(check.stageOrder, s) << s;
  }
}

TEST(OrderCheck, OfRoundedDigitsHoldsWithinThem) {
  for (const int digits : {8, 16, 40}) {
    for (int s = 2; s <= 5; ++s) {
      SCOPED_TRACE(std::to_string(s) + " stages, " + std::to_string(digits) + " digits");
      const auto orders = [&](const Method& method) {
        const OrderCheck check = orderCheckOf(rungeKuttaText(method, digits));
        EXPECT_TRUE(check.typos.empty() && !check.isInconsistent && !check.hasFewDigits);
        return std::pair(check.order.value_or(-1), check.stageOrder.value_or(-1));
      };
      EXPECT_EQ(orders(gauss(s)), std::pair(2 * s, s));
      EXPECT_EQ(orders(radau(s)), std::pair(2 * s - 1, s));
      EXPECT_EQ(orders(lobattoC(s + 1)), std::pair(2 * s, s));
    }
  }
}

TEST(OrderCheck, AnExactDefectCountsHoweverSmall) {
  EXPECT_EQ(orderCheckOf("A = [1/2 + 1/10^60]\nb = [1]").order, 1);
  EXPECT_TRUE(orderCheckOf("A = [1/2]\nb = [1 + 1/10^60]").isInconsistent);
  EXPECT_TRUE(orderCheckOf("G = [1 + 1/10^60]\nB = [1]").isInconsistent);
}

TEST(OrderCheck, ConsistencyInEveryFamily) {
  const std::string general = "family = general-linear\nA = [1/2]\nU = [1, 1/4]\n";
  const std::pair<std::string, bool> cases[] = {
      {"G = [1/2]\nB = [1]\nA = [1/2]", true},
      {"G = [1/2]\nB = [1]", false},
      {"c = [1]\nG = [1/2]", false},
      {"c = [1]\nG = [1]", true},
      {"H = [3/2, 0; 0, 1]\nB = [4/3, -1/3; 1, 0]\nA = [0, 0; 0, -1]", true},
      {"G = [3/4, 0; 1/8, 1/2]\nB = [3/8, 5/8; -1/4, 9/8]", false},
      {"alpha = [-1, 1]\nbeta = [1/2, 1]", false},
      {general + "B = [3/4; 1]\nV = [1, 1/4; 0, 0]", true},
      {general + "B = [3/4; 1]\nV = [1, 1/2; 0, 0]", false},
      {general + "B = [3/4; 1]\nV = [9/10, 1/4; 0, 0]", false},
      {"A = [0.5000000]\nb = [0.9999999]", true},
      {"A = [0.5000000]\nb = [0.9999000]", false}};
  for (const auto& [text, isConsistent] : cases)
    EXPECT_EQ(orderCheckOf(text).isInconsistent, !isConsistent) << text;
}

TEST(OrderCheck, TellsWrongNodesFromAWrongMethod) {
  Method method = parallel3().method;
  method.c = columnOf("0, 1/3, 1/2");
  EXPECT_TRUE(orderCheckOf(peerText(method)).fitsOtherNodes);
  method.G *= Number(2);
  const OrderCheck check = orderCheckOf(peerText(method));
  EXPECT_TRUE(check.isInconsistent && !check.fitsOtherNodes);
}

TEST(OrderCheck, ListsTheRowsBySizeWithoutThoseOfRounding) {
  Method method = genericParallel();
  method.G(0, 0) += ratio(1, 1000);
  method.G(2, 2) += ratio(1, 10);
  const OrderCheck check = orderCheckOf(peerText(method, 10));
  EXPECT_TRUE(check.typos.empty());
  ASSERT_EQ(check.defects.size(), 2);
  EXPECT_EQ(check.defects[0].row, 2);
  EXPECT_NEAR(check.defects[0].size, 0.1, 1e-8);
  EXPECT_EQ(check.defects[1].row, 0);
}

TEST(OrderCheck, FewDigitsUnlessTheyMeetConditionsExactly) {
  const std::string printed = "A = [0.2929, 0; 0.7071, 0.2929]\nb = [0.7071, 0.2929]";
  EXPECT_TRUE(orderCheckOf(printed).hasFewDigits);
  EXPECT_EQ(orderCheckOf(printed).order, 2);
  EXPECT_FALSE(orderCheckOf(printed, powerOfTen(-3)).hasFewDigits);
  EXPECT_TRUE(orderCheckOf("c = [0, 2, 1]\nG = diag(0.4, 0.6897, 0.4545)").hasFewDigits);
  EXPECT_FALSE(orderCheckOf("A = [0.2929, 0; 0.4142, 0.2929]\nb = [0.5, 0.5]").hasFewDigits);
}

}  // namespace
}  // namespace peerstab::testing
