#include "design.hpp"

#include <algorithm>

#include "../decide/decide.hpp"
#include "../method/nodes.hpp"
#include "../method/order.hpp"
#include "../method/step_matrix.hpp"
#include "../search/search.hpp"
#include "../search/step_ratios.hpp"
#include "../text/input_error.hpp"
#include "describe.hpp"
#include "explore.hpp"
#include "rounding.hpp"

namespace peerstab {
namespace designer {
namespace {

using Phase = DesignProgress::Phase;
using Listener = std::function<void(const DesignProgress&)>;

void validateNodes(const Vector& c, int stages) {
  if (c.size() != stages) {
    throw InputError("the number of nodes, " + std::to_string(c.size()) + ", is not the number of stages, " +
                     std::to_string(stages));
  }
  if (!areDistinct(c)) throw InputError("the nodes must be distinct");
  if (maxNorm(c) > 100) throw InputError("the designer needs nodes between -100 and 100");
  for (Index i = 0; i < stages; ++i) {
    for (Index j = 0; j < i; ++j) {
      if (abs(c(i) - c(j)) < ratio(1, 10000)) {
        throw InputError("the designer needs nodes that are at least 1/10000 apart");
      }
    }
  }
}

Problem problemOf(const DesignRequest& request) {
  if (request.stages < 1 || request.stages > maxStages) {
    throw InputError("the designer needs 1 to " + std::to_string(maxStages) + " stages");
  }
  if (!(request.effort >= 0.1 && request.effort <= 1000)) {
    throw InputError("the effort must lie between 0.1 and 1000");
  }
  Problem problem{request.kind, request.stages, std::nullopt};
  if (request.stepRatio) {
    const bool isTooLarge = *request.stepRatio > 10;
    if (*request.stepRatio <= 1 || isTooLarge) {
      throw InputError("the step ratio must be above 1 and at most 10");
    }
    // One stage has B(σ) = 1.
    if (request.stages > 1) problem.stepRatio = toDouble(*request.stepRatio);
  }
  if (!request.nodes) return problem;
  validateNodes(*request.nodes, request.stages);
  Row c{};
  for (int i = 0; i < request.stages; ++i) c[i] = toDouble((*request.nodes)(i));
  problem.nodes = c;
  return problem;
}

Method exactMethod(const DesignRequest& request, const Rounded& rounded) {
  const auto multiple = [](double x, long long denominator) {
    return ratio(std::llround(x * static_cast<double>(denominator)), denominator);
  };
  const auto& [s, nodes, entries] = rounded.assessment.candidate;
  Vector c(s);
  Matrix G = zeros(s, s);
  for (int i = 0; i < s; ++i) {
    c(i) = request.nodes ? (*request.nodes)(i) : multiple(nodes[i], rounded.nodeDenominator);
    for (int j = 0; j <= i; ++j) G(i, j) = multiple(entries[i][j], rounded.entryDenominator);
  }
  return methodFromNodes(c, G);
}

bool keepsThePromise(const Method& method) {
  return orderDefects(method).empty() && isZeroStable(method) && vanishesAtInfinity(method) &&
         isAStable(method);
}

/// The largest ratio with a proof; nothing if that falls short of the one asked for.
std::optional<Rational> provenStepRatio(const Method& method, const std::optional<Rational>& asked) {
  const std::optional<StepMatrix> B = stepMatrixFromNodes(method);
  if (!B) return std::nullopt;
  Rational proven = boundStepRatios(*B).proven.value_or(1);
  if (!asked || proven >= *asked) return proven;
  return findStepNorm(*B, 1 / *asked, *asked) ? asked : std::nullopt;
}

DesignFigures figuresOf(const Method& method, const Assessment& assessment) {
  // Rounding errors would turn an error that vanishes into a figure like 4e-16.
  const auto cleaned = [](double x) { return std::abs(x) < 1e-12 ? 0 : std::abs(x); };
  return {.damping = cleaned(assessment.damping()),
          .errorConstant = cleaned(assessment.errorConstant),
          .stageError = cleaned(assessment.largestStageError()),
          .largestCoefficient = assessment.largestCoefficient(),
          .nodeGap = method.stages() > 1 ? std::optional(assessment.nodeGap()) : std::nullopt};
}

class Designer {
 public:
  Designer(const DesignRequest& request, const Listener& listener)
      : request_(request),
        listener_(listener),
        descent_(problemOf(request), [this] { onStep(); }),
        exploration_(descent_, request.seed),
        budget_(std::llround(request.effort * 600 * request.stages * descent_.problem().parameterCount())) {}

  Design run() {
    search();
    std::optional<Design> best;
    for (const Trial& find : exploration_.finds()) {
      std::optional<Design> design = finish(find);
      if (design && (!best || design->certificate)) best = std::move(design);
      if (best && best->certificate) break;
    }
    if (!best) throw LimitReached(failure());
    if (best->figures.damping > usefulDamping) {
      best->notes.emplace_back("The search found no method whose damping is at most 0.9.");
    }
    if (!best->certificate) {
      best->notes.emplace_back("No weights were found. A-stability was decided exactly without them.");
    }
    best->evaluations = descent_.evaluations();
    report(Phase::Certify, "The method has passed the exact checks.", 1);
    return std::move(*best);
  }

