// Candidates are tried from the most natural to the least. The first that is A-stable is the result; if none
// is, the first of all.
#include "restore.hpp"

#include <algorithm>

#include "../decide/decide.hpp"
#include "../method/nodes.hpp"
#include "../numeric/scan.hpp"
#include "margins.hpp"

namespace peerstab {
namespace restoring {
namespace {

/// Beyond this size only simple numbers and B1 = 1 are restored.
constexpr Index mostStagesInFull = 24;

/// The aims, then weaker ones: an odd last power of z does not affect stability, and what cannot be made
/// exact is left to the margins.
std::vector<Aims> fallbacksOf(const Aims& aims) {
  std::vector<Aims> list;
  const auto add = [&](int principalOrder, bool damping) {
    const Aims weaker{aims.order, std::clamp(principalOrder, aims.order, aims.principalOrder), aims.degreeInZ,
                      damping && aims.damping};
    if (std::find(list.begin(), list.end(), weaker) == list.end()) list.push_back(weaker);
  };
  for (const bool damping : {true, false}) {
    for (const int power : {aims.principalOrder, aims.principalOrder / 2 * 2, 1}) add(power, damping);
  }
  add(0, false);
  return list;
}

/// No change within the tolerance is going to make this method A-stable.
bool isClearlyUnstable(const Method& method, const Precision& precision) {
  const double threshold = 1e-8 + 1e4 * toDouble(precision.tolerance);
  Scan scan{StabilityPolynomial(method)};
  const auto isLeft = [&](ComplexDouble pole) {
    return pole.real() < -0.01 * std::abs(pole) && std::abs(pole) < 1e4;
  };
  return std::any_of(scan.poles().begin(), scan.poles().end(), isLeft) ||
         scan.peakAlong({0, 1}).radius > 1 + threshold;
}

std::string changedParts(const Method& before, const Method& after) {
  std::vector<std::string> names;
  if (before.G != after.G) names.emplace_back("G");
  if (before.B != after.B) names.emplace_back("B");
  if (before.A != after.A) names.emplace_back("A");
  if (names.empty()) return "the nodes";
  std::string text = names.front();
  for (std::size_t k = 1; k < names.size(); ++k) text += (k + 1 == names.size() ? " and " : ", ") + names[k];
  return text;
}

/// What holds exactly for the restored method, and did not at its start.
std::vector<std::string> gainsOver(const Method& start, const Aims& aims) {
  const std::vector<Unknown> none;
  const auto failed = [&](const Aims& part) { return !Linearisation(start, none, part).isExact(); };
  const int s = static_cast<int>(start.stages());
  std::vector<std::string> gains;
  if (failed({aims.order, aims.order, std::nullopt, false})) {
    gains.push_back(aims.order == 0 ? "B1 = 1"
                                    : "the order conditions hold up to degree " + std::to_string(aims.order));
  }
  if (!aims.degreeInZ || propertiesOf(aims, s).empty()) return gains;
  if (aims.principalOrder > aims.order && failed({-1, aims.principalOrder, s, false})) {
    gains.push_back(aims.principalOrder == 0
                        ? "B has the eigenvalue 1"
                        : "an eigenvalue of M(z) agrees with exp(z) up to the term in z^" +
                              std::to_string(aims.principalOrder));
  }
  if (failed({-1, -1, aims.degreeInZ, aims.damping})) {
    gains.emplace_back(aims.damping ? "the eigenvalues of M(z) tend to 0 at infinity"
                                    : "terms that only rounding had added at z = ∞ vanish");
  }
  return gains;
}

class Restorer {
 public:
  Restorer(const Input& input, const Rational& tolerance, bool moveExact)
      : typed_(input.method),
        precision_(precisionOf(input, tolerance, moveExact)),
        ansatzes_(ansatzesFor(input, precision_, moveExact)),
        isSmall_(typed_.stages() <= mostStagesInFull) {}

  std::optional<Restoration> run() {
    search();
    if (!best_ || distanceBetween(best_->method, typed_).isZero()) return std::nullopt;
    return Restoration{best_->method, describe(*best_)};
  }

 private:
  struct Candidate {
    Method method;
    const Ansatz* ansatz = nullptr;
    Aims aims;
    bool widened = false;
  };

