#include "report/cautions.hpp"

#include <gtest/gtest.h>

#include "../explain/tables.hpp"
#include "analyze/analyze.hpp"
#include "text/fingerprint.hpp"

namespace peerstab::testing {
namespace {

using Flags = std::vector<std::string>;

Report quickly(const std::string& text, const std::optional<Rational>& tolerance = std::nullopt) {
  AnalysisOptions options;
  options.search = false;
  options.tolerance = tolerance;
  return analyze(text, options);
}

TEST(Cautions, LongFractionsAreRoundedInEveryFamily) {
  Method rungeKutta = alexander();
  rungeKutta.G = asLongFractions(rungeKutta.G);
  Method peer = genericParallel();
  peer = {asLongFractions(*peer.c), asLongFractions(peer.G), asLongFractions(peer.B), peer.A};
  for (const std::string& text : {rungeKuttaText(rungeKutta), peerText(peer)}) {
    const Report report = quickly(text);
    EXPECT_LT(report.restored.value().distance, powerOfTen(-20));
    EXPECT_EQ(report.intended().lStable, true);
    EXPECT_EQ(report.orderCheck.order, 3);
    EXPECT_EQ(flagsOf(report), Flags());
  }
}

TEST(Cautions, ExactFractionsStayHoweverLong) {
  for (const char* text :
       {"A = [1/2 - 1/10^12]\nb = [1]", "A = [1/2 - 1/10^40]\nb = [1]",
        "A = [1/4 - 1/10^40, 0; 123456789/987654323, 3/4 - 123456789/987654323]\nb = [1/2, 1/2]"}) {
    const Report report = quickly(text);
    EXPECT_FALSE(report.tolerance) << text;
    EXPECT_EQ(report.verdict(), Verdict::NotAStable) << text;
  }
}

TEST(Cautions, AShortEntryGivesNoLicenceToMoveTheLongOnes) {
  for (const char* text :
       {"A = [0.4999990123456789]\nb = [1.000000]", "A = [0.4999999123456789]\nb = [0.9999999]",
        "G = [1.000000, 0; 0, -1.234567890123456e-7]\nB = [1, 0; 1/2, 1/2]"}) {
    EXPECT_EQ(quickly(text).verdict(), Verdict::NotAStable) << text;
  }
}

TEST(Cautions, TablesOfMixedPrecisionAreStillRestored) {
  for (const Method& method : {gauss(4), radau(4), lobattoC(5)}) {
    const Index s = method.stages() - 1;
    const Report report = quickly(definition("A", method.G.topLeftCorner(s, s), 9) +
                                  definition("b", method.G.row(s).head(s).transpose(), 16));
    ASSERT_EQ(report.intended().aStable, true);
    EXPECT_LE(maxNorm(report.intended().method.G.row(s) - report.typed.method.G.row(s)),
              Number(powerOfTen(-12)));
  }
}

TEST(Cautions, FewDigitsComeWithAToleranceThatRestoresThem) {
  const std::string text = rungeKuttaText(lobattoA(3), 4);
  const Report report = quickly(text);
  EXPECT_EQ(flagsOf(report), Flags{"few-digits"});
  const Report restored = quickly(text, suggestedTolerance(report));
  EXPECT_EQ(restored.restored.value().analysis.method,
            fromRungeKutta(matrixOf("0, 0, 0; 5/24, 1/3, -1/24; 1/6, 2/3, 1/6"), columnOf("1/6, 2/3, 1/6")));
  EXPECT_EQ(flagsOf(restored), Flags());
}

TEST(Cautions, SayWhenRestoringLosesOrder) {
  const Report report = quickly(rungeKuttaText(lobattoA(5), 8));
  EXPECT_EQ(report.orderCheck.order, 8);
  EXPECT_EQ(flagsOf(report), Flags{"order-lost"});
  EXPECT_EQ(flagsOf(quickly(rungeKuttaText(gauss(3), 16))), Flags());
}

TEST(Cautions, SayWhetherAPoleCancels) {
  const auto without = [](const char* text) { return quickly(text).typed.aStableWithoutPoles; };
  EXPECT_EQ(without("A = [1/2, 0; 0, -1/3]\nb = [1, 0]"), true);
  EXPECT_EQ(without("A = [1/4, 0; 0, -1/3]\nb = [1, 0]"), false);
  EXPECT_EQ(without("A = [1/2, 0; 0, -1/3]\nb = [9/10, 1/10]"), std::nullopt);
  // Of a double pole, one is left.
  EXPECT_EQ(without("A = [-1/3, 0; 0, -1/3]\nb = [1, 0]"), std::nullopt);
  EXPECT_EQ(flagsOf(quickly("A = [1/2, 0; 0, -1/3]\nb = [1, 0]")), Flags{"removable-pole"});
}

TEST(Cautions, TheRadiusAtInfinityIsThatOfTheLiterature) {
  const auto radius = [](const char* text) { return toDouble(quickly(text).typed.radiusAtInfinity.value()); };
  EXPECT_NEAR(radius("A = [3/4]\nb = [1]"), 1.0 / 3, 1e-5);
  EXPECT_NEAR(radius("g = (3 + sqrt(3))/6\nA = [g, 0; 1 - 2*g, g]\nb = [1/2, 1/2]"), std::sqrt(3) - 1, 1e-5);
  EXPECT_EQ(radius("A = [1/2]\nb = [1]"), 1);
  EXPECT_EQ(radius("alpha = [1, -4, 3]\nbeta = [0, 0, 2]"), 0);
}

TEST(Cautions, AnotherFingerprintIsAnError) {
  AnalysisOptions options;
  options.search = false;
  options.fingerprint = fingerprintOf(parallel3().method);
  EXPECT_EQ(analyze("c = [0, 2, 1]\nG = diag(0.4, 20/29, 5/11)", options).verdict(), Verdict::AStable);
  EXPECT_THROW(analyze("c = [0, 2, 1]\nG = diag(0.5, 20/29, 5/11)", options), InputError);
}

}  // namespace
}  // namespace peerstab::testing
