#include "analyze/analyze.hpp"

#include <gtest/gtest.h>

#include "../support/paper.hpp"
#include "analyze/judge.hpp"
#include "api/api.hpp"
#include "report/cautions.hpp"
#include "report/wording.hpp"
#include "text/decimal.hpp"
#include "text/json.hpp"
#include "text/write.hpp"
#include "verify/distance.hpp"

namespace peerstab {
namespace {

constexpr const char* parallel = "c = [0, 2, 1]\nG = diag(2/5, 20/29, 5/11)\n";
// BDF2 as a peer method, cut after 10 digits so that its first row sums to more than 1.
constexpr const char* roundedBdf = "G = diag(0.6666666667, 0)\nB = [1.3333333334, -0.3333333333; 1, 0]\n";

json::value checked(const std::string& text, const std::string& options = "{}") {
  return parseObject(api::check(text, options, {}));
}

bool mentions(const json::value& value, std::string_view words) {
  return toText(value).find(words) != std::string::npos;
}

TEST(Analyze, CarriesOnToTheVerdictWhenWeightsFail) {
  const Report report = analyze(std::string(parallel) + "Z = diag(1, 1, 1)\nW = diag(1, 1, 1)");
  EXPECT_EQ(report.typed.weights.value().rejection.value().condition, Rejection::Condition::TestMatrix);
  EXPECT_EQ(report.verdict(), Verdict::AStable);
  EXPECT_EQ(report.typed.certificate.value().factorisation().rank, 3);
}

TEST(Analyze, WarnsThatARefutationIsOnlyOfTheDigitsWhenRestoringWasCutShort) {
  Report report = analyze("G = [-1.234567e-12]\nB = [1/2]");
  EXPECT_EQ(flagsOf(report), std::vector<std::string>{"inconsistent"});
  report.restoringCutShort = true;
  EXPECT_EQ(report.verdict(), Verdict::NotAStable);
  EXPECT_TRUE(warningsOf(report).at(1).ends_with("only the numbers as typed."));
}

TEST(Analyze, NamesNoPlaceForAnExcessThatIsTheSameEverywhere) {
  EXPECT_EQ(summaryOf(analyze("G = diag(1, 0)\nB = [1, 0; -1, 2]")),
            "The method is not A-stable: the spectral radius of M(z) exceeds 1 by about 1 for every z.");
}

TEST(Analyze, GivesGroundsThatDoNotRepeatTheVerdict) {
  EXPECT_EQ(groundsOf(analyze(parallel)), "Its test matrix is exactly semidefinite, with rank 3.");
  EXPECT_EQ(groundsOf(analyze("G = diag(1, 0)\nB = [1, 0; -1, 2]")),
            "The spectral radius of M(z) exceeds 1 by about 1 for every z.");
  EXPECT_TRUE(
      groundsOf(analyze(roundedBdf)).ends_with("from the numbers typed. Taken literally, they fail."));
  AnalysisOptions literal;
  literal.literal = true;
  EXPECT_TRUE(groundsOf(analyze(roundedBdf, literal)).starts_with("For the digits as typed, "));
}

TEST(Analyze, GivesAnUnaskedAngleOnlyBesideARefutation) {
  AnalysisOptions options;
  options.angleIfUnstable = true;
  EXPECT_TRUE(analyze("alpha = [-2, 9, -18, 11]\nbeta = [0, 0, 0, 6]", options).typed.angle);
  EXPECT_FALSE(analyze(parallel, options).typed.angle);
  EXPECT_FALSE(analyze(roundedBdf, options).typed.angle);
}

TEST(Analyze, GivesTheVerdictBeforeTheSearch) {
  AnalysisOptions options;
  int calls = 0;
  options.onFindings = [&](const Report& early) {
    ++calls;
    EXPECT_EQ(early.verdict(), Verdict::AStable);
    EXPECT_FALSE(early.typed.certificate);
  };
  EXPECT_TRUE(analyze(parallel, options).typed.certificate);
  EXPECT_EQ(calls, 1);
}

TEST(Analyze, LosesOnlyWhatALimitCutsShort) {
  const json::value noSearch = checked(parallel, R"({"searchTimeLimit": 0})");
  EXPECT_EQ(noSearch.at("verdict"), "a-stable");
  EXPECT_TRUE(noSearch.at_pointer("/typed/certificate").is_null());
  const json::value noDecision = checked(parallel, R"({"timeLimit": 0})");
  EXPECT_EQ(noDecision.at("verdict"), "undecided");
  EXPECT_TRUE(mentions(noDecision.at("summary"), "time limit"));
  EXPECT_EQ(checked(parallel).at("verdict"), "a-stable");
}

TEST(Analyze, JudgesTypedAndRestoredUnlessToldToBeLiteral) {
  const json::value both = checked(roundedBdf);
  EXPECT_EQ(both.at("verdict"), "a-stable-within-rounding");
  EXPECT_EQ(both.at_pointer("/typed/aStable"), false);
  EXPECT_EQ(both.at_pointer("/restored/method/B/0/0"), "4/3");
  EXPECT_EQ(both.at_pointer("/restored/distance"), "6.7e-11");
  EXPECT_EQ(both.at("warnings"), json::array());
  const json::value literal = checked(roundedBdf, R"({"literal": true})");
  EXPECT_EQ(literal.at("verdict"), "not-a-stable");
  EXPECT_TRUE(mentions(literal.at("warnings"), "rounding"));
  EXPECT_EQ(checked(roundedBdf, R"({"tolerance": "1e-12"})").at("verdict"), "not-a-stable");
}

TEST(Analyze, WarnsOfAJordanBlock) {
  const json::value report = checked("c = [0, 1]\nG = diag(1/2, 1/2)");
  EXPECT_EQ(report.at("verdict"), "a-stable");
  EXPECT_TRUE(mentions(report.at("warnings"), "not zero-stable"));
}

TEST(Analyze, RefusesBadOptions) {
  for (const char* options :
       {R"({"search": "no"})", R"({"tolerance": "-1"})", R"({"timeLimit": -1})", R"({"roles": 1})", "["}) {
    EXPECT_EQ(checked(parallel, options).at_pointer("/error/kind"), "input") << options;
  }
}

TEST(Analyze, MeasuresNoDistanceToAMethodThatMovedAZero) {
  const Method typed = testing::parallel3().method;
  Method moved = typed;
  moved.B(0, 0) += ratio(1, 3000);
  EXPECT_EQ(distanceBetween(typed, moved), parseRational("3.4e-4"));
  moved.G(1, 0) = powerOfTen(-30);
  EXPECT_FALSE(distanceBetween(typed, moved));
}

TEST(Wording, WritesShortDecimals) {
  EXPECT_EQ(toShortDecimal(fraction(-5, 16), 3), "-0.313");
  EXPECT_EQ(toShortDecimal(fraction(1, 400), 3), "0.0025");
  EXPECT_EQ(toShortDecimal(12345, 3), "12300");
  EXPECT_EQ(toShortDecimal(fraction(25, 2), 4), "12.5");
  EXPECT_EQ(toShortDecimal(powerOfTen(-30), 3), "1e-30");
}

TEST(StoredReport, IsConfirmedWhateverItsVerdict) {
  const auto [method, weights] = testing::singlyImplicit3();
  for (const std::string& text :
       {std::string(parallel), std::string(roundedBdf), writeMethod(method, weights),
        std::string("G = [-2]\nB = [1]"), std::string("alpha = [-2, 9, -18, 11]\nbeta = [0, 0, 0, 6]")}) {
    const json::value first = checked(text, R"({"angle": true, "algebraic": true})");
    const json::value again = checked(toText(first), R"({"search": false})");
    EXPECT_EQ(again.at("discrepancies"), json::array()) << text;
    for (const char* place :
         {"/verdict", "/summary", "/typed/method", "/typed/witness", "/typed/angle", "/reading/family"}) {
      EXPECT_EQ(again.at_pointer(place), first.at_pointer(place)) << place;
    }
  }
}

TEST(StoredReport, IsNeverBelieved) {
  struct Forgery {
    const char* text;
    const char* place;
    json::value value;
    const char* verdict;
  };
  const char* unstable = "G = [1/4]\nB = [1]\nA = [3/4]";
  const char* bdf3 = "alpha = [-2, 9, -18, 11]\nbeta = [0, 0, 0, 6]";
  const std::vector<Forgery> forgeries{
      {parallel, "/typed/certificate/W/0/0", "1/1000", "a-stable"},
      {parallel, "/typed/certificate/rank", 4, "a-stable"},
      {parallel, "/typed/certificate/kernel/0/0", "17", "a-stable"},
      {parallel, "/typed/order", 3, "a-stable"},
      {parallel, "/typed/method/G/0/0", "-2/5", "not-a-stable"},
      {parallel, "/reading/coefficients/0/value/0/0", "5", "a-stable"},
      {parallel, "/reading/coefficients/0/name", "?", "a-stable"},
      {"c = [0, 1]\nG = diag(1, 1)\nB = [0, 1; 0, 1]", "/typed/orderDefects/0/residual", "5", "a-stable"},
      {parallel, "/typed/shape", "explicit", "a-stable"},
      {unstable, "/typed/order", 4, "not-a-stable"},
      {bdf3, "/typed/angle", {{"lower", "86.0324"}, {"upper", "86.0324"}}, "not-a-stable"},
      {roundedBdf, "/restored/text", "G = [1]\nB = [1]", "a-stable-within-rounding"},
      {unstable, "/verdict", "a-stable", "not-a-stable"},
      {unstable, "/typed/witness/re", "1", "not-a-stable"},
      {roundedBdf, "/restored/distance", "1e-20", "a-stable-within-rounding"},
      {roundedBdf, "/restored/method/G/0/0", "1", "not-a-stable"},
  };
  for (const Forgery& forgery : forgeries) {
    json::value report = checked(forgery.text);
    report.at_pointer(forgery.place) = forgery.value;
    const json::value again = checked(toText(report), R"({"search": false})");
    EXPECT_FALSE(again.at("discrepancies").as_array().empty()) << forgery.place;
    EXPECT_EQ(again.at("verdict"), forgery.verdict) << forgery.place;
  }
}

TEST(StoredReport, OfANewerFormatOrDamagedIsRefused) {
  EXPECT_TRUE(mentions(checked(R"({"format": 2, "typed": {}})").at("error"), "newer"));
  EXPECT_TRUE(mentions(checked(R"({"format": 1, "typed": {"method")").at("error"), "damaged"));
  const json::value broken = checked("{\"format\": 1,\n \"typed\": {\"é\": ]}");
  EXPECT_EQ(broken.at_pointer("/error/line"), 2);
  EXPECT_EQ(broken.at_pointer("/error/column"), 17);
  const std::string line = toText(checked(parallel)) + "\n";
  EXPECT_EQ(checked(line).at("discrepancies"), json::array());
  EXPECT_TRUE(mentions(checked(line + line).at("error"), "one report at a time"));
}

}  // namespace
}  // namespace peerstab
