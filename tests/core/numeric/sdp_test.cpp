#include "numeric/sdp/sdp.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "exact/semidefinite.hpp"

namespace peerstab::sdp {
namespace {

using testing::matrixOf;

/// The span of symmetric matrices, as a problem of one block.
Problem spanOf(const std::vector<Matrix>& generators) {
  const Blocks blocks{generators.front().rows()};
  Matrix packed(packedSize(blocks), static_cast<Index>(generators.size()));
  for (Index j = 0; j < packed.cols(); ++j) pack(generators[j], &packed(0, j));
  return makeProblem(blocks, [packed]<class Real>(const Real&) { return toReals<Real>(packed); });
}

Matrix combination(const std::vector<Matrix>& generators, const Vector& y) {
  Matrix sum = zeros(generators.front().rows(), generators.front().rows());
  for (Index j = 0; j < y.size(); ++j) sum += generators[j] * y(j);
  return sum;
}

/// The best margin, where the best ratio of smallest to mean eigenvalue is known.
double marginForRatio(double smallestOverMean) { return smallestOverMean / (2 - smallestOverMean); }

void expectOptimum(const std::vector<Matrix>& generators, double margin) {
  Options options;
  options.accuracy = 1e-9;
  const Solution solution = solve(spanOf(generators), options);
  EXPECT_EQ(solution.outcome, margin > 0 ? Outcome::Definite : Outcome::Indefinite);
  EXPECT_NEAR(solution.margin / margin, 1, 1e-8);
}

/// Has a definite member for ε > 0, but the form of each at (1, -1, 0) is at most a multiple of ε, before
/// mixing.
std::vector<Matrix> thinCone(const Number& epsilon) {
  Matrix first = matrixOf("1, 1, 0; *, 1, 0; *, *, 0");
  first(1, 1) += epsilon;
  const Matrix mixing = matrixOf("1, 1/3, -2; 1/7, 1, 1; 0, 2/5, 1");
  return {congruence(first, mixing), congruence(matrixOf("1, 1, 1; *, 1, -1; *, *, 0"), mixing),
          congruence(matrixOf("0, 0, 0; *, 0, 0; *, *, 1"), mixing)};
}

TEST(Sdp, FindsKnownOptima) {
  // The tridiagonal matrix has the eigenvalues 2 and 2 ± √2.
  expectOptimum({matrixOf("2, -1, 0; *, 2, -1; *, *, 2")}, marginForRatio(1 - std::sqrt(0.5)));
  expectOptimum({matrixOf("1, 0; *, 0"), matrixOf("0, 1; *, 0"), matrixOf("0, 0; *, 1")}, 1);
  // [a, (a+b)/4; (a+b)/4, b] is best at a = b, with eigenvalues a/2 and 3a/2.
  expectOptimum({matrixOf("1, 1/4; *, 0"), matrixOf("0, 1/4; *, 1")}, marginForRatio(0.5));
  expectOptimum({matrixOf("1, 1; *, 0"), matrixOf("0, 1; *, 1")}, marginForRatio(-1));
}

TEST(Sdp, RaisesThePrecisionAsTheMarginShrinks) {
  for (const auto& [digits, bits] : {std::pair{4, 53}, {18, 105}, {40, 384}, {75, 384}}) {
    const Number epsilon = powerOfTen(-digits);
    const std::vector<Matrix> generators = thinCone(epsilon);
    const Solution inside = solve(spanOf(generators));
    ASSERT_EQ(inside.outcome, Outcome::Definite) << digits;
    EXPECT_EQ(inside.bits, bits);
    ASSERT_FALSE(inside.roundings.empty());
    for (const Vector& y : inside.roundings) EXPECT_TRUE(isPositiveDefinite(combination(generators, y)));
    EXPECT_TRUE(isPositiveDefinite(combination(generators, inside.point)));
  }
}

TEST(Sdp, TellsATinyNegativeMarginFromZero) {
  for (const int digits : {4, 18, 60}) {
    Matrix S = matrixOf("1, 1/3; *, 1/9");
    S(1, 1) -= powerOfTen(-digits);
    EXPECT_EQ(solve(spanOf({S})).outcome, Outcome::Indefinite) << digits;
  }
}

TEST(Sdp, StopsAtThePrecisionAllowed) {
  Options options;
  options.maxBits = bitsOf<DoubleDouble>;
  const Solution solution = solve(spanOf(thinCone(powerOfTen(-50))), options);
  EXPECT_EQ(solution.outcome, Outcome::Marginal);
  EXPECT_EQ(solution.bits, bitsOf<DoubleDouble>);
}

TEST(Sdp, RecognisesTheKernelOfAConeWithoutInterior) {
  const std::vector<Matrix> generators = thinCone(0);
  const Problem problem = spanOf(generators);
  const Solution solution = solve(problem);
  ASSERT_EQ(solution.outcome, Outcome::Marginal);
  const auto kernels = guessKernels(problem, solution);
  ASSERT_TRUE(kernels);
  ASSERT_EQ(kernels->front().cols(), 1);
  EXPECT_TRUE(isZero(multiply(generators[0] + generators[2], kernels->front())));
}

TEST(Sdp, FindsAPlantedPointAndRespectsAPlantedObstacle) {
  testing::Random random(11);
  for (Index n = 3; n <= 7; ++n) {
    const Matrix definite = random.positiveDefinite(n);
    std::vector<Matrix> around{definite};
    std::vector<Matrix> orthogonal;
    for (Index j = 0; j < n; ++j) {
      const Matrix S = random.symmetric(n);
      around.front() -= S * Number(j + 1);
      around.push_back(S);
      // No semidefinite matrix but zero is orthogonal to a definite one.
      orthogonal.emplace_back(S - identity(n) * (S.cwiseProduct(definite).sum() / definite.trace()));
    }
    const Solution solution = solve(spanOf(around));
    ASSERT_FALSE(solution.roundings.empty());
    EXPECT_TRUE(isPositiveDefinite(combination(around, solution.roundings.front())));
    EXPECT_EQ(solve(spanOf(orthogonal)).outcome, Outcome::Indefinite);
  }
}

TEST(Sdp, GivesUpOnNumbersBeyondTheRangeOfDouble) {
  const Solution solution = solve(spanOf({identity(2) * Number(powerOfTen(400))}));
  EXPECT_EQ(solution.outcome, Outcome::Marginal);
  EXPECT_TRUE(solution.roundings.empty());
}

TEST(Sdp, DoubleDoubleKeepsThirtyDigits) {
  const auto values = toReals<DoubleDouble>(matrixOf("1/3, sqrt(2)"));
  EXPECT_LT(std::abs(static_cast<double>(values(0) * 3.0 - 1.0)), 1e-31);
  EXPECT_LT(std::abs(static_cast<double>(values(1) * values(1) - 2.0)), 1e-30);
  EXPECT_EQ(static_cast<double>(DoubleDouble(1) + 1e-25 - 1.0), 1e-25);
}

}  // namespace
}  // namespace peerstab::sdp
