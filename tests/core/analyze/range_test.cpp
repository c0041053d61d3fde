#include "analyze/range.hpp"

#include <gtest/gtest.h>

#include "../support/random.hpp"
#include "decide/decide.hpp"
#include "exact/real_roots.hpp"
#include "range/boxes.hpp"
#include "read/parametric.hpp"
#include "text/decimal.hpp"

namespace peerstab {
namespace {

RangeReport rangeOf(const std::string& text, const char* from, const char* to, const char* name = "t") {
  return analyzeRange(text, {name, parseRational(from).value(), parseRational(to).value()});
}

/// Ends and pieces in turn: + holds, - fails, ? is open, and ! is undefined.
std::string sketchOf(const Partition& partition) {
  const auto mark = [](Finding finding) { return std::string(1, "+-?!"[static_cast<int>(finding)]); };
  std::string text;
  for (size_t k = 0; k < partition.ends.size(); ++k) {
    text += toDecimalOrFraction(partition.ends[k]) + mark(partition.atEnds[k]);
    if (k < partition.inside.size()) text += " (" + mark(partition.inside[k]) + ") ";
  }
  return text;
}

std::string stableSketch(const std::string& text, const char* from, const char* to) {
  return sketchOf(rangeOf(text, from, to).aStability);
}

std::string thetaFamily(const std::string& theta) {
  return "G = [" + theta + "]\nB = [1]\nA = [1 - (" + theta + ")]";
}

TEST(Range, RationalEndsAreExactAndHaveTheirOwnVerdict) {
  EXPECT_EQ(stableSketch(thetaFamily("t"), "-1", "2"), "-1- (-) 0.5+ (+) 2+");
  EXPECT_EQ(stableSketch("A = [t, 0; 1 - 2*t, t]\nb = [1/2, 1/2]", "0", "3"), "0- (-) 0.25+ (+) 3+");
  EXPECT_EQ(stableSketch("G = [1/(t - 1)]\nB = [1]", "0", "2"), "0- (-) 1! (+) 2+");
}

TEST(Range, FindsIslandsHolesAndSinglePoints) {
  EXPECT_EQ(stableSketch(thetaFamily("1/2 + 1/10^12 - (t - 1/5)^2"), "0", "1"),
            "0- (-) 0.199999+ (+) 0.200001+ (-) 1-");
  EXPECT_EQ(stableSketch(thetaFamily("1/2 - 2/10^12 + (t - 1/5)^2"), "0", "1"),
            "0+ (+) 0.199998585+ (?) 0.199998586- (-) 0.200001414- (?) 0.200001415+ (+) 1+");
  EXPECT_EQ(stableSketch(thetaFamily("1/2 - (t - 1/7)^2"), "0", "1"), "0- (-) 1/7+ (-) 1-");
  EXPECT_EQ(stableSketch(thetaFamily("1/2 - (t^2 - 2)^2"), "1", "2"),
            "1- (-) 1.414213562- (?) 1.414213563- (-) 2-");
  EXPECT_EQ(stableSketch(thetaFamily("1/2 + (t^2 - 2)^2"), "1", "2"), "1+ (+) 2+");
}

TEST(Range, ThePapersFamilyHasItsKnownEnds) {
  EXPECT_EQ(stableSketch("c = [-1, -2/5, 2/5, 1]\nG = t*eye(4) + 2/5*diag(c)", "0", "3"),
            "0- (-) 0.547553438- (?) 0.547553439+ (+) 1.260755001+ (?) 1.260755002- (-) 3-");
}

TEST(Range, AMultipleEigenvalueIsZeroStableOnlyWithoutAJordanBlock) {
  const RangeReport report = rangeOf("G = eye(2)\nB = [1, t - 1/3; 0, 1]", "-1", "1");
  EXPECT_EQ(sketchOf(report.zeroStability), "-1- (-) 1/3+ (-) 1-");
  EXPECT_EQ(rangeJson(report).at("flags").as_array().back(), "not-zero-stable");
  EXPECT_EQ(sketchOf(rangeOf("alpha = [t, -1 - t, 1]\nbeta = [0, 0, 1 - t]", "-2", "2").zeroStability),
            "-2- (-) -1+ (+) 1- (-) 2-");
}

TEST(Range, ALimitLeavesTheRestOpenAndSaysSo) {
  RangeOptions options{"t", 0, 3};
  options.seconds = 0;
  const RangeReport report = analyzeRange(thetaFamily("t"), options);
  EXPECT_EQ(sketchOf(report.aStability), "0? (?) 3?");
  EXPECT_TRUE(report.outOfTime);
  EXPECT_EQ(rangeJson(report).at("flags"), json::array{"cut-short"});
}

std::string seededFamily(testing::Random& random, int kind) {
  const auto number = [&] { return "(" + toString(random.rational(4)) + ")"; };
  const auto positive = [&] { return "(" + toString(ratio(random.between(1, 6), 4)) + ")"; };
  const auto entry = [&] {
    const int shape = random.between(0, 6);
    return shape < 2    ? number()
           : shape < 5  ? number() + " + " + number() + "*t"
           : shape == 5 ? "(t^2 - " + positive() + ")"
                        : positive() + "/(t + " + positive() + ")";
  };
  const auto fill = [&](std::string pattern) {
    const std::string shared = "(" + entry() + ")";
    for (size_t k = 0; (k = pattern.find_first_of("#@$", k)) != std::string::npos;)
      pattern.replace(k, 1,
                      pattern[k] == '#'   ? "(" + entry() + ")"
                      : pattern[k] == '@' ? positive()
                                          : shared);
    return pattern;
  };
  const std::array patterns{
      "c = [0, 1]\nG = [@ + t, 0; #, @]", "c = [-1, 0, 1]\nG = diag(t, t + @/2, t + @)",
      "c = [t, 1/2, 1]\nG = diag(@, @, @)", "A = [t, 0; #, t]\nb = [$, 1 - $]",
      "A = [@, t; #, #]\nb = [1/2, 1/2]", "alpha = [t, -1 - t, 1]\nbeta = [1 - t - $ - 3/4, $, 3/4]",
      "G = [t, #; #, @]\nB = [#/4, @/4; #/4, 0]\nA = [0, #/4; 0, 0]",
      // Symmetric, reducible, with poles on the axis, and with square roots.
      "G = [t, $; -$, @]\nB = [1, 0; 0, 1]\nA = G'", "G = [t, #; #, @]\nB = [1, 0; 0, -1]\nA = G*B",
      "G = diag(t, t, $)\nB = diag(1, 1, -1/2)\nA = diag(1/2, 1/2, 0)",
      "G = [0, t, 0; -t, 0, 0; 0, 0, $]\nB = [0, 0, 0; 0, 0, 0; #, 0, 1]",
      "A = [t, 0; sqrt(2)*#, t]\nb = [1/sqrt(3), 1 - 1/sqrt(3)]",
      "family = general-linear\nA = [t]\nU = [1, #]\nB = [1; @]\nV = [1, #/4; 0, $/4]"};
  return fill(patterns[kind % patterns.size()]);
}

/// The text is read anew with the value, so this shares only the decision for one method with the range.
std::array<Finding, 2> findingsAt(const std::string& text, const Rational& t) {
  ReadOptions options;
  options.given = {{"t", t}};
  try {
    const Method method = readInput(text, options).method;
    const bool isStable = !decide(StabilityPolynomial(method), Shortcut::None);
    return {isStable ? Finding::Holds : Finding::Fails,
            isZeroStable(method) ? Finding::Holds : Finding::Fails};
  } catch (const InputError&) {
    return {Finding::Undefined, Finding::Undefined};
  }
}

TEST(Range, SeededFamiliesAgreeWithTheVerdictsAtValuesOfTheirParameter) {
  // For a longer run: RANGE_FAMILIES=2000 build/native/tests/test_core --gtest_filter='Range.Seeded*'
  const char* wanted = std::getenv("RANGE_FAMILIES");
  const int count = wanted != nullptr ? std::stoi(wanted) : 78;
  testing::Random random(13);
  std::map<Finding, int> seen;
  for (int k = 0; k < count; ++k) {
    const std::string text = seededFamily(random, k);
    const RangeReport report = rangeOf(text, "-2", "3");
    ASSERT_EQ(report.limit, "") << text;
    for (const size_t property : {0, 1}) {
      const auto& [ends, atEnds, inside] = property == 0 ? report.aStability : report.zeroStability;
      const auto expect = [&](const Rational& t, Finding claim) {
        // The text may divide by a factor that cancels.
        const Finding found = findingsAt(text, t)[property];
        if (found != Finding::Undefined || claim == Finding::Undefined) {
          EXPECT_EQ(found, claim) << text << "\nat " << t << ", property " << property;
        }
        ++seen[claim];
      };
      for (size_t piece = 0; piece < ends.size(); ++piece) {
        expect(ends[piece], atEnds[piece]);
        if (piece == inside.size()) break;
        const Rational length = ends[piece + 1] - ends[piece];
        EXPECT_TRUE(length > 0 && (inside[piece] != Finding::Open || length <= powerOfTen(-8))) << text;
        if (inside[piece] == Finding::Open) continue;
        for (const Rational& share :
             {powerOfTen(-12), 1 - powerOfTen(-12), fraction(random.between(1, 96), 97),
              fraction(random.between(1, 59), 60), fraction(random.between(1, 19), 20)})
          expect(ends[piece] + share * length, inside[piece]);
      }
    }
  }
  EXPECT_GT(std::min(seen[Finding::Holds], seen[Finding::Fails]), 5 * count);
  std::cout << seen[Finding::Holds] << " values hold, " << seen[Finding::Fails] << " fail\n";
}

TEST(Range, BoxesStopBeforeAZeroAndCloseToIt) {
  // (x - 3)² + (t - 1/3)² - 1e-12 vanishes only on a circle of radius 1e-6.
  const Polynomial inT = Polynomial({ratio(-1, 3), 1}) * Polynomial({ratio(-1, 3), 1});
  const InParameter K{inT + Polynomial({Number(9 - powerOfTen(-12))}), Polynomial({-6}), Polynomial({1})};
  for (const int start : {0, 1}) {
    const Rational room = abs(clearStrip(K, start, 1 - start, powerOfTen(-10)).end - fraction(1, 3));
    EXPECT_TRUE(room >= powerOfTen(-6) && room <= powerOfTen(-6) + powerOfTen(-9)) << room;
  }
  EXPECT_EQ(clearStrip(K, 0, fraction(3, 10), powerOfTen(-10)).end, fraction(3, 10));
}

TEST(Range, RootsComeInOrderAndRationalOnesExactly) {
  const Polynomial third({-1'000'003, 3'000'000});
  const RootSet roots(third * third * Polynomial({-2, 0, 1}));
  const Rational width = powerOfTen(-20);
  EXPECT_EQ(roots.first(0, 5, width).value().far, fraction(1'000'003, 3'000'000));
  const RootBracket down = roots.first(5, 0, width).value();
  EXPECT_TRUE(down.far < Number::sqrt(2) && Number::sqrt(2) < down.near && down.near - down.far <= width);
  EXPECT_FALSE(roots.first(fraction(1, 2), fraction(7, 5), width));
}

TEST(Parameter, GoesThroughEveryNotationAndMatrixOperation) {
  const auto fingerprint = [](const char* text, const char* name) {
    return fingerprintOf(readParametric(text, {}, name).family);
  };
  const std::string expected = fingerprint("A = [t, 0; 1 - 2*t, t]\nb = [1/2, 1/2]", "t");
  const std::vector<std::array<const char*, 2>> spellings{
      {"A = [γ, 0; 1 - 2γ, γ]\nb = [1/2, 1/2]", "γ"},
      {R"($A=\begin{pmatrix}g_0&0\\1-2g_0&g_0\end{pmatrix}$, $b=(1/2,1/2)$)", "g0"},
      {"syms g\nA = inv([1/g 0; (2*g-1)/g^2 1/g]);\nb = [1 1]/2;", "g"},
      {"function [A, b] = m(g)\nA = zeros(2);\nfor k = 1:2\n A(k,k) = g;\nend\nA(2,1) = 1 - 2*g; b = [1 "
       "1]/2;",
       "g"},
      {"def m(g=0.3):\n    A = np.array([[g, 0], [1 - 2*g, g]])\n    b = np.array([.5, .5])\n    return A, b",
       "g"},
      {"import sympy as sp\ng = sp.symbols('g')\nA = sp.Matrix([[g, 0], [1 - 2*g, g]])\nb = sp.Matrix([1, "
       "1])/2",
       "g"}};
  for (const auto& [text, name] : spellings) EXPECT_EQ(fingerprint(text, name), expected) << text;
  EXPECT_EQ(fingerprint("H = [t, 1; 0, 2]\nB = eye(2)", "t"),
            fingerprint("G = [1/t, -1/(2*t); 0, 1/2]\nB = eye(2)", "t"));
}

TEST(Parameter, AnyOtherUseIsRefusedWithItsPlace) {
  const std::vector<std::tuple<const char*, int, const char*>> cases{
      {"B = [1]\nG = [sqrt(t)]", 2, "cannot stand in sqrt"},
      {"B = [1]\nG = [t^(1/3)]", 2, "cannot stand in a root"},
      {"B = [1]\nG = [abs(t)]", 2, "cannot stand in abs"},
      {"B = [1]\nG = [2^t]", 2, "an exponent"},
      {"B = [1]\nG = eye(t)", 2, "whole number"},
      {"B = [1];\nG = [sum(0:t)];", 2, "a range"},
      {"B = [1]\nG = [t^201]", 2, "limit"},
      {"function [G, B] = m(t)\nG = [t]; B = [1];\nif t > 2\n G = [1];\nend", 4, "condition is unknown"},
      {"function [G, B] = m(t)\nG = [t];\nt = other(t);\nB = [t];", 3, "unknown"},
      {"B = [1]\nG = [t + u]", 2, "\"u\" is unknown"},
      {"t = 1\nG = [t]\nB = [1]", 1, "no parameter"},
      {"G = [1 + t - t]\nB = [1]", 1, "do not depend"}};
  for (const auto& [text, line, cause] : cases) {
    try {
      readParametric(text, {}, "t");
      ADD_FAILURE() << text;
    } catch (const InputError& error) {
      EXPECT_EQ(error.line(), line) << text;
      EXPECT_NE(std::string(error.what()).find(cause), std::string::npos) << text << '\n' << error.what();
    }
  }
}

}  // namespace
}  // namespace peerstab
