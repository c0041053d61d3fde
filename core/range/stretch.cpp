#include "stretch.hpp"

#include "../stability/critical.hpp"
#include "../stability/subresultants.hpp"

namespace peerstab {
namespace {

/// Where it is not zero, no root lies on the circle, and so the number outside stays the same.
Polynomial resultantWithReflection(const StabilityPolynomial& f) {
  return f.degree() == 0 ? f[0] : Subresultants(f, {1, 0}).coefficient(Partner::Reflection, 0).re;
}

Polynomial crossingsOf(const StabilityPolynomial& f, bool& isDegenerate) {
  const Polynomial resultant = resultantWithReflection(f);
  isDegenerate = resultant.isZero();
  return isDegenerate ? criticalPolynomial(f, {1, 0}) : resultant;
}

RootLocation locationOf(const StabilityPolynomial& f, const Rational& t) {
  return f.locateEigenvalues({t, 0}).value_or(RootLocation::Outside);
}

bool isFurther(const Reach& x, const Reach& y, const Rational& start) {
  return x.end == y.end ? x.isIncluded && !y.isIncluded : abs(x.end - start) > abs(y.end - start);
}

}  // namespace

Rational bracketWidth(const Sample& sample) { return sample.unit * powerOfTen(-16); }

Rational gridPointTowards(const Sample& sample, const Rational& end) {
  const Rational steps = end / sample.unit;
  return end > sample.at ? std::max(sample.at, Rational(floorOf(steps) * sample.unit))
                         : std::min(sample.at, Rational(-floorOf(-steps) * sample.unit));
}

Reach reachUpTo(const Sample& sample, size_t side, const std::optional<RootBracket>& root) {
  if (!root) return {sample.limits[side]};
  return root->near == root->far ? Reach{root->near, false} : Reach{gridPointTowards(sample, root->near)};
}

Stretch stretchBetween(const RootSet& critical, const Sample& sample) {
  if (critical.contains(sample.at)) return {Reach{sample.at, false}, Reach{sample.at, false}};
  const auto reach = [&](size_t side) {
    return reachUpTo(sample, side, critical.first(sample.at, sample.limits[side], bracketWidth(sample)));
  };
  return {reach(0), reach(1)};
}

Stretch stretchInside(const Polynomial& bounds, const Sample& sample) {
  if (bounds(sample.at).isZero()) return pointOnly(sample);
  const RootSet roots(bounds);
  const auto reach = [&](size_t side) {
    const Rational width = sample.unit / 16;
    const std::optional<RootBracket> root = roots.first(sample.at, sample.limits[side], width);
    if (!root) return Reach{sample.limits[side]};
    if (root->near == sample.limits[side]) return Reach{root->near, false};
    const Rational margin = root->near == root->far ? std::min(width, abs(root->near - sample.at)) : 0;
    return Reach{gridPointTowards(sample, side == 0 ? root->near + margin : root->near - margin)};
  };
  return {reach(0), reach(1)};
}

Stretch either(const Stretch& x, const Stretch& y, const Sample& sample) {
  return {isFurther(x[0], y[0], sample.at) ? x[0] : y[0], isFurther(x[1], y[1], sample.at) ? x[1] : y[1]};
}

Stretch both(const Stretch& x, const Stretch& y, const Sample& sample) {
  return {isFurther(x[0], y[0], sample.at) ? y[0] : x[0], isFurther(x[1], y[1], sample.at) ? y[1] : x[1]};
}

CircleWatch::CircleWatch(std::vector<Polynomial> coefficients)
    : f_(std::move(coefficients)), crossings_(crossingsOf(f_, isDegenerate_)), critical_(crossings_) {}

RootLocation CircleWatch::locationAt(const Rational& t) const { return locationOf(f_, t); }

Stretch CircleWatch::stretchNotInside(const Sample& sample) const {
  Stretch stretch = stretchBetween(critical_, sample);
  const bool spans = stretch[0].end == sample.limits[0] && stretch[1].end == sample.limits[1];
  if (spans || locationAt(sample.at) != RootLocation::Outside) return stretch;
  // A larger circle has other crossings, so it carries the proof over those that do not matter.
  for (Rational excess = fraction(7, 3);; excess /= 8) {
    checkpoint();
    const StabilityPolynomial shrunk = f_.withEigenvaluesOver(1 + excess);
    if (locationOf(shrunk, sample.at) == RootLocation::Outside)
      return either(stretch, stretchInside(resultantWithReflection(shrunk), sample), sample);
  }
}

}  // namespace peerstab
