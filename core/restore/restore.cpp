// Candidates are tried from the most natural to the least. The first that is A-stable is the result; if none
// is, the first of all.
#include "restore.hpp"

#include <algorithm>

#include "../decide/decide.hpp"
#include "../exact/linear.hpp"
#include "../method/nodes.hpp"
#include "../scan/scan.hpp"
#include "margins.hpp"
#include "screen.hpp"
#include "steps.hpp"

namespace peerstab {
namespace restoring {
namespace {

/// Beyond this size only simple numbers and B1 = 1 are restored.
constexpr Index mostStagesInFull = 24;

/// Below this tolerance, an equation that holds within it does not do so by chance.
constexpr double finestChance = 1e-10;

/// The aims, then weaker ones: what cannot be made exact is left to the margins. An odd last power of z does
/// not affect stability, so it is not worth the digits that it would cost.
std::vector<Aims> fallbacksOf(const Aims& aims) {
  std::vector<Aims> list;
  const auto add = [&](int principalOrder, bool damping) {
    const Aims weaker{aims.order, std::clamp(principalOrder, aims.order, aims.principalOrder), aims.degreeInZ,
                      damping && aims.damping};
    if (std::find(list.begin(), list.end(), weaker) == list.end()) list.push_back(weaker);
  };
  for (const bool damping : {true, false}) {
    for (const int power : {std::max(aims.principalOrder / 2 * 2, 1), aims.principalOrder, 1})
      add(power, damping);
  }
  add(0, false);
  return list;
}

/// Whether the input is unstable whatever digits were cut off. `method`, which is near it, suggests where.
bool isClearlyUnstable(const Method& method, const Screen& screen) {
  if (screen.isUnstableAt({0, 0}) || screen.isUnstableAt({0, 1})) return true;
  Scan scan{StabilityPolynomial(method)};
  for (const ComplexDouble pole : scan.poles()) {
    if (pole.real() < 0 && screen.isUnstableAt(pole * 1.001)) return true;
  }
  const Scan::Peak peak = scan.peakAlong({0, 1});
  return peak.radius > 1 && screen.isUnstableAt({0, peak.t});
}

/// The input with the nodes that the condition of degree 1 gives, the last of them 1.
std::optional<Input> withInferredNodes(Input input, const Rational& reach) {
  Method& method = input.method;
  const Index s = method.stages();
  Matrix bordered = identity(s) - method.B;
  bordered.col(s - 1).setConstant(1);
  const std::optional<Matrix> offsets = solve(bordered, (method.G + method.A).rowwise().sum());
  if (!offsets) return std::nullopt;
  const Rational unit = decimalBelow(reach) * powerOfTen(-4);
  Vector& c = method.c.emplace(Vector::Constant(s, 1));
  input.lastPlaces.c = zeros(s, 1);
  for (Index i = 0; i + 1 < s; ++i) {
    c(i) += onGrid((*offsets)(i), unit);
    input.lastPlaces.c(i) = Rational(100 * unit);
  }
  return input;
}

class Restorer {
 public:
  Restorer(const Input& input, const Rational& tolerance, bool moveExact, bool inferredNodes = false)
      : input_(input),
        typed_(input.method),
        moveExact_(moveExact),
        inferredNodes_(inferredNodes),
        precision_(precisionOf(input, tolerance, moveExact)),
        leeway_(input, moveExact ? std::optional(tolerance) : std::nullopt),
        ansatzes_(ansatzesFor(input, precision_, leeway_)),
        screen_(input, tolerance, moveExact),
        isSmall_(typed_.stages() <= mostStagesInFull),
        largestOrder_(
            screen_.largestOrder(typed_.c && isSmall_ ? 3 * static_cast<int>(typed_.stages()) : 0)) {}

  std::optional<Restoration> run() {
    if (tryOrderAlone()) return result();
    isUnstable_ = isClearlyUnstable(typed_, screen_);
    if (isUnstable_ && tryOrderAlone()) return result();
    // Order conditions give far shorter numbers than the same properties of p, so nodes are worth inferring.
    if (const std::optional<Input> withNodes =
            wantsNodes() ? withInferredNodes(input_, precision_.reach) : std::nullopt) {
      Restorer other(*withNodes, precision_.tolerance, moveExact_, true);
      if (other.largestOrder_ >= 2 && (other.tryOrderAlone() || other.search())) return other.result();
    }
    search();
    return result();
  }

 private:
  std::optional<Restoration> result() const {
    if (!best_) return std::nullopt;
    Method method = best_->method;
    if (inferredNodes_) method.c.reset();
    const bool movesNodes = method.c && *method.c != typed_.c.value();
    if (!movesNodes && method.G == typed_.G && method.B == typed_.B && method.A == typed_.A)
      return std::nullopt;
    return Restoration{std::move(method), stepsOf(*best_, input_, inferredNodes_)};
  }

  bool wantsNodes() const {
    return input_.family == Family::Peer && !typed_.c && largestOrder_ == 0 && isSmall_ && !isUnstable_ &&
           !ansatzes_.simple;
  }

  /// Once the order conditions up to this degree are exact, no further move can change the verdict.
  bool orderSettles(int order) const {
    if (isUnstable_) return screen_.hasRegularG() && (order >= 0 || screen_.lacksEigenvalueOne());
    return order >= 0 && screen_.isClearAtZero(order) && screen_.isClearAtInfinity();
  }

