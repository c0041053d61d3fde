// The restricted certificate, the Schur chain and the decision share no mathematics beyond p(λ, z).
#include <gtest/gtest.h>

#include "../decide/methods.hpp"
#include "decide/decide.hpp"
#include "explain/classical.hpp"
#include "explain/structure.hpp"
#include "method/families.hpp"
#include "search/search.hpp"
#include "stability/poles.hpp"
#include "stability/schur_chain.hpp"

namespace peerstab::testing {
namespace {

std::optional<Certificate> anyCertificateOf(const Method& method, int maxDepth = 2) {
  SearchOptions options;
  options.domain = Domain::Steps;
  options.maxDepth = maxDepth;
  return findWeights(method, options).certificate;
}

bool chainProves(const Method& method) {
  const StabilityPolynomial p(method);
  return !hasLeftPole(p) && p.locateEigenvalues({-1, 0}) == RootLocation::Inside && schurChain(p).has_value();
}

Method bdf2() { return fromMultistep(columnOf("1, -4, 3"), columnOf("0, 0, 2")); }
Method radau2() { return fromRungeKutta(matrixOf("5/12, -1/12; 3/4, 1/4"), columnOf("3/4, 1/4")); }

TEST(Restricted, GivesDahlquistsMatrixForBdf2) {
  const Certificate certificate = anyCertificateOf(bdf2()).value();
  EXPECT_TRUE(certificate.isRestricted());
  EXPECT_EQ(dahlquistMatrixOf(certificate), matrixOf("5/9, -2/9; -2/9, 1/9"));
  EXPECT_FALSE(findWeights(bdf2()).certificate);
  EXPECT_TRUE(std::holds_alternative<Rejection>(verify(bdf2(), certificate.weights())));
}

TEST(Restricted, CertifiesMethodsThatStayOnTheCircle) {
  const Method gauss =
      fromRungeKutta(matrixOf("1/4, 1/4 - 1/6*sqrt(3); 1/4 + 1/6*sqrt(3), 1/4"), columnOf("1/2, 1/2"));
  const Method lobatto =
      fromRungeKutta(matrixOf("0, 0, 0; 5/24, 1/3, -1/24; 1/6, 2/3, 1/6"), columnOf("1/6, 2/3, 1/6"));
  for (const Method& method : {gauss, lobatto})
    EXPECT_EQ(anyCertificateOf(method, 1).value().factorisation().rank, 0);
}

TEST(Restricted, TheSubspaceHoldsEveryStep) {
  Random random(3);
  for (const Method& method : {bdf2(), radau2(), randomlySimilar(radau2(), random)}) {
    const Index s = method.stages();
    const Number z = ratio(-3, 7);
    const Matrix step = inverse(identity(s) - z * method.G) * (method.B + z * method.A);
    const StepSpace space = stepSpace(method, 2);
    const Matrix steps = above(above(step * step, step), identity(s));
    EXPECT_TRUE(space.isProper());
    EXPECT_EQ(Matrix(space.basis * rowsOf(steps, space.free)), steps);
    EXPECT_TRUE(isZero(space.constraints * space.basis));
  }
}

TEST(Restricted, EveryKernelVectorOfRadauHasACause) {
  const Certificate certificate = anyCertificateOf(radau2()).value();
  const Structure structure = structureOf(radau2(), certificate.weights(), Domain::Steps);
  EXPECT_EQ(structure.rank, certificate.factorisation().rank);
  EXPECT_EQ(structure.kernel.basis.size(), 4);
  for (const KernelVector& vector : structure.kernel.basis)
    EXPECT_NE(vector.origin, KernelVector::Origin::Unexplained);
  EXPECT_TRUE(isZero(structure.forms.at(0).matrix * structure.forms.at(0).kernel));
}

TEST(Restricted, NoWeightsPassForAnUnstableNeighbour) {
  const Weights weights = anyCertificateOf(radau2()).value().weights();
  Method unstable = radau2();
  unstable.G(0, 0) -= powerOfTen(-30);
  ASSERT_FALSE(isAStable(unstable));
  const Rejection rejection = std::get<Rejection>(verify(unstable, weights, {}, Domain::Steps));
  EXPECT_TRUE(isZero(stepSpace(unstable, 1).constraints * rejection.x));
  EXPECT_EQ(congruence(testMatrix(unstable, weights), rejection.x)(0, 0), rejection.value);
  EXPECT_LT(rejection.value, 0);
}

TEST(Classical, PolynomialsAreThoseOfTheLiterature) {
  const StabilityFunction R = stabilityFunctionOf(StabilityPolynomial(radau2())).value();
  EXPECT_EQ(R.numerator, Polynomial({1, ratio(1, 3)}));
  EXPECT_EQ(R.denominator, Polynomial({1, ratio(-2, 3), ratio(1, 6)}));
  EXPECT_EQ(differenceOnAxis(R.denominator, R.numerator), Polynomial({0, 0, ratio(1, 36)}));
  // (4/9)(1 - cos θ)².
  EXPECT_EQ(boundaryPolynomialOfMultistep(bdf2()), ratio(4, 9) * Polynomial({1, -2, 1}));
}

/// Small methods of every kind: with a singular G, symmetric, reducible, and in other coordinates.
Method drawnMethod(Random& random, int kind) {
  const auto quarter = [&](int low, int high) { return ratio(random.between(low, high), 4); };
  const Index s = random.between(1, 3);
  Matrix A = zeros(s, s);
  Vector b(s);
  for (Index i = 0; i < s; ++i) {
    for (Index j = 0; j <= i; ++j) A(i, j) = quarter(i == j ? 0 : -1, 4);
    b(i) = quarter(0, 3);
  }
  b(s - 1) += 1 - b.sum();
  switch (kind) {
    case 0:
      return fromRungeKutta(A, b);
    case 1:
      // Symplectic, so that |R(iy)| = 1.
      for (Index k = 0; k < s * s; ++k)
        A(k / s, k % s) = k % s > k / s ? 0 : b(k % s) / (k % s == k / s ? 2 : 1);
      return fromRungeKutta(A, b);
    case 2: {
      const Number root = quarter(-4, 4);
      const Vector beta = vectorOf({quarter(-1, 2), quarter(-1, 3), quarter(1, 5)});
      return fromMultistep(vectorOf({root, -1 - root, 1}), beta);
    }
    case 3: {
      A.row(0).setZero();
      Matrix B = random.matrix(s, s) * ratio(1, 8);
      B.row(0).setZero();
      B.col(s - 1) += Vector::Constant(s, 1) - B.rowwise().sum();
      return {std::nullopt, A, B, zeros(s, s)};
    }
    case 4:
      return directSum(fromMultistep(columnOf("-1, 1"), vectorOf({quarter(0, 3), quarter(1, 3)})),
                       drawnMethod(random, 2));
    default:
      return randomlySimilar(drawnMethod(random, 2), random);
  }
}

struct ProofTally {
  int stable = 0;
  int unstable = 0;
  int certifiable = 0;
  int certified = 0;

