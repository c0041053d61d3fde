#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/linear.hpp"
#include "exact/polynomial.hpp"
#include "exact/prime_field.hpp"
#include "exact/semidefinite.hpp"

namespace peerstab {
namespace {

Matrix plainProduct(const Matrix& X, const Matrix& Y) {
  Matrix product = zeros(X.rows(), Y.cols());
  for (Index i = 0; i < X.rows(); ++i) {
    for (Index j = 0; j < Y.cols(); ++j) {
      for (Index k = 0; k < X.cols(); ++k) product(i, j) += X(i, k) * Y(k, j);
    }
  }
  return product;
}

/// The minor of the rows and columns in two sets of bits, by Laplace's expansion.
Number laplaceMinor(const Matrix& X, unsigned rows, unsigned columns) {
  if (rows == 0) return 1;
  Index row = 0;
  while ((rows >> row & 1U) == 0) ++row;
  Number sum;
  int sign = 1;
  for (Index column = 0; column < X.cols(); ++column) {
    if ((columns >> column & 1U) == 0) continue;
    sum += sign * X(row, column) * laplaceMinor(X, rows & (rows - 1), columns ^ (1U << column));
    sign = -sign;
  }
  return sum;
}

Number laplaceDeterminant(const Matrix& X) {
  return laplaceMinor(X, (1U << X.rows()) - 1, (1U << X.rows()) - 1);
}

TEST(Matrix, ProductsAgreeWithThePlainSumAlsoInsideExpressions) {
  testing::Random random(5);
  for (int round = 0; round < 20; ++round) {
    const Matrix X = random.matrix(3, 4, round % 2 == 0), Y = random.matrix(4, 3, round % 3 == 0);
    const Matrix Z = random.matrix(3, 3);
    const Matrix product = plainProduct(X, Y);
    EXPECT_TRUE(X * Y == product);
    EXPECT_TRUE(Matrix(X * Y + Z) == product + Z);
    EXPECT_TRUE(Matrix(Z - Number(2) * (X * Y).transpose()) == Z - Number(2) * product.transpose());
    EXPECT_TRUE(Matrix(X * Y * Z) == plainProduct(product, Z));
  }
}

TEST(Linear, EliminationAgreesWithLaplace) {
  testing::Random random(6);
  for (int round = 0; round < 60; ++round) {
    const int n = random.between(1, 4);
    const int inner = random.between(1, 5);
    const Matrix X = random.matrix(n, inner, round % 3 == 0) * random.matrix(inner, n);
    EXPECT_EQ(determinant(X), laplaceDeterminant(X));
    const Matrix kernel = nullSpace(X);
    EXPECT_TRUE(isZero(X * kernel));
    EXPECT_EQ(rank(kernel) + rank(X), n);
    EXPECT_EQ(tryInverse(X).has_value(), !laplaceDeterminant(X).isZero());
    const Matrix Y = X * random.matrix(n, 2);
    EXPECT_TRUE(X * solve(X, Y).value() == Y);
    const Number x = random.rational();
    EXPECT_EQ(characteristicPolynomial(X)(x), laplaceDeterminant(x * identity(n) - X));
  }
}

TEST(Linear, RankIsThatOfTheEchelonFormAlsoWhereThePrimeDividesAMinor) {
  testing::Random random(7);
  for (int round = 0; round < 60; ++round) {
    const int inner = random.between(3, 7);
    Matrix X = random.matrix(random.between(4, 6), inner) * random.matrix(inner, random.between(4, 6));
    if (round % 3 == 0) X.col(1) *= Number(PrimeField::number(0).prime());
    if (round % 4 == 0) X.row(0) = X.row(1);
    EXPECT_EQ(rank(X), echelon(X).rows.rows());
  }
}

void expectClassifiedAsMinorsSay(const Matrix& S) {
  bool semidefinite = true;
  for (unsigned set = 1; set < 1U << S.rows(); ++set)
    semidefinite = semidefinite && laplaceMinor(S, set, set) >= 0;
  const auto outcome = classify(S);
  ASSERT_EQ(std::holds_alternative<Semidefinite>(outcome), semidefinite);
  EXPECT_EQ(isPositiveSemidefinite(S), semidefinite);
  EXPECT_EQ(isPositiveDefinite(S), semidefinite && laplaceDeterminant(S) > 0);
  if (const auto* refutation = std::get_if<Indefinite>(&outcome)) {
    EXPECT_LT(refutation->value, 0);
    EXPECT_EQ(refutation->value,
              plainProduct(refutation->x.transpose(), plainProduct(S, refutation->x))(0, 0));
    return;
  }
  const auto& proof = std::get<Semidefinite>(outcome);
  EXPECT_EQ(proof.rank, rank(S));
  EXPECT_EQ(rank(proof.kernel), S.rows() - proof.rank);
  EXPECT_TRUE(isZero(S * proof.kernel));
  EXPECT_EQ(proof.pivots.prod(), laplaceDeterminant(S));
}

TEST(Semidefinite, IsNotFooledByLeadingMinors) {
  for (const char* text : {"0,0,0; 0,1,2; 0,2,1", "1,0,2; 0,0,0; 2,0,1", "1,1,5; 1,1,1; 5,1,1", "0,1; 1,0"}) {
    EXPECT_FALSE(isPositiveSemidefinite(testing::matrixOf(text))) << text;
    expectClassifiedAsMinorsSay(testing::matrixOf(text));
  }
}

TEST(Semidefinite, AgreesWithAllPrincipalMinors) {
  testing::Random random(7);
  for (int round = 0; round < 400; ++round) {
    const int n = random.between(1, 5);
    Matrix factor = random.matrix(random.between(1, n), n, round % 8 == 0);
    if (round % 3 == 0)
      factor.col(random.between(0, n - 1)) = Vector(factor.col(0) * Number(random.between(0, 2)));
    Matrix S = congruence(identity(factor.rows()), factor);
    if (round % 2 == 0) {
      const int i = random.between(0, n - 1), j = random.between(0, n - 1);
      S(j, i) = S(i, j) += random.rational() * powerOfTen(-random.between(0, 40));
    }
    expectClassifiedAsMinorsSay(S);
  }
}

TEST(Semidefinite, RefutesWithAShortVector) {
  Matrix S(2, 2);
  const Number b = ratio(2000000011, 1000000007);
  S << 1, b, b, 1;
  const Indefinite refutation = std::get<Indefinite>(classify(S));
  EXPECT_EQ(refutation.x, vectorOf({-1, 1}));
  EXPECT_EQ(refutation.value, 2 - 2 * b);
}

}  // namespace
}  // namespace peerstab
