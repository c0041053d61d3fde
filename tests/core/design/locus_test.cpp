// The designer's floating point against the exact core and known values.
#include "design/locus.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "../support/random.hpp"
#include "method/order.hpp"
#include "method/principal.hpp"

namespace peerstab::designer {
namespace {

Candidate inDoubles(const Method& method) {
  Candidate candidate{.stages = static_cast<int>(method.stages())};
  for (int i = 0; i < candidate.stages; ++i) {
    candidate.c[i] = toDouble(method.c.value()(i));
    for (int j = 0; j <= i; ++j) candidate.G[i][j] = toDouble(method.G(i, j));
  }
  return candidate;
}

/// Close to G = I/2 + C/5, so that no eigenvalue of B but one is near 1.
Method randomTriangularMethod(testing::Random& random, Index s) {
  const Vector c = random.distinctNodes(s);
  Matrix G = diagonalMatrix(c) / Number(5) + identity(s) / Number(2);
  for (Index i = 0; i < s; ++i) {
    for (Index j = 0; j <= i; ++j) G(i, j) += random.rational() / power(10, s);
  }
  return methodFromNodes(c, G);
}

TEST(DesignArithmetic, UnitCircleAgreesWithTheLibrary) {
  for (int n = -62; n <= 62; ++n) {
    EXPECT_NEAR(onUnitCircle(n / 10.0).re, std::cos(n / 10.0), 2e-15);
    EXPECT_NEAR(onUnitCircle(n / 10.0).im, std::sin(n / 10.0), 2e-15);
  }
}

TEST(DesignArithmetic, RealGuessesReachComplexRoots) {
  const SmallPolynomial p{.degree = 2, .coefficients = {{{5, 0}, {-2, 0}, {1, 0}}}};
  const SmallRoots roots = refineRoots(p, {{{0.3, 0}, {2, 0}}});
  EXPECT_NEAR(roots[0].re, 1, 1e-12);
  EXPECT_NEAR(roots[0].im * roots[1].im, -4, 1e-12);
}

TEST(DesignLocus, FiguresAgreeWithExactArithmetic) {
  testing::Random random(1);
  for (int s = 1; s <= maxStages; ++s) {
    SCOPED_TRACE(s);
    const Method method = randomTriangularMethod(random, s);
    const Assessment assessment = assess(inDoubles(method), {Angle(1e-4)});
    const double size = assessment.largestCoefficient();
    Number factorial = 1;
    for (int k = 2; k <= s; ++k) factorial *= k;
    const Vector residual = orderResidual(method, s);
    for (int i = 0; i < s; ++i) {
      for (int j = 0; j < s; ++j) EXPECT_NEAR(assessment.B[i][j], toDouble(method.B(i, j)), 1e-12 * size);
      EXPECT_NEAR(assessment.stageErrors[i], toDouble(residual(i) / factorial), 1e-12);
    }
    const auto lambda = principalSeries(method, s + 1).value().lambda;
    const Number leading = lambda[s] - factorial.inverse();
    EXPECT_NEAR(assessment.errorConstant / toDouble(leading), 1, 1e-6);

    // At this angle the principal root lies as little as 1e-32 from the axis.
    const SmallRoots& roots = assessment.locus[0];
    const auto smaller = [](Complex x, Complex y) { return modulus(x) < modulus(y); };
    const auto principal = std::min_element(roots.begin(), roots.begin() + s, smaller) - roots.begin();
    const Contact contact = contactOf(method).value();
    // The slope λ'(0) is 1 from two stages on.
    EXPECT_NEAR(2 * assessment.margins[0][principal] * toDouble(lambda[1] / contact.coefficient), 1, 1e-3);
  }
}

TEST(DesignLocus, KnowsTheEigenvaluesOfThePapersMethods) {
  EXPECT_NEAR(assess(inDoubles(testing::parallelFamily(ratio(4, 5))), {}).damping(), 0.6, 1e-12);
  EXPECT_NEAR(assess(inDoubles(testing::singlyImplicit3().method), {}).damping(), 0.4569, 1e-4);
}

TEST(DesignLocus, MarginChangesSignAtTheEndsOfThePapersFamily) {
  const auto at = [](int g0) {
    return assess(inDoubles(testing::parallelFamily(ratio(g0, 10000))), angleGrid(1000));
  };
  EXPECT_LT(at(5474).margin(), 0);
  EXPECT_GT(at(5477).margin(), 0);
  EXPECT_GT(at(12606).margin(), 0);
  EXPECT_LT(at(12609).margin(), 0);
  EXPECT_LT(at(8000).intrusion(), 1e-12);
  EXPECT_GT(at(20000).intrusion(), 1e-3);
}

TEST(DesignCandidate, BidiagonalNewtonCoordinatesSetTheEigenvaluesOfB) {
  const Problem problem{DesignKind::SinglyImplicit, 3, std::nullopt};
  // Nodes, the diagonal, then the rows below it: the eigenvalues are 1 - 0.3 and 1 - 2·0.6.
  const Candidate candidate = problem.candidateOf({0.2, -0.7, 1, 0.4, 0.3, 0, 0.6}, Coordinates::Newton);
  const Assessment assessment = assess(candidate, {});
  EXPECT_NEAR(assessment.damping(), 0.7, 1e-12);
  EXPECT_NEAR((assessment.parasitic[0] * assessment.parasitic[1]).re, -0.14, 1e-12);
  EXPECT_EQ(problem.candidateOf(problem.entriesOf(candidate), Coordinates::Entries).G, candidate.G);
}

}  // namespace
}  // namespace peerstab::designer