  // Each of the following returns true when the search is over.

  /// The usual case, and the fast one.
  bool tryOrderAlone() {
    if (ansatzes_.simple || !orderSettles(largestOrder_)) return false;
    const Aims aims{largestOrder_, largestOrder_, std::nullopt, false};
    const Ansatz& ansatz = ansatzes_.fractions ? *ansatzes_.fractions : ansatzes_.free;
    if (input_.derivedB && largestOrder_ < typed_.stages() && ansatz.steps.empty()) return true;
    const std::optional<Method> method =
        solveForFew({ansatz.unknowns, aims, precision_}, ansatz.start, precision_.tolerance);
    return isAdmissible(method) && offer({*method, &ansatz, aims}, false);
  }

  bool search() {
    int largestOrder = largestOrder_;
    // A lower order is tried only if there is no candidate at all, as when the conditions need irrational
    // nodes.
    for (bool first = true; largestOrder >= -1 && !best_; first = false) {
      AimFinder finder(ansatzes_.free, precision_, largestOrder);
      if (first && ansatzes_.simple && trySimple(*ansatzes_.simple, finder.aims())) return true;
      // An unstable method is restored only as far as its order, zero-stability and angle need it.
      const int largestPower = isUnstable_ ? 0 : 3 * static_cast<int>(typed_.stages());
      const bool isDelicate =
          isSmall_ && !orderSettles(finder.aims().order) && finder.addProperties(largestPower);
      const bool mayBeChance = isDelicate && toDouble(precision_.tolerance) > finestChance;
      Aims found = finder.aims();
      found.damping = found.damping && !isUnstable_;
      for (const Aims& aims : fallbacksOf(found)) {
        if (ansatzes_.fractions && tryAnsatz(*ansatzes_.fractions, aims, mayBeChance)) return true;
        if (tryAnsatz(ansatzes_.free, aims, mayBeChance)) return true;
      }
      largestOrder = found.order - 1;
    }
    return false;
  }

  bool trySimple(const Ansatz& ansatz, const Aims& aims) {
    const std::optional<Method> method =
        solveForFew({ansatz.unknowns, aims, precision_}, ansatz.start, precision_.tolerance);
    return isAdmissible(method) && offer({*method, &ansatz, aims}, isSmall_ && !isUnstable_);
  }

  bool tryAnsatz(const Ansatz& ansatz, const Aims& aims, bool mayBeChance) {
    checkpoint();
    const Problem problem{ansatz.unknowns, aims, precision_};
    const std::optional<Method> method = solveNearby(problem, ansatz.start);
    if (!isAdmissible(method)) return false;
    const Candidate candidate{*method, &ansatz, aims};
    if (isUnstable_) return offer(candidate, false);
    const bool hasRivals = mayBeChance || best_;
    if (!aims.degreeInZ || (aims.order >= 0 && screen_.isClearAtZero(aims.principalOrder) &&
                            (aims.damping || screen_.isClearAtInfinity()))) {
      return offer(candidate, hasRivals);
    }

    Margins margins(problem, *method);
    const auto tryWidened = [&] {
      const std::optional<Method> widened = margins.widened();
      if (!isAdmissible(widened) || !isAStable(*widened)) return false;
      best_ = {*widened, &ansatz, aims, true};
      return true;
    };
    if (margins.areAccidental()) return tryWidened() || offer(candidate, true);
    return offer(candidate, hasRivals || !margins.areClear()) || (!margins.areClear() && tryWidened());
  }

  /// Without `hasRivals`, no other candidate could fare better, and the decision is left to the caller.
  bool offer(const Candidate& candidate, bool hasRivals) {
    const bool isFirst = !best_;
    const bool wins = !hasRivals || isAStable(candidate.method);
    if (wins || isFirst) best_ = candidate;
    return wins || (isFirst && isClearlyUnstable(candidate.method, screen_));
  }

  bool isAdmissible(const std::optional<Method>& method) const {
    return method && leeway_.allows(*method) &&
           (!method->c || areDistinct(*method->c) || !areDistinct(typed_.c.value()));
  }

  const Input& input_;
  const Method& typed_;
  bool moveExact_;
  bool inferredNodes_;
  Precision precision_;
  Leeway leeway_;
  Ansatzes ansatzes_;
  Screen screen_;
  bool isSmall_;
  bool isUnstable_ = false;
  int largestOrder_;
  std::optional<Candidate> best_;
};

}  // namespace
}  // namespace restoring

std::optional<Restoration> restore(const Input& input, const std::optional<Rational>& userTolerance) {
  const std::optional<Rational> tolerance = userTolerance ? userTolerance : defaultTolerance(input);
  if (!tolerance || *tolerance <= 0) return std::nullopt;
  std::optional<Restoration> first = restoring::Restorer(input, *tolerance, userTolerance.has_value()).run();
  // A short entry among long ones is often exact. Unequal mobility only makes the equations harder to solve.
  const std::optional<Input> even = userTolerance ? std::nullopt : restoring::withEvenPlaces(input);
  if (!even || (first && isAStable(first->method))) return first;
  std::optional<Restoration> second =
      restoring::Restorer(*even, defaultTolerance(*even).value(), false).run();
  return second && (!first || isAStable(second->method)) ? second : first;
}

}  // namespace peerstab
