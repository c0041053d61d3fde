#include "decide/decide.hpp"

#include <gtest/gtest.h>

#include <Eigen/Eigenvalues>

#include "methods.hpp"
#include "scan/scan.hpp"
#include "stability/critical.hpp"

namespace peerstab {
namespace {

using namespace peerstab::testing;

Method withoutNodes(const char* G, const char* B, const char* A) {
  return {std::nullopt, matrixOf(G), matrixOf(B), matrixOf(A)};
}

Method gauss() {
  Matrix A = matrixOf("1/4, 1/4; 1/4, 1/4");
  A(0, 1) -= Number::sqrt(3) / 6;
  A(1, 0) += Number::sqrt(3) / 6;
  return rungeKutta(A, vectorOf({ratio(1, 2), ratio(1, 2)}));
}

/// The poles are the reciprocals of G's eigenvalues, which shares nothing with the stability polynomial.
void expectPole(const Matrix& G, const Witness& witness) {
  EXPECT_LT(witness.re + witness.radius, 0);
  const std::complex<double> centre(toDouble(witness.re), toDouble(witness.im));
  const Eigen::VectorXcd eigenvalues = Eigen::EigenSolver<Eigen::MatrixXd>(toDoubles(G), false).eigenvalues();
  // A multiple eigenvalue is found only to a root of the working precision.
  const double reach = toDouble(witness.radius) + 1e-4 * std::abs(centre);
  const auto isNear = [&](std::complex<double> value) { return std::abs(1.0 / value - centre) <= reach; };
  EXPECT_TRUE(std::any_of(eigenvalues.begin(), eigenvalues.end(), isNear));
}

/// The verdict, after checking that both paths give it and that the witness is one.
bool checkedVerdict(const Method& method) {
  const StabilityPolynomial p(method);
  const std::optional<Instability> quick = decide(p);
  const std::optional<Instability> plain = decide(p, Shortcut::None);
  EXPECT_EQ(quick.has_value(), plain.has_value());
  for (const auto& instability : {quick, plain}) {
    if (!instability) continue;
    if (instability->witness.kind == Witness::Kind::Pole) {
      expectPole(method.G, instability->witness);
      continue;
    }
    // M(z) as a real matrix of twice the size shares nothing with the stability polynomial.
    const Index s = method.stages();
    const Number x = instability->witness.re, y = instability->witness.im;
    Matrix left(2 * s, 2 * s), right(2 * s, 2 * s);
    left << identity(s) - x * method.G, y * method.G, -y * method.G, identity(s) - x * method.G;
    right << method.B + x * method.A, -y * method.A, y * method.A, method.B + x * method.A;
    const std::optional<Matrix> inverted = tryInverse(left);
    EXPECT_LT(x, 0);
    EXPECT_TRUE(!inverted ||
                locateRootsPlainly(characteristicPolynomial(*inverted * right)) != RootLocation::Inside);
  }
  return !quick;
}

TEST(StabilityPolynomial, IsTheDeterminantOfThePencil) {
  Random random(1);
  for (int round = 0; round < 30; ++round) {
    const int s = random.between(1, 5);
    const Method method{std::nullopt, random.matrix(s, s, round % 5 == 0), random.matrix(s, s),
                        random.matrix(s, s)};
    const StabilityPolynomial p(method);
    const Number lambda = ratio(7, 3), z = random.rational();
    Number value;
    for (int k = 0; k <= p.degree(); ++k) value += p[k](z) * power(lambda, k + s - p.degree());
    EXPECT_EQ(value / p.leading()[0],
              determinant(lambda * (identity(s) - z * method.G) - method.B - z * method.A));
  }
}

TEST(Critical, TheAxisPolynomialIsTheRayPolynomialInSquares) {
  const StabilityPolynomial p(singlyImplicit3().method);
  const Polynomial inSquares = criticalPolynomialOfAxis(p);
  const Polynomial onRay = criticalPolynomial(p, {0, 1});
  ASSERT_EQ(onRay.degree(), 2 * inSquares.degree());
  for (const int y : {1, 2, 5}) EXPECT_EQ(onRay(y) / onRay.leading(), inSquares(y * y) / inSquares.leading());
}

TEST(Decide, KnowsThePapersMethodsAndTheEndsOfTheirFamily) {
  for (const auto& example : {parallel3(), parallel4(), singlyImplicit3()})
    EXPECT_TRUE(checkedVerdict(example.method));
  EXPECT_FALSE(checkedVerdict(parallelFamily(ratio(5475533, 10000000))));
  EXPECT_TRUE(checkedVerdict(parallelFamily(ratio(5475535, 10000000))));
  EXPECT_TRUE(checkedVerdict(parallelFamily(ratio(12607549, 10000000))));
  EXPECT_FALSE(checkedVerdict(parallelFamily(ratio(12607551, 10000000))));
}

TEST(Decide, ResolvesTheThetaMethodAtAnyDistanceFromOneHalf) {
  EXPECT_TRUE(checkedVerdict(thetaMethod(ratio(1, 2))));
  EXPECT_TRUE(checkedVerdict(thetaMethod(ratio(1, 2) + powerOfTen(-200))));
  EXPECT_FALSE(checkedVerdict(thetaMethod(ratio(1, 2) - powerOfTen(-200))));
}

TEST(Decide, HandlesAVanishingResultant) {
  EXPECT_TRUE(checkedVerdict(gauss()));
  EXPECT_TRUE(checkedVerdict(directSum(gauss(), trapezoidalRule().method)));
  EXPECT_TRUE(checkedVerdict(
      directSum(trapezoidalRule().method, directSum(trapezoidalRule().method, parallel3().method))));
  EXPECT_FALSE(checkedVerdict(directSum(gauss(), parallelFamily(ratio(12607551, 10000000)))));
  // The symmetric methods λ² - 1 = z(βλ² + 2(1 - β)λ + β) keep their roots on the circle just for β ≥ 1/2.
  for (const Number& beta :
       {ratio(1, 3), ratio(1, 2) - powerOfTen(-40), ratio(1, 2) + powerOfTen(-40), ratio(3, 4)}) {
    EXPECT_EQ(checkedVerdict(multistep({-1, 0, 1}, {beta, 2 - 2 * beta, beta})), beta > ratio(1, 2)) << beta;
  }
}

TEST(Decide, HandlesAVanishingResultantBesideAnotherFactorWithSquareRoots) {
  const Number step = (1 + Number::sqrt(3)) / Number::sqrt(5);
  const Method symmetric = multistep({-2, 0, 0, 2}, {3 * Number::sqrt(2), 0, 0, 3 * Number::sqrt(2)});
  const auto isStableBeside = [&](const Method& other) {
    return !decide(StabilityPolynomial(directSum(symmetric, other)), Shortcut::None);
  };
  EXPECT_TRUE(isStableBeside(multistep({1, -4, 3}, {0, 0, 2 * step})));
  EXPECT_FALSE(isStableBeside(multistep({-2, 9, -18, 11}, {0, 0, 0, 6 * step})));
}

TEST(Decide, HandlesPolesAndConstantEigenvalues) {
  EXPECT_FALSE(checkedVerdict(singularCounterexample().method));
  EXPECT_FALSE(checkedVerdict(withoutNodes("1, 0; 0, 0", "1, 0; 2, -1", "0, 0; 0, 0")));
  EXPECT_TRUE(checkedVerdict(withoutNodes("1, 0; 0, 0", "1, 0; 2, 1/2", "0, 0; 0, 0")));
  EXPECT_TRUE(checkedVerdict(withoutNodes("0", "0", "0")));
  // Poles at ±i: with a residue, and cancelled.
  EXPECT_FALSE(checkedVerdict(withoutNodes("0, 1; -1, 0", "1/1000, 0; 0, 1/1000", "0, 0; 0, 0")));
  EXPECT_TRUE(checkedVerdict(withoutNodes("0, 1; -1, 0", "1/2, 0; 0, 1/2", "0, -1/2; 1/2, 0")));
  // M(z) does not exist at a left pole, even if no eigenvalue feels it.
  const Method hidden = withoutNodes("0, 1; 2, 0", "0, 0; 0, 0", "0, 0; 0, 0");
  EXPECT_FALSE(checkedVerdict(hidden));
  const Witness witness = findInstability(hidden).value();
  EXPECT_EQ(witness.kind, Witness::Kind::Pole);
  EXPECT_LE(abs(witness.re + Number::sqrt(2) / 2), witness.radius);
  EXPECT_FALSE(holds({Witness::Kind::Pole, witness.re, 0, 0}, StabilityPolynomial(hidden)));
  EXPECT_FALSE(holds({Witness::Kind::Pole, -witness.re, 0, witness.radius}, StabilityPolynomial(hidden)));
}

TEST(Decide, KeepsItsVerdictsUnderSimilarityAndDirectSums) {
  Random random(2);
  int stable = 0;
  for (int round = 0; round < 120; ++round) {
    const int s = random.between(2, 3);
    Vector diagonal(s);
    for (Number& g : diagonal) g = ratio(random.between(3, 20), 10);
    const Method method = methodFromNodes(random.distinctNodes(s), diagonalMatrix(diagonal));
    const bool verdict = checkedVerdict(method);
    stable += verdict ? 1 : 0;
    EXPECT_EQ(isAStable(randomlySimilar(method, random)), verdict);
    EXPECT_EQ(isZeroStable(randomlySimilar(method, random)),
              isZeroStable(method, StabilityPolynomial(method)));
    EXPECT_EQ(checkedVerdict(directSum(method, round % 2 == 0 ? method : trapezoidalRule().method)), verdict);
  }
  EXPECT_GT(stable, 10);
  EXPECT_LT(stable, 110);
}

TEST(Decide, TellsJordanBlocksFromRepeatedEigenvalues) {
  const auto zeroStable = [](const char* B) {
    return isZeroStable({std::nullopt, identity(3), matrixOf(B), zeros(3, 3)});
  };
  EXPECT_TRUE(zeroStable("1, 0, 0; 0, 1, 0; 0, 0, -1"));
  EXPECT_FALSE(zeroStable("1, 1, 0; 0, 1, 0; 0, 0, 0"));
  EXPECT_FALSE(zeroStable("1, 0, 0; 0, -1, 1; 0, 0, -1"));
  EXPECT_TRUE(zeroStable("1, 0, 0; 0, 1/2, 1; 0, 0, 1/2"));
  EXPECT_TRUE(zeroStable("0, 1, 0; 0, 0, 1; 1, 0, 0"));
  EXPECT_FALSE(zeroStable("1, 0, 0; 0, 2, 0; 0, 0, 1/2"));
  // With c = (0, 1) and G = γI, B = I + (1 - γ)E.
  EXPECT_TRUE(isZeroStable(methodFromNodes(vectorOf({0, 1}), identity(2))));
  EXPECT_FALSE(isZeroStable(methodFromNodes(vectorOf({0, 1}), ratio(1, 2) * identity(2))));
}

TEST(Decide, KnowsWhichMethodsVanishAtInfinity) {
  EXPECT_TRUE(vanishesAtInfinity(
      rungeKutta(matrixOf("5/12, -1/12; 3/4, 1/4"), vectorOf({ratio(3, 4), ratio(1, 4)}))));
  EXPECT_TRUE(vanishesAtInfinity(multistep({1, -4, 3}, {0, 0, 2})));
  EXPECT_FALSE(vanishesAtInfinity(gauss()));
  EXPECT_FALSE(vanishesAtInfinity(thetaMethod(ratio(99, 100))));
}

}  // namespace
}  // namespace peerstab