  void search() {
    int largestOrder = typed_.c && isSmall_ ? 3 * static_cast<int>(typed_.stages()) : 0;
    // A lower order is tried only if there is no candidate at all, as when the conditions need irrational
    // nodes.
    for (bool first = true; largestOrder >= -1; first = false) {
      AimFinder finder(ansatzes_.free, precision_, largestOrder);
      if (first && ansatzes_.simple && trySimple(*ansatzes_.simple, finder.aims())) return;
      const bool isDelicate = isSmall_ && finder.addProperties();
      for (const Aims& aims : fallbacksOf(finder.aims())) {
        if (ansatzes_.fractions && tryAnsatz(*ansatzes_.fractions, aims, isDelicate)) return;
        if (tryAnsatz(ansatzes_.free, aims, isDelicate)) return;
      }
      if (best_) return;
      largestOrder = finder.aims().order - 1;
    }
  }

  // Each of the following returns true when the search is over.

  bool trySimple(const Ansatz& ansatz, const Aims& aims) {
    const std::optional<Method> method =
        solveForFew({ansatz.unknowns, aims, precision_}, ansatz.start, precision_.tolerance);
    return isAdmissible(method) && offer({*method, &ansatz, aims}, isSmall_);
  }

  bool tryAnsatz(const Ansatz& ansatz, const Aims& aims, bool isDelicate) {
    checkpoint();
    const Problem problem{ansatz.unknowns, aims, precision_};
    std::optional<Method> method = solveForFew(problem, ansatz.start, precision_.reach / 4);
    if (!isAdmissible(method)) method = solveForAll(problem, ansatz.start, precision_.reach / 10);
    if (!isAdmissible(method)) return false;

    Margins margins(problem, *method);
    const auto tryWidened = [&] {
      const std::optional<Method> widened = margins.widened();
      if (!isAdmissible(widened) || !isAStable(*widened)) return false;
      best_ = {*widened, &ansatz, aims, true};
      return true;
    };
    if (margins.areAccidental()) return tryWidened() || offer({*method, &ansatz, aims}, true);
    return offer({*method, &ansatz, aims}, isDelicate || best_ || !margins.areClear()) ||
           (!margins.areClear() && tryWidened());
  }

  /// Without `hasRivals`, no other candidate could fare better, and the decision is left to the caller.
  bool offer(const Candidate& candidate, bool hasRivals) {
    const bool isFirst = !best_;
    const bool wins = !hasRivals || isAStable(candidate.method);
    if (wins || isFirst) best_ = candidate;
    return wins || (isFirst && isClearlyUnstable(candidate.method, precision_));
  }

  bool isAdmissible(const std::optional<Method>& method) const {
    return method && distanceBetween(*method, typed_) <= precision_.tolerance &&
           (!method->c || areDistinct(*method->c) || !areDistinct(typed_.c.value()));
  }

  std::vector<std::string> describe(const Candidate& candidate) const {
    const Method& start = candidate.ansatz->start;
    std::vector<std::string> steps = candidate.ansatz->steps;
    if (!distanceBetween(start, candidate.method).isZero()) {
      std::string sentence = "Entries of " + changedParts(start, candidate.method) + " were moved";
      const std::vector<std::string> gains = gainsOver(start, candidate.aims);
      for (std::size_t k = 0; k < gains.size(); ++k) {
        sentence += (k == 0 ? " so that, exactly, " : ", and ") + gains[k];
      }
      steps.push_back(sentence + ".");
    }
    if (candidate.widened) {
      steps.emplace_back(
          "Where an eigenvalue of M(iy) has modulus 1 within the tolerance, and that could not be made "
          "exact, the "
          "method was moved to the stable side.");
    }
    if (typed_.c && *typed_.c != candidate.method.c.value()) {
      const Rational move = approximate(maxNorm(*typed_.c - candidate.method.c.value()), 64);
      steps.push_back("The nodes moved by at most " + toScientific(move, 2, Round::Up) + ".");
    }
    return steps;
  }

  const Method& typed_;
  Precision precision_;
  Ansatzes ansatzes_;
  bool isSmall_;
  std::optional<Candidate> best_;
};

}  // namespace
}  // namespace restoring

std::optional<Rational> defaultTolerance(const Input& input) {
  const LastPlaces& last = input.lastPlaces;
  const Number inB = input.derivedB ? Number() : maxNorm(last.B);
  const Number coarsest = std::max({maxNorm(last.c), maxNorm(last.G), inB, maxNorm(last.A)});
  if (coarsest.isZero()) return std::nullopt;
  return std::min(Rational(1000 * approximate(coarsest, 20)), powerOfTen(-6));
}

std::optional<Restoration> restore(const Input& input, const std::optional<Rational>& userTolerance) {
  const std::optional<Rational> tolerance = userTolerance ? userTolerance : defaultTolerance(input);
  if (!tolerance || *tolerance <= 0) return std::nullopt;
  return restoring::Restorer(input, *tolerance, userTolerance.has_value()).run();
}

}  // namespace peerstab
