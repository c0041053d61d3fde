// What a user is told, from the text of a method onwards.
#include <gtest/gtest.h>

#include "analyze/analyze.hpp"
#include "report/cautions.hpp"
#include "report/wording.hpp"

namespace peerstab::testing {
namespace {

using Sentences = std::vector<std::string>;

Report restoredReportOn(const std::string& text, const std::optional<Rational>& tolerance = std::nullopt) {
  AnalysisOptions options;
  options.search = false;
  options.tolerance = tolerance;
  return analyze(text, options);
}

Sentences stepsFor(const std::string& text) { return restoredReportOn(text).restored.value().steps; }

TEST(Steps, NameTheMoveAndItsSize) {
  EXPECT_EQ(stepsFor("G = diag(0.7142857, 1)\nB = [0, 1; 0, 1]"),
            Sentences{"One entry was moved by at most 1.5e-8 to a simple number: 5/7 for about 0.7142857."});
  EXPECT_EQ(stepsFor("G = diag(1, 2)\nB = [0.3183098862, 0.6816901135; 0, 1]"),
            Sentences{"Entries of B were moved by at most 3e-10 so that, exactly, each row of B sums to 1."});
  EXPECT_EQ(stepsFor("G = diag(0.5772156649, 0.5772156651)\nB = [0, 1; 0, 1]"),
            Sentences{"Entries that nearly agree, on a diagonal or in two rows, were moved by at most 2e-10 "
                      "to make them equal."});
}

TEST(Steps, SpeakOfARungeKuttaMethodInItsOwnTerms) {
  EXPECT_EQ(stepsFor("family = runge-kutta\nA = [1, 0; 0.5772156649, 1]\nb = [0.3183098862, 0.6816901135]"),
            Sentences{"Coefficients were moved by at most 3e-10 so that, exactly, the stability function "
                      "agrees with exp(z) up to the term in z."});
}

TEST(Steps, CosinesAreRestoredLikeDecimals) {
  const Report report = restoredReportOn(
      "family = runge-kutta\ng = 1/2 + cos(pi/18)/sqrt(3)\nd = 1/(6*(2*g - 1)^2)\n"
      "A = [g, 0, 0; 1/2 - g, g, 0; 2*g, 1 - 4*g, g]\nb = [d, 1 - 2*d, d]");
  EXPECT_EQ(report.restored.value().analysis.aStable, true);
  EXPECT_LT(report.restored.value().distance, powerOfTen(-35));
}

TEST(Steps, DigitsCoarserThanTheToleranceAreBlamed) {
  // The rows would sum to 1 with one more digit.
  const std::string text = "G = diag(1, 1)\nB = [12.56637, -11.56636; 12.56637, -11.56636]";
  const Report report = restoredReportOn(text);
  ASSERT_EQ(report.verdict(), Verdict::NotAStable);
  EXPECT_NE(warningsOf(report).back().find("try a tolerance of 1e-4"), std::string::npos);
  EXPECT_EQ(suggestedTolerance(report), powerOfTen(-4));
  EXPECT_EQ(restoredReportOn(text, powerOfTen(-4)).verdict(), Verdict::AStableWithinRounding);
  for (const std::string& warning :
       warningsOf(restoredReportOn("G = diag(1, 1)\nB = [12.56637, -11; 12.56637, -11]"))) {
    EXPECT_EQ(warning.find("tolerance"), std::string::npos);
  }
}

}  // namespace
}  // namespace peerstab::testing
