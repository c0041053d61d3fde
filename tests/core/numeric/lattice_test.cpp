#include "numeric/lattice.hpp"

#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "exact/linear.hpp"
#include "numeric/lattice_congruences.hpp"
#include "numeric/least_squares.hpp"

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

/// A row of eight fractions with the denominator 7^60.
Matrix longCongruence(testing::Random& random) {
  Matrix row(1, 8);
  for (Number& x : row.reshaped()) {
    for (int digit = 0; digit < 60; ++digit) x = (x + random.between(0, 6)) / 7;
  }
  return row;
}

TEST(CongruenceLattice, HasAShortBasisOfAllSolutions) {
  testing::Random random(3);
  CongruenceLattice solutions(Eigen::MatrixXd::Identity(8, 8), 100);
  Matrix rows(3, 8);
  rows << longCongruence(random), longCongruence(random), zeros(1, 8);
  rows.row(2) = rows.row(0) - rows.row(1);
  for (Index i = 0; i < 3; ++i) ASSERT_TRUE(solutions.keepIntegral(rows.row(i)));

  Matrix basis(8, 8);
  for (Index j = 0; j < 8; ++j) basis.col(j) = solutions.combination(Eigen::VectorXd::Unit(8, j));
  EXPECT_EQ(commonDenominator(multiply(rows, basis)), 1);
  EXPECT_EQ(abs(determinant(basis)), power(Number(7), 120));
  EXPECT_LT(maxNorm(basis), power(Number(7), 16));
  EXPECT_TRUE(solutions.basis().isApprox(toDoubles(basis)));
}

TEST(CongruenceLattice, StopsAfterItsReductions) {
  testing::Random random(3);
  EXPECT_FALSE(CongruenceLattice(Eigen::MatrixXd::Identity(8, 8), 2).keepIntegral(longCongruence(random)));
}

}  // namespace
}  // namespace peerstab::lattice
