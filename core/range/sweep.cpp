#include "sweep.hpp"

#include <algorithm>

namespace peerstab {
namespace {

/// A short decimal near the middle; nothing if no multiple of the unit lies inside.
std::optional<Rational> decimalInside(const Rational& from, const Rational& to, const Rational& unit) {
  const Rational step = std::max(unit, decimalBelow((to - from) / 2));
  const Rational nearest = floorOf(((from + to) / step + 1) / 2) * step;
  return from < nearest && nearest < to ? std::optional(nearest) : std::nullopt;
}

}  // namespace

Sweep::Sweep(const Rational& from, const Rational& to)
    : length_(to - from),
      unit_(decimalBelow(std::min(length_, Rational(1))) * powerOfTen(-9)),
      pending_{{from, to}},
      points_{{from, Finding::Open}, {to, Finding::Open}} {}

void Sweep::run(Property& property, const std::function<void()>& onStep) {
  for (auto& [end, finding] : points_) finding = property.findingAt(end);
  while (!pending_.empty()) {
    const auto widest =
        std::max_element(pending_.begin(), pending_.end(),
                         [](const Limits& x, const Limits& y) { return x[1] - x[0] < y[1] - y[0]; });
    const Limits limits = *widest;
    pending_.erase(widest);
    study(property, limits);
    if (onStep) onStep();
  }
}

void Sweep::study(Property& property, const Limits& limits) {
  const auto& [from, to] = limits;
  const std::optional<Rational> decimal = decimalInside(from, to, unit_);
  const Rational t = decimal.value_or(simplestBetween((3 * from + to) / 4, (from + 3 * to) / 4));
  const Finding finding = property.findingAt(t);
  const Stretch stretch = finding == Finding::Undefined ? Stretch{Reach{t, false}, Reach{t, false}}
                                                        : property.stretchAround({t, limits, unit_}, finding);
  const auto isFinal = [&](size_t side) {
    return stretch[side].end == limits[side] || !stretch[side].isIncluded;
  };
  // What is left encloses a critical value.
  if (!decimal && !(isFinal(0) && isFinal(1))) return;
  const auto findingOf = [&](const Reach& reach) {
    if (const auto known = points_.find(reach.end); known != points_.end()) return known->second;
    return reach.isIncluded || reach.end == t ? finding : property.findingAt(reach.end);
  };
  const std::array findings{findingOf(stretch[0]), findingOf(stretch[1])};
  for (const size_t side : {0, 1}) points_[stretch[side].end] = findings[side];
  if (stretch[0].end < stretch[1].end) pieces_[stretch[0].end] = finding;
  if (from < stretch[0].end) pending_.push_back({from, stretch[0].end});
  if (stretch[1].end < to) pending_.push_back({stretch[1].end, to});
}

Partition Sweep::partition() const {
  Partition result;
  for (auto point = points_.begin(); point != points_.end(); ++point) {
    const auto& [end, finding] = *point;
    const bool isLast = std::next(point) == points_.end();
    const Finding after = pieces_.contains(end) ? pieces_.at(end) : Finding::Open;
    if (!result.inside.empty() && after != Finding::Open && after == finding && after == result.inside.back())
      continue;
    result.ends.push_back(end);
    result.atEnds.push_back(finding);
    if (!isLast) result.inside.push_back(after);
  }
  return result;
}

double Sweep::fraction() const {
  Rational open;
  for (const auto& [from, to] : pending_) open += to - from;
  return 1 - toDouble(open / length_);
}

}  // namespace peerstab
