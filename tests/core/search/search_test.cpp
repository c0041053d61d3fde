#include "search/search.hpp"

#include <gtest/gtest.h>

#include "methods.hpp"
#include "search/span.hpp"

namespace peerstab::testing {
namespace {

void expectCertificate(const Method& method, int depth, Index rank) {
  const SearchResult result = findWeights(method);
  ASSERT_TRUE(result.certificate) << result.failure;
  EXPECT_EQ(result.certificate->depth(), depth);
  EXPECT_EQ(result.certificate->factorisation().rank, rank);
  EXPECT_FALSE(result.repaired);
  EXPECT_EQ(result.failure, "");
}

void expectFailure(const Method& method, const std::string& words, const SearchOptions& options = {}) {
  const SearchResult result = findWeights(method, options);
  EXPECT_FALSE(result.certificate);
  EXPECT_NE(result.failure.find(words), std::string::npos) << result.failure;
}

Method familyAt(const char* g0) { return parallelFamily(parseNumber(g0).value()); }

TEST(Search, FindsThePapersRanksAtDepthOne) {
  expectCertificate(parallel3().method, 1, 3);
  expectCertificate(parallel4().method, 1, 6);
  expectCertificate(singlyImplicit3().method, 1, 3);
  expectCertificate(implicitEuler().method, 1, 1);
  expectCertificate(trapezoidalRule().method, 1, 0);
}

TEST(Search, TakesTheSmallestDepth) {
  for (const char* g0 : {"0.7", "1.1"}) expectCertificate(familyAt(g0), 1, 6);
  for (const char* g0 : {"0.55", "0.68", "1.2"}) expectCertificate(familyAt(g0), 2, 10);
  SearchOptions shallow;
  shallow.maxDepth = 1;
  expectFailure(familyAt("0.68"), "up to depth 1.", shallow);
}

TEST(Search, ReachesBothEndsOfTheStableRange) {
  for (const char* g0 : {"0.5475535", "1.2607549"}) expectCertificate(familyAt(g0), 2, 10);
  for (const char* g0 : {"0.5475533", "1.2607551"}) expectFailure(familyAt(g0), "No weights");
}

TEST(Search, CertifiesFiveToEightStages) {
  expectCertificate(equidistantMethod(5, ratio(2, 5), ratio(2, 3)), 2, 12);
  expectCertificate(equidistantMethod(6, ratio(3, 10), ratio(1, 2)), 2, 15);
  expectCertificate(equidistantMethod(7, ratio(27, 100), ratio(9, 20)), 2, 17);
  expectCertificate(equidistantMethod(8, ratio(1, 4), ratio(11, 25)), 2, 20);
}

TEST(Search, CertifiesMarginsBeyondDoublePrecision) {
  for (const int digits : {16, 40}) {
    Method method = familyAt("0.6");
    method.B *= 1 - Number(powerOfTen(-digits));
    expectCertificate(method, 2, 12);
    expectCertificate(thetaMethod(ratio(1, 2) + powerOfTen(-digits)), 1, 1);
  }
}

TEST(Search, SplitsOffOtherEigenvaluesOnTheCircle) {
  Method alternating = parallel3().method;
  alternating.B = -alternating.B;
  expectCertificate(disguisedSum(doubledBdf2(), alternating), 1, 5);
  const Matrix rotation = matrixOf("3/5, 4/5; -4/5, 3/5");
  expectCertificate(methodOf(identity(2), rotation), 1, 2);
  expectCertificate({std::nullopt, identity(2), rotation, rotation}, 1, 0);
  // The eigenvalue tends to -1 at infinity.
  expectCertificate({std::nullopt, identity(1), matrixOf("1/2"), identity(1)}, 1, 1);
}

TEST(Search, RecognisesTheKernelOfAMultipleEigenvalue) {
  expectCertificate(disguisedSum(radauInTwoStages(), implicitEuler().method), 1, 2);
}

TEST(Search, AllowsASingularW) {
  for (const Method& method :
       {radauInTwoStages(), methodOf(matrixOf("1, 0; 0, 0"), matrixOf("1, 0; 1, 1/2"))}) {
    const SearchResult result = findWeights(method);
    ASSERT_TRUE(result.certificate) << result.failure;
    EXPECT_EQ(result.certificate->depth(), 1);
    EXPECT_FALSE(result.certificate->boundsNorm());
  }
}

TEST(Search, SaysWhyThereAreNoWeights) {
  expectFailure(thetaMethod(ratio(1, 3)), "leaves the unit disc");
  expectFailure(methodOf(identity(2), matrixOf("1, 1; 0, 1")), "not zero-stable");
  expectFailure(methodOf(matrixOf("2/3, 0; 0, 0"), matrixOf("4/3, -1/3; 1, 0")),
                "No weights exist up to depth 3");
  // The powers of M(iy) grow without bound as y tends to 0, though the method is zero-stable.
  expectFailure(methodOf(matrixOf("1, 0; 1, 1"), identity(2)), "could not be told from zero");
  expectFailure(singularCounterexample().method, "No weights");
  expectFailure(methodOf(matrixOf("1, 0; 0, 0"), matrixOf("1, 0; 2, -1")), "No weights");
}

TEST(Search, PrefersSmallIntegers) {
  for (const Method& method : {parallel3().method, parallel4().method, familyAt("0.6")}) {
    const Weights weights = findWeights(method).certificate.value().weights();
    const Matrix both = beside(weights.Z, weights.W);
    EXPECT_EQ(commonDenominator(both), 1);
    EXPECT_LT(maxNorm(both), Number(5000000));
  }
}

TEST(Search, ShortensWeightsNearTheBoundaryToo) {
  // Rounding alone gives fractions of about 80 digits.
  const Weights weights = findWeights(familyAt("1.260754")).certificate.value().weights();
  const Matrix both = beside(weights.Z, weights.W);
  EXPECT_EQ(commonDenominator(both), 1);
  EXPECT_LT(maxNorm(both), Number(powerOfTen(24)));
}

TEST(Search, CertifiesLongCoefficients) {
  const Method simple = equidistantMethod(6, ratio(3, 10), ratio(1, 2));
  Vector c = simple.c.value();
  Random random(9);
  for (Number& node : c) node += Number(powerOfTen(-16)) * random.between(1, 999999999);
  const Method method = methodFromNodes(c, simple.G);
  const SearchResult result = findWeights(method);
  ASSERT_TRUE(result.certificate) << result.failure;
  // The check finds the same kernel without the search's help.
  const Semidefinite again =
      std::get<Certificate>(verify(method, result.certificate->weights())).factorisation();
  EXPECT_EQ(again.rank, 15);
  EXPECT_TRUE(again.kernel == result.certificate->factorisation().kernel);
}

TEST(Search, RecognisesAKernelFromATouchingPoint) {
  // The eigenvalue -z / (z² - z + 2) has modulus 1 at z = i√2 only.
  expectCertificate({std::nullopt, matrixOf("0, 1; -1/2, 1/2"), zeros(2, 2), matrixOf("0, 0; 0, -1/2")}, 1,
                    1);
}

TEST(Search, GivesTheSameWeightsEveryTime) {
  const Weights first = findWeights(familyAt("1.25")).certificate.value().weights();
  const Weights second = findWeights(familyAt("1.25")).certificate.value().weights();
  EXPECT_TRUE(first.Z == second.Z && first.W == second.W);
}

TEST(Search, ProvesAlgebraicStabilityOnRequest) {
  SearchOptions options;
  options.algebraic = true;
  const Method contractive = methodOf(matrixOf("1, 0; 1/2, 1"), matrixOf("1/4, 1/4; 0, 1/2"));
  for (const Method& method : {implicitEuler().method, contractive}) {
    const SearchResult result = findWeights(method, options);
    ASSERT_TRUE(result.certificate) << result.failure;
    EXPECT_TRUE(result.certificate->provesAlgebraicStability());
  }
  expectFailure(parallel3().method, "algebraic stability", options);
  expectFailure(radauInTwoStages(), "singular W", options);
  expectFailure(trapezoidalRule().method, "only for A = 0", options);
}

TEST(Search, RepairsThePapersRoundedWeights) {
  const auto [printed, weights] = singlyImplicit4();
  SearchOptions options;
  options.start = weights;
  const SearchResult result = findWeights(methodFromNodes(*printed.c, printed.G), options);
  ASSERT_TRUE(result.certificate) << result.failure;
  EXPECT_TRUE(result.repaired);
  EXPECT_EQ(result.certificate->depth(), 1);
  EXPECT_EQ(result.certificate->factorisation().rank, 6);
  EXPECT_LT(maxNorm(result.certificate->weights().Z - weights.Z), ratio(1, 10000));
  EXPECT_LT(maxNorm(result.certificate->weights().W - weights.W), ratio(1, 10000));
  expectCertificate(methodFromNodes(*printed.c, printed.G), 1, 6);
}

TEST(Search, CarriesOnWhenTheStartIsUseless) {
  for (const Weights& start : {Weights{-identity(4), identity(4)}, Weights{zeros(4, 4), zeros(4, 4)},
                               Weights{identity(3), identity(4)}}) {
    SearchOptions options;
    options.start = start;
    const SearchResult result = findWeights(parallel4().method, options);
    EXPECT_TRUE(result.certificate);
    EXPECT_FALSE(result.repaired);
  }
}

TEST(Search, ReportsEachDepth) {
  std::string said;
  SearchOptions options;
  options.progress = [&](const std::string& sentence) { said += sentence; };
  findWeights(familyAt("0.6"), options);
  EXPECT_EQ(
      said,
      "Looking for weights of depth 1.Looking for weights of depth 2.Checking weights of depth 2 exactly.");
}

TEST(Search, EndsAtItsLimits) {
  SearchOptions noTime;
  noTime.seconds = 0;
  expectFailure(parallel4().method, "time limit", noTime);
  expectFailure(methodOf(identity(60), identity(60)), "too large");
}

}  // namespace
}  // namespace peerstab::testing
