#include "numeric/products.hpp"

#include <gtest/gtest.h>

#include <random>

namespace peerstab {
namespace {

/// Their sums and products are exact, so the order of a summation does not matter.
Eigen::MatrixXd smallWholeDoubles(std::mt19937& random, Eigen::Index rows, Eigen::Index columns) {
  Eigen::MatrixXd X(rows, columns);
  for (double& x : X.reshaped()) x = static_cast<double>(random() % 19) - 9;
  return X;
}

TEST(Products, AgreeWithEigenForAllRemaindersOfTilesAndPanels) {
  std::mt19937 random(1);
  for (const int length : {0, 1, 2, 7, 30}) {
    for (const int rows : {0, 1, 2, 3, 4, 5, 47, 50, 101}) {
      const Eigen::MatrixXd larger = smallWholeDoubles(random, length + 3, rows);
      const Eigen::MatrixXd X = larger.bottomRows(length);
      const Eigen::MatrixXd Y = smallWholeDoubles(random, length, static_cast<Eigen::Index>(random() % 8));
      const Eigen::MatrixXd plain = X.transpose().lazyProduct(Y);
      ASSERT_EQ(innerProducts(larger.bottomRows(length), Y), plain);
      ASSERT_EQ(fastProduct(X.transpose(), Y), plain);
      ASSERT_EQ(symmetricInnerProducts(X, X), X.transpose().lazyProduct(X));
    }
  }
}

TEST(Products, DivisionUndoesAProduct) {
  std::mt19937 random(2);
  for (const int n : {1, 2, 12, 13, 41}) {
    const Eigen::MatrixXd X = smallWholeDoubles(random, 9, n);
    Eigen::MatrixXd U = smallWholeDoubles(random, n, n).triangularView<Eigen::Upper>();
    U.diagonal().setConstant(-4);
    Eigen::MatrixXd product = X.lazyProduct(U);
    divideByUpper(product, U);
    ASSERT_EQ(product, X);
  }
}

TEST(Products, CholeskyFindsTheFactorOrRefuses) {
  std::mt19937 random(4);
  for (const int n : {1, 2, 12, 13, 41}) {
    Eigen::MatrixXd U = smallWholeDoubles(random, n, n).triangularView<Eigen::Upper>();
    U.diagonal().setConstant(4);
    Eigen::MatrixXd S = U.transpose().lazyProduct(U);
    ASSERT_EQ(upperCholesky(S), U);
    S(n - 1, n - 1) -= 16;
    ASSERT_FALSE(upperCholesky(S));
  }
}

TEST(Products, VectorsAgreeWithPlainLoops) {
  std::mt19937 random(3);
  for (Eigen::Index n = 0; n < 10; ++n) {
    const Eigen::VectorXd x = smallWholeDoubles(random, 10, 1);
    Eigen::VectorXd y = smallWholeDoubles(random, 10, 1);
    ASSERT_EQ(innerProduct(x.data(), y.data(), n), x.head(n).dot(y.head(n)));

    const auto sevenths = [](const Eigen::VectorXd& v) {
      std::vector<DoubleDouble> result(v.begin(), v.end());
      for (DoubleDouble& entry : result) entry = entry / 7;
      return result;
    };
    const std::vector<DoubleDouble> longX = sevenths(x);
    std::vector<DoubleDouble> longY = sevenths(y);
    std::vector<DoubleDouble> longSums = longY;
    const DoubleDouble third = DoubleDouble(1) / 3;
    for (Eigen::Index k = 0; k < n; ++k) longSums[k] += longX[k] * third;
    addMultiple(longY.data(), third, longX.data(), n);
    ASSERT_EQ(longY, longSums);

    Eigen::VectorXd sums = y;
    sums.head(n) += 3 * x.head(n);
    addMultiple(y.data(), 3, x.data(), n);
    ASSERT_EQ(y, sums);
  }
}

}  // namespace
}  // namespace peerstab
