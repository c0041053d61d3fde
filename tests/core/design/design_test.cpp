#include "design/design.hpp"

#include <gtest/gtest.h>

#include <fstream>

#include "../support/paper.hpp"
#include "decide/decide.hpp"
#include "design/describe.hpp"
#include "exact/unit_disc.hpp"
#include "method/order.hpp"
#include "read/read.hpp"
#include "search/step_ratios.hpp"
#include "text/write.hpp"

namespace peerstab {
namespace {

/// Whether the eigenvalues of B other than 1 lie inside this radius, decided exactly.
bool dampsWithin(const Method& method, const Number& radius) {
  const Polynomial others =
      divide(characteristicPolynomial(method.B / radius), Polynomial({-radius.inverse(), Number(1)}))
          .quotient;
  return locateRoots(others) == RootLocation::Inside;
}

void expectSoundDesign(const DesignRequest& request, const Design& design) {
  const Method& method = design.method;
  ASSERT_EQ(method.stages(), request.stages);
  EXPECT_GE(orderOf(method), request.stages - 1);
  EXPECT_TRUE(isZeroStable(method) && isAStable(method) && vanishesAtInfinity(method));
  EXPECT_TRUE(request.kind == DesignKind::Parallel ? isDiagonal(method.G) : isLowerTriangular(method.G));
  for (Index i = 0; request.kind == DesignKind::SinglyImplicit && i < request.stages; ++i) {
    EXPECT_EQ(method.G(i, i), method.G(0, 0));
  }
  EXPECT_TRUE(dampsWithin(method, ratio(9, 10)));
  EXPECT_TRUE(design.notes.empty());

  const Input input = readInput(designText(request, design));
  EXPECT_EQ(input.method.B, method.B);
  ASSERT_TRUE(input.weights);
  EXPECT_TRUE(std::holds_alternative<Certificate>(verify(input.method, input.weights->weights)));
}

TEST(Designer, FindsUsableMethodsOfEveryKind) {
  std::uint32_t seed = 0;
  for (const DesignKind kind : designKinds) {
    for (int stages = 1; stages <= 5; ++stages) {
      const DesignRequest request{.kind = kind, .stages = stages, .seed = seed++, .effort = 0.2};
      SCOPED_TRACE(designCommand(request));
      const Design design = designMethod(request);
      expectSoundDesign(request, design);
      const Vector c = design.method.c.value();
      EXPECT_EQ(c(stages - 1), 1);
      EXPECT_LE(maxNorm(c), 2);
      EXPECT_GE(design.figures.nodeGap.value_or(1), 0.1);
      EXPECT_LE(commonDenominator(c), 100);
      EXPECT_LE(commonDenominator(design.method.G), 10000);
      EXPECT_LT(design.figures.largestCoefficient, 50);
      EXPECT_LT(design.figures.errorConstant, 0.5);
    }
  }
}

TEST(Designer, OneStageGivesImplicitEuler) {
  const Design design = designMethod({.stages = 1});
  EXPECT_EQ(design.method.G, identity(1));
  EXPECT_FALSE(design.figures.nodeGap);
}

TEST(Designer, KeepsFixedNodes) {
  for (const DesignKind kind : designKinds) {
    for (const char* text : {"0, 2, 1", "-1, -2/5, 2/5, 1", "1/2 - 1/6*sqrt(3), 1/2 + 1/6*sqrt(3)"}) {
      const Vector c = testing::columnOf(text);
      const DesignRequest request{
          .kind = kind, .stages = static_cast<int>(c.size()), .nodes = c, .effort = 0.2};
      SCOPED_TRACE(designCommand(request));
      const Design design = designMethod(request);
      expectSoundDesign(request, design);
      EXPECT_EQ(design.method.c.value(), c);
    }
  }
}

TEST(Designer, ReachesTheStepRatioAskedFor) {
  struct Case {
    DesignKind kind;
    int stages;
    Rational ratio;
  };
  std::uint32_t seed = 0;
  for (const auto& [kind, stages, ratio] :
       {Case{DesignKind::SinglyImplicit, 1, 10}, Case{DesignKind::Parallel, 2, 3},
        Case{DesignKind::DiagonallyImplicit, 3, fraction(7, 3)}, Case{DesignKind::SinglyImplicit, 5, 2},
        Case{DesignKind::Parallel, 4, 2}, Case{DesignKind::Parallel, 5, fraction(27, 20)}}) {
    const DesignRequest request{
        .kind = kind, .stages = stages, .seed = seed++, .effort = 0.2, .stepRatio = ratio};
    SCOPED_TRACE(designCommand(request));
    const Design design = designMethod(request);
    expectSoundDesign(request, design);
    EXPECT_GE(design.stepRatio, ratio);
    const StepMatrix B = stepMatrixFromNodes(design.method).value();
    EXPECT_TRUE(findStepNorm(B, 1 / ratio, ratio));
    EXPECT_TRUE(findUnstableSequence(B, 1 / design.stepRatio, design.stepRatio).empty());
  }
}

TEST(Designer, SaysWhichStepRatioIsWithinReach) {
  try {
    designMethod({.stages = 5, .effort = 0.1, .stepRatio = 10});
    FAIL() << "No parallel method with 5 stages is known to come near this ratio.";
  } catch (const LimitReached& error) {
    const std::string message = error.what();
    EXPECT_NE(message.find("for step ratios up to 10 was found"), std::string::npos) << message;
    EXPECT_NE(message.find("reached the step ratio"), std::string::npos) << message;
  }
}

TEST(Designer, TheSeedDecidesTheResult) {
  const auto withSeed = [](std::uint32_t seed) {
    return designMethod({.kind = DesignKind::SinglyImplicit, .stages = 4, .seed = seed, .effort = 0.1});
  };
  EXPECT_EQ(withSeed(7).method.G, withSeed(7).method.G);
  EXPECT_NE(withSeed(7).evaluations, withSeed(8).evaluations);
}

// The examples were made in WebAssembly.
TEST(Designer, GivesTheSameMethodOnEveryPlatform) {
  std::ifstream file(PEERSTAB_ROOT "/wasm/src/examples/designed.ts");
  const std::string examples(std::istreambuf_iterator<char>(file), {});
  for (const DesignRequest& request :
       {DesignRequest{.kind = DesignKind::Parallel, .stages = 6, .seed = 5},
        DesignRequest{.kind = DesignKind::SinglyImplicit, .stages = 5, .seed = 18},
        DesignRequest{.kind = DesignKind::SinglyImplicit, .stages = 4, .seed = 2, .stepRatio = 3}}) {
    const std::string method = writeMethod(designMethod(request).method);
    EXPECT_NE(examples.find(method), std::string::npos) << method;
  }
}

TEST(Designer, ReportsEachPhaseAndCanBeCancelledInEach) {
  using Phase = DesignProgress::Phase;
  const DesignRequest request{.stages = 3};
  std::vector<DesignProgress> events;
  designMethod(request, [&events](const DesignProgress& event) { events.push_back(event); });
  ASSERT_GT(events.size(), 10U);
  EXPECT_TRUE(std::is_sorted(events.begin(), events.end(),
                             [](const auto& x, const auto& y) { return x.fraction < y.fraction; }));
  EXPECT_EQ(events.back().fraction, 1);

  struct Cancelled {};
  for (const Phase phase : {Phase::Search, Phase::Round, Phase::Certify}) {
    const auto cancel = [phase](const DesignProgress& event) {
      if (event.phase == phase) throw Cancelled();
    };
    EXPECT_THROW(designMethod(request, cancel), Cancelled);
  }
  const TimeLimit limit(0);
  EXPECT_THROW(designMethod(request), LimitReached);
}

TEST(Designer, SaysHowCloseItCame) {
  try {
    designMethod({.stages = 6, .nodes = testing::columnOf("-90, -89, -1, 0, 1/1000, 100"), .effort = 0.1});
    FAIL() << "These nodes are too wild for any method.";
  } catch (const LimitReached& error) {
    EXPECT_NE(std::string(error.what()).find("The closest has the damping"), std::string::npos)
        << error.what();
  }
}

TEST(Designer, RefusesRequestsOutsideItsRange) {
  EXPECT_THROW(designMethod({.stages = 0}), InputError);
  EXPECT_THROW(designMethod({.stages = 9}), InputError);
  EXPECT_THROW(designMethod({.stages = 2, .effort = 0}), InputError);
  for (const int ratio : {-2, 0, 1, 11})
    EXPECT_THROW(designMethod({.stages = 2, .stepRatio = ratio}), InputError);
  for (const char* nodes : {"1, 1", "0, 1, 2", "0, 101", "0, 1/100000"}) {
    EXPECT_THROW(designMethod({.stages = 2, .nodes = testing::columnOf(nodes)}), InputError) << nodes;
  }
}

}  // namespace
}  // namespace peerstab
