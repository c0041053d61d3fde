#include "exact/rounded_definite.hpp"

#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "exact/linear.hpp"

namespace peerstab {
namespace {

/// Six columns of long numbers, of very different sizes.
Matrix longFactor(testing::Random& random, Index rows, bool withRoots) {
  Matrix X = random.matrix(rows, 6, withRoots) + random.matrix(rows, 6) * power(ratio(2, 7), 70);
  for (Index j = 0; j < 6; ++j) X.col(j) *= Number(powerOfTen(random.between(-20, 20)));
  return X;
}

TEST(RoundedDefinite, GivesTheRankAndKernelOfTheElimination) {
  testing::Random random(5);
  for (int trial = 0; trial < 12; ++trial) {
    Matrix X = longFactor(random, trial == 1 ? 2 : 3 + trial % 4, trial == 1);
    if (trial % 3 == 0) X.col(1) = X.col(0) * Number(3);
    const Matrix S = multiply(X.transpose(), X);
    const Matrix guess = multiply(nullSpace(X), random.positiveDefinite(6 - rank(X)));
    const auto plain = std::get<Semidefinite>(classify(S));
    const auto fast = std::get<Semidefinite>(classify(S, [&] { return Matrix(guess); }));
    EXPECT_EQ(fast.pivots.size(), 0) << "the shortcut was not taken";
    EXPECT_EQ(fast.rank, plain.rank);
    EXPECT_TRUE(fast.kernel == plain.kernel);
  }
}

TEST(RoundedDefinite, IsNotMisledByAWrongGuess) {
  testing::Random random(6);
  const Matrix X = longFactor(random, 4, false);
  const Matrix S = multiply(X.transpose(), X);
  const Matrix kernel = nullSpace(X);
  for (const Matrix& guess :
       {Matrix(), Matrix(kernel.leftCols(1)), random.matrix(6, 2), identity(6), identity(2)}) {
    const auto result = std::get<Semidefinite>(classify(S, [&] { return Matrix(guess); }));
    EXPECT_EQ(result.rank, 4);
    EXPECT_TRUE(isZero(multiply(S, result.kernel)));
  }
}

TEST(RoundedDefinite, SeesTheSignOfAnEigenvalueOfAnySize) {
  testing::Random random(7);
  const Matrix X = longFactor(random, 5, false);
  const Matrix singular = multiply(X.transpose(), X);
  for (int bits = 30; bits < 700; bits += bits < 60 ? 1 : 37) {
    const Matrix shift = diagonalMatrix(singular.diagonal()) * Number(powerOfTwo(-bits));
    EXPECT_EQ(std::get<Semidefinite>(classify(singular + shift, {})).rank, 6);
    EXPECT_TRUE(std::holds_alternative<Indefinite>(classify(singular - shift, {}))) << bits;
  }
}

}  // namespace
}  // namespace peerstab
