#include "../decide/decide.hpp"
#include "../stability/subresultants.hpp"
#include "boxes.hpp"
#include "properties.hpp"
#include "stretch.hpp"

namespace peerstab {
namespace {

/// Up to this degree, the discriminant of the critical curve costs less than boxes do.
constexpr int kMostCheapDegree = 200;
/// After so many samples, or stalled boxes, the discriminant is formed whatever it costs.
constexpr int kMostSamples = 400;
constexpr int kMostStalls = 3;

bool hasMultipleRoot(const Polynomial& p) { return squareFreePart(p).degree() < p.degree(); }

class AStability : public Property {
 public:
  AStability(const ParametricMethod& family, const FamilyPolynomial& p)
      : family_(family), p_(p), undefined_(family.denominator()), poles_(p.poles()), minusOne_(p.at(-1)) {}

  Finding findingAt(const Rational& t) override {
    const std::optional<Method> method = family_.at(t);
    return !method ? Finding::Undefined : isAStable(*method) ? Finding::Holds : Finding::Fails;
  }

  Stretch stretchAround(const Sample& open, Finding finding) override {
    const Stretch defined = stretchBetween(undefined_, open);
    const Sample sample = within(open, defined);
    ++samples_;
    return both(defined, finding == Finding::Holds ? stable(sample) : unstable(sample), open);
  }

 private:
  static Sample within(const Sample& sample, const Stretch& stretch) {
    return {sample.at, {stretch[0].end, stretch[1].end}, sample.unit};
  }

  /// Boxes could only enclose a rational value at which two roots of the curve meet.
  bool hasRationalFold(const Sample& sample) const {
    const auto& [from, to] = sample.limits;
    if (to - from > sample.unit) return false;
    const Rational t = simplestBetween(from, to);
    return !critical_.value().contains(t) && hasMultipleRoot(specialised(curve_, t)) &&
           !hasMultipleRoot(specialised(curve_, (2 * from + 5 * to) / 7));
  }

  /// Forms the critical curve when it is first needed, and its discriminant if that is cheap or has to be.
  void prepareAxis(const Sample& sample) {
    const bool isNew = curve_.empty();
    if (isNew) curve_ = p_.criticalCurve();
    if (hasFolds_) return;
    const int m = static_cast<int>(curve_.size()) - 1;
    const StabilityPolynomial K(curve_);
    const bool needsFolds = (2 * m - 1) * K.degreeInZ() <= kMostCheapDegree ||
                            (!isNew && hasRationalFold(sample)) || stalls_ >= kMostStalls ||
                            samples_ > kMostSamples;
    if (!isNew && !needsFolds) return;
    Polynomial changes = squareFreePart(poles_.crossings()) * curve_.front() * curve_.back();
    if (needsFolds)
      changes = changes * jumpsOfCommonFactor(Subresultants(K, {1, 0}), Partner::Derivative, 0, m - 2);
    critical_.emplace(changes);
    hasFolds_ = needsFolds;
  }

  /// A limit of A-stable methods is A-stable if it passes at z = -1. So a critical value between two stable
  /// pieces changes nothing.
  Reach reachOverFolds(const Sample& sample, size_t side) {
    const Rational& limit = sample.limits[side];
    const Rational width = bracketWidth(sample);
    std::optional<RootBracket> root = critical_.value().first(sample.at, limit, width);
    while (root && root->near != root->far && root->far != limit) {
      std::optional<RootBracket> next = critical_.value().first(root->far, limit, width);
      const Rational& end = next ? next->near : limit;
      const Rational a = (3 * root->far + end) / 4;
      const Rational b = (root->far + 3 * end) / 4;
      if (findingAt(simplestBetween(std::min(a, b), std::max(a, b))) != Finding::Holds) break;
      root = std::move(next);
    }
    return reachUpTo(sample, side, root);
  }

  /// The end of a strip without zeros is a limit of A-stable methods, and so counts too.
  Reach reachByBoxes(const Sample& sample, const Reach& most) {
    if (most.end == sample.at) return most;
    const ClearStrip strip = clearStrip(curve_, sample.at, most.end, sample.unit / 4);
    stalls_ += strip.isStalled ? 1 : 0;
    return strip.end == most.end ? most : Reach{gridPointTowards(sample, strip.end)};
  }

  Stretch stable(const Sample& open) {
    const Stretch passes = stretchBetween(minusOne_.critical(), open);
    prepareAxis(open);
    Stretch between = both(passes, stretchBetween(critical_.value(), open), open);
    if (critical_.value().contains(open.at)) return between;
    if (hasFolds_) {
      const Sample sample = within(open, passes);
      return both(passes, {reachOverFolds(sample, 0), reachOverFolds(sample, 1)}, open);
    }
    if (gapsBetweenPositiveRoots(specialised(curve_, open.at)).size() > 1) {
      ++stalls_;
      return pointOnly(open);
    }
    return {reachByBoxes(open, between[0]), reachByBoxes(open, between[1])};
  }

  Stretch unstable(const Sample& sample) {
    Stretch stretch = pointOnly(sample);
    const auto add = [&](const Stretch& other) { stretch = either(stretch, other, sample); };
    if (poles_.locationAt(sample.at) == RootLocation::Outside) add(poles_.stretchNotInside(sample));
    if (minusOne_.locationAt(sample.at) != RootLocation::Inside) add(minusOne_.stretchNotInside(sample));
    if (stretch[0].end != sample.at && stretch[1].end != sample.at) return stretch;

    const std::vector<UnstableStretch> parts =
        unstableStretchesOfAxis(StabilityPolynomial(family_.at(sample.at).value()));
    if (parts.empty()) return stretch;
    prepareAxis(sample);
    if (hasFolds_) add(stretchBetween(critical_.value(), sample));
    if (parts.front().bracket.lower == 0) add(stretchBetween(RootSet(curve_.front()), sample));
    if (!parts.back().bracket.upper) add(stretchBetween(RootSet(curve_.back()), sample));
    for (const UnstableStretch& part : parts) {
      Polynomial alongT;
      for (size_t k = curve_.size(); k-- > 0;) alongT = Number(part.y * part.y) * alongT + curve_[k];
      add(stretchInside(alongT, sample));
    }
    return stretch;
  }

  const ParametricMethod& family_;
  const FamilyPolynomial& p_;
  RootSet undefined_;
  CircleWatch poles_;
  CircleWatch minusOne_;
  InParameter curve_;
  /// Where a pole crosses the axis, or the curve reaches x = 0 or ∞. With `hasFolds_`, also where it turns.
  std::optional<RootSet> critical_;
  bool hasFolds_ = false;
  int samples_ = 0;
  int stalls_ = 0;
};

}  // namespace

std::unique_ptr<Property> aStabilityOf(const ParametricMethod& family, const FamilyPolynomial& p) {
  return std::make_unique<AStability>(family, p);
}

}  // namespace peerstab
