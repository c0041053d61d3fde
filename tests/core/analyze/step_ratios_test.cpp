#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "analyze/analyze.hpp"
#include "decide/decide.hpp"
#include "method/nodes.hpp"
#include "report/json.hpp"

namespace peerstab {
namespace {

const char* const kVariableBdf2 =
    "G = [0, 0; 0, (1+sigma)/(1+2*sigma)]\nB = [0, 1; -sigma^2/(1+2*sigma), (1+sigma)^2/(1+2*sigma)]";
const char* const kParallelOfFour = "c = [-1, -2/5, 2/5, 1]\nG = diag(2/5, 16/25, 24/25, 6/5)";

Report withRatios(const std::string& text, const std::optional<RatioInterval>& interval = std::nullopt) {
  AnalysisOptions options;
  options.search = false;
  options.stepRatios = true;
  options.stepRatioInterval = interval;
  return analyze(text, options);
}

StepFindings findingsFor(const std::string& text,
                         const std::optional<RatioInterval>& interval = std::nullopt) {
  return withRatios(text, interval).typed.stepRatios.value();
}

TEST(StepRatios, BracketTheKnownBounds) {
  // 1 + √2, and 5/3, where the eigenvalue 0.6 σ of B(σ) reaches 1.
  const StepRatios bdf = findingsFor(kVariableBdf2).bounds;
  EXPECT_EQ(bdf.proven, fraction(2414, 1000));
  EXPECT_EQ(bdf.refuted, fraction(2415, 1000));
  const StepRatios parallel = findingsFor(kParallelOfFour).bounds;
  EXPECT_EQ(parallel.proven, fraction(1666, 1000));
  EXPECT_EQ(parallel.refuted, fraction(1667, 1000));
  const StepRatios euler = findingsFor("c = [1]\nG = [1]").bounds;
  EXPECT_TRUE(euler.proven == 10 && !euler.refuted);
  const StepRatios jordan = findingsFor("c = [0, 1]\nG = eye(2)/2").bounds;
  EXPECT_TRUE(!jordan.proven && jordan.refuted == 1);
}

TEST(StepRatios, AnswerForANamedInterval) {
  const auto answer = [](const Rational& from, const Rational& to) {
    return findingsFor(kVariableBdf2, RatioInterval{from, to}).interval.value();
  };
  EXPECT_TRUE(answer(fraction(1, 100), 2).norm);
  const StepInterval beyond = answer(2, 3);
  EXPECT_TRUE(!beyond.norm && beyond.sequence.size() == 1 && beyond.sequence[0] > 1 + Number::sqrt(2));
}

TEST(StepRatios, SayWhatIsMissingAndGuessNothing) {
  const std::vector<std::array<const char*, 2>> cases{
      {"alpha = [1, -4, 3]\nbeta = [0, 0, 2]", "Write the coefficients in the step ratio"},
      {"G = eye(2)\nB = eye(2)", "Give the nodes"},
      {"c = [0, 1]\nG = eye(2)\nA = eye(2)/4", "A ≠ 0"},
      {"c = [0, 1]\nG = eye(2)\nB = [0, 1; 0, 1]", "does not have order s-1"},
      {"A = [1]\nb = [1]", "one-step"},
      {"G = eye(2)\nB = [0, 1; -sqrt(sigma)/3, 1 + sqrt(sigma)/3]", "Line 2"},
      {"G = eye(2)\nB = [0, 1; -sigma_n*sigma_m/3, 1 + sigma_n*sigma_m/3]", "more than one"}};
  for (const auto& [text, note] : cases) {
    const Analysis analysis = withRatios(text).typed;
    EXPECT_FALSE(analysis.stepRatios) << text;
    EXPECT_NE(analysis.stepRatiosNote.find(note), std::string::npos) << text << '\n'
                                                                     << analysis.stepRatiosNote;
  }
}

TEST(StepRatios, SeededMethodsKeepTheirOrderAndTheirProofsAgree) {
  testing::Random random(5);
  int withNorm = 0;
  for (int k = 0; k < 40; ++k) {
    const Vector c = random.distinctNodes(2 + k % 3);
    const Index s = c.size();
    const Matrix G =
        diagonalMatrix(shifted(c * ratio(random.between(2, 6), 10), ratio(random.between(2, 9), 10)));
    const StepMatrix B = stepMatrixFromNodes(methodFromNodes(c, G)).value();
    const Number sigma = ratio(random.between(1, 30), 10);
    EXPECT_EQ(Matrix(B(sigma).value() * powers(shifted(c, -1) * sigma.inverse(), s) + G * powerSlopes(c, s)),
              powers(c, s));

    const StepRatios bounds = boundStepRatios(B);
    if (!bounds.norm) continue;
    ++withNorm;
    const Rational r = bounds.proven.value();
    EXPECT_TRUE(!bounds.refuted || (r < *bounds.refuted && *bounds.refuted < r * fraction(21, 20)));
    std::vector<Rational> sequence;
    for (int step = 0; step < 6; ++step) {
      sequence.emplace_back(1 / r + (r - 1 / r) * fraction(random.between(0, 4), 4));
      EXPECT_FALSE(isUnstableSequence(B, sequence));
    }
    if (!bounds.refuted) continue;
    StepNorm stretched = *bounds.norm;
    stretched.breaks.front() = 1 / *bounds.refuted;
    stretched.breaks.back() = *bounds.refuted;
    EXPECT_FALSE(provesBounded(stretched, B));
  }
  EXPECT_GT(withNorm, 25);
}

TEST(StepRatios, ANormMustSeeEveryVectorThatMoves) {
  const StepFindings findings = findingsFor(kParallelOfFour);
  const StepNorm norm = findings.bounds.norm.value();
  EXPECT_TRUE(provesBounded(norm, findings.B));
  for (const Matrix& P : {zeros(4, 4), identity(4), Matrix(-norm.P), identity(3)})
    EXPECT_FALSE(provesBounded({P, norm.breaks}, findings.B));
  EXPECT_FALSE(provesBounded({norm.P, {1}}, findings.B));
  // It shrinks the norm of the quotient by nothing, so its changes add up.
  const StepMatrix jordan =
      stepMatrixFromNodes(methodFromNodes(vectorOf({0, 1}), identity(2) * ratio(1, 2))).value();
  EXPECT_FALSE(provesBounded({congruence(identity(1), vectorOf({1, -1}).transpose()), {1, 1}}, jordan));
}

TEST(StepRatios, AStoredReportKeepsOnlyWhatItsProofsShow) {
  for (const char* text : {kParallelOfFour, kVariableBdf2}) {
    const json::value stored = reportJson(withRatios(text, RatioInterval{fraction(1, 5), fraction(3, 2)}));
    AnalysisOptions options;
    options.search = false;
    const Report again = analyze(toText(stored), options);
    EXPECT_TRUE(again.discrepancies.value().empty());
    EXPECT_EQ(reportJson(again).at("typed").at("stepRatios"), stored.at("typed").at("stepRatios"));
    const std::vector<std::pair<const char*, json::value>> forgeries{
        {"/proven", "3"},      {"/refuted", "1.5"},
        {"/norm", nullptr},    {"/norm/P/0/0", "1"},
        {"/sequence/0", "1"},  {"/B/numerator/1/1/0", "7"},
        {"/interval/to", "3"}, {"/interval/zeroStable", false}};
    for (const auto& [pointer, value] : forgeries) {
      json::value forged = stored;
      forged.at("typed").at("stepRatios").at_pointer(pointer) = value;
      EXPECT_FALSE(analyze(toText(forged), options).discrepancies.value().empty()) << pointer;
    }
  }
}

}  // namespace
}  // namespace peerstab