  bool compare(const Method& method) {
    const bool aStable = isAStable(method);
    EXPECT_EQ(chainProves(method), aStable) << method.G << "\n" << method.B << "\n" << method.A;
    const bool hasWeights = anyCertificateOf(method, 1).has_value();
    EXPECT_TRUE(aStable || !hasWeights) << method.G << "\n" << method.B << "\n" << method.A;
    ++(aStable ? stable : unstable);
    certifiable += aStable && isZeroStable(method) ? 1 : 0;
    certified += hasWeights ? 1 : 0;
    return aStable;
  }
};

TEST(Proofs, NeverDisagree) {
  Random random(12);
  ProofTally tally;
  for (int trial = 0; trial < 1920; ++trial) tally.compare(drawnMethod(random, trial % 6));
  for (int line = 0; line < 40; ++line) {
    const Method start = line % 2 == 0 ? radau2() : bdf2();
    const Matrix towards = random.matrix(1, start.stages() - 1);
    const auto at = [&](const Number& t) {
      Method method = start;
      method.G.topLeftCorner(1, towards.cols()) += towards * t;
      method.G(0, 0) += ratio(1, 4) - 2 * t;
      return method;
    };
    Number inside = 0;
    Number outside = 4;
    for (int halving = 0; halving < 40; ++halving) {
      const Number middle = (inside + outside) / 2;
      (isAStable(at(middle)) ? inside : outside) = middle;
    }
    tally.compare(at(inside));
    tally.compare(at(outside));
  }
  std::cout << tally.stable << " stable, " << tally.unstable << " not; " << tally.certified << " of "
            << tally.certifiable << " zero-stable ones have weights of depth 1\n";
  EXPECT_GE(std::min(tally.stable, tally.unstable), 500);
  EXPECT_GE(4 * tally.certified, 3 * tally.certifiable);
}

TEST(Proofs, TheChainHoldsForManyStages) {
  for (const Method& method : {parallel4().method, singlyImplicit3().method}) {
    EXPECT_EQ(schurChain(StabilityPolynomial(method)).value().size(), method.stages());
  }
}

}  // namespace
}  // namespace peerstab::testing