 private:
  static constexpr double searchShare = 0.8;
  static constexpr Goal goal{.margin = 0.02};

  void report(Phase phase, const std::string& message, double fraction) {
    phase_ = phase;
    fraction_ = std::max(fraction_, fraction);
    if (listener_) listener_({phase, message, fraction_});
  }

  void onStep() {
    checkpoint();
    const long long done = descent_.evaluations();
    if (phase_ != Phase::Search || done < nextReport_) return;
    nextReport_ = done + std::clamp(budget_ / 20, 500LL, 20000LL);
    std::string message = std::to_string(done) + " candidates tried; ";
    if (exploration_.finds().empty()) {
      message += "none is stable yet.";
    } else {
      const Assessment& best = exploration_.finds()[0].assessment;
      message += "the best has the error constant " + figureText(std::abs(best.errorConstant)) +
                 " and coefficients up to " + figureText(best.largestCoefficient()) + ".";
    }
    report(Phase::Search, message,
           searchShare * std::min(static_cast<double>(done) / static_cast<double>(budget_), 1.0));
  }

  void search() {
    exploration_.run(budget_, goal);
    if (exploration_.finds().empty()) exploration_.run(2 * budget_, goal);
    if (exploration_.finds().empty()) exploration_.run(3 * budget_, {.margin = goal.margin, .damping = 0.99});
  }

  std::optional<Design> finish(const Trial& find) {
    report(Phase::Round, "Rounding to simple fractions.", searchShare);
    const std::optional<Rounded> rounded = roundToFractions(descent_, find);
    if (!rounded) return std::nullopt;

    report(Phase::Certify, "Deciding stability in exact arithmetic.", 0.85);
    Design design;
    design.method = exactMethod(request_, *rounded);
    if (!keepsThePromise(design.method)) return std::nullopt;
    report(Phase::Certify, "Proving zero-stability for variable step sizes.", 0.87);
    const std::optional<Rational> stepRatio = provenStepRatio(design.method, request_.stepRatio);
    if (!stepRatio) return std::nullopt;
    design.stepRatio = *stepRatio;
    design.figures = figuresOf(design.method, rounded->assessment);

    SearchOptions options;
    // Far more than 8 stages need, so that the result does not depend on the speed of the machine.
    options.seconds = 150;
    options.progress = [this](const std::string& message) { report(Phase::Certify, message, 0.9); };
    design.certificate = findWeights(design.method, options).certificate;
    // findWeights takes the caller's time limit for its own, and returns.
    checkpoint();
    return design;
  }

  std::string reachText() {
    const auto heartbeat = [this, steps = 0]() mutable {
      checkpoint();
      if (steps++ % 200 == 0) report(phase_, "Nothing was found. Trying smaller step ratios.", searchShare);
    };
    const std::optional<double> reached =
        reachableStepRatio(descent_.problem(), request_.seed, budget_, goal, heartbeat);
    return reached
               ? "Shorter searches reached the step ratio " + figureText(*reached) + " in floating point. "
               : "Shorter searches with smaller step ratios found nothing either. ";
  }

  std::string failure() {
    const std::string purpose =
        request_.stepRatio ? " for step ratios up to " + stepRatioText(*request_.stepRatio) : "";
    std::string text = "no A-stable method" + purpose + " was found among " +
                       std::to_string(descent_.evaluations()) + " candidates. ";
    if (!exploration_.finds().empty()) {
      text += "The best were stable in floating point, but not once they were rounded. ";
    } else if (const auto& miss = exploration_.nearestMiss()) {
      text += "The closest has the damping " + figureText(miss->damping);
      // Less is a rounding error.
      if (miss->intrusion > 1e-9) {
        text += ", and its region of instability reaches Re z = " + figureText(-miss->intrusion);
      }
      text += ". ";
      if (miss->growth > 1) {
        text += "One step can magnify its errors by " + figureText(100 * (miss->growth - 1)) + "%. ";
      }
    }
    if (request_.stepRatio) text += reachText();
    return text + "Try " + (request_.stepRatio ? "a smaller step ratio, " : "") +
           (request_.nodes ? "other nodes, " : "") + "another seed or more effort";
  }

  const DesignRequest& request_;
  const Listener& listener_;
  Descent descent_;
  Exploration exploration_;
  long long budget_;
  long long nextReport_ = 0;
  Phase phase_ = Phase::Search;
  double fraction_ = 0;
};

}  // namespace
}  // namespace designer

Design designMethod(const DesignRequest& request,
                    const std::function<void(const DesignProgress&)>& progress) {
  return designer::Designer(request, progress).run();
}

}  // namespace peerstab
