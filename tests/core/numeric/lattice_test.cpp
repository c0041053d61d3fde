#include "numeric/lattice.hpp"

#include <gtest/gtest.h>

#include "exact/linear.hpp"

namespace peerstab::lattice {
namespace {

TEST(Lattice, FitsALine) {
  Eigen::MatrixXd columns(3, 3);
  columns << 1, 0, 1, 1, 1, 0, 1, 2, 2;
  EXPECT_TRUE(leastSquares(triangularFactor(columns)).isApprox(Eigen::Vector2d(0.5, 0.5)));
}

TEST(Lattice, RecoversAShortBasisAndTheNearestPoint) {
  Eigen::MatrixXd skewed(3, 3);
  skewed << 1, 57, -213, 12, 685, -2515, -7, -376, 2435;
  ASSERT_EQ(determinant(exactValues(skewed)), Number(1));
  const Eigen::MatrixXd U = reducingTransform(skewed);
  EXPECT_EQ(abs(determinant(exactValues(U))), Number(1));
  const Eigen::MatrixXd reduced = skewed * U;
  EXPECT_EQ(reduced.cwiseAbs().sum(), 3);

  Eigen::MatrixXd columns(3, 4);
  columns << reduced, Eigen::Vector3d(1.1, -2.4, 0.4);
  EXPECT_EQ(Eigen::VectorXd(reduced * nearestIntegers(triangularFactor(columns), 2)),
            Eigen::Vector3d(2, -5, 1));
}

}  // namespace
}  // namespace peerstab::lattice
