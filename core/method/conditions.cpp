#include "conditions.hpp"

namespace peerstab {
namespace {

/// There are 7,813 rooted trees up to this order.
constexpr Index kMostTreeOrder = 12;
constexpr Index kMostOtherOrder = 16;

Index levelsOf(const Input& input, Conditions::Kind kind) {
  const Index s = stagesOf(input);
  switch (input.family) {
    case Family::Peer:
      return input.derivedB && s > 1 ? 0 : 1 + std::min(3 * s, kMostOtherOrder);
    case Family::RungeKutta:
      // Beyond order 2, a Rosenbrock method has other conditions.
      if (input.linearlyImplicit) return 2;
      if (kind == Conditions::Kind::StageOrder) return s + 1;
      return std::min(2 * s, kMostTreeOrder) + (kind == Conditions::Kind::OrderAndNodes ? 1 : 0);
    case Family::Multistep:
      return 1 + 2 * s;
    case Family::GeneralLinear:
      break;
  }
  return 1 + kMostOtherOrder;
}

}  // namespace

template residuals::Levels<Number> Conditions::at(const std::vector<Number>&, int) const;

Conditions::Conditions(const Input& input, Kind kind)
    : family_(input.family), kind_(kind), levels_(static_cast<int>(levelsOf(input, kind))) {
  const auto add = [&](const Coefficient& coefficient) {
    const Matrix& X = coefficient.value;
    blocks_[coefficient.name] = {entries_.size(), X.rows(), X.cols()};
    for (Index k = 0; k < X.size(); ++k) entries_.push_back({&coefficient, k / X.cols(), k % X.cols()});
  };
  for (const Coefficient& coefficient : input.coefficients) {
    const bool isSpare = coefficient.name == "H" ? blocks_.contains("G")
                                                 : coefficient.name == "c" && kind == Kind::OrderWithoutNodes;
    if (!coefficient.isWeight() && !isSpare) add(coefficient);
  }
  if (kind == Kind::OrderAndNodes) add(input.statedNodes.value());
}

std::vector<Number> Conditions::values() const {
  std::vector<Number> x;
  x.reserve(entries_.size());
  for (const Entry& entry : entries_) x.push_back(entry.value());
  return x;
}

const Coefficient* Conditions::coefficient(std::string_view name) const {
  const auto found = blocks_.find(name);
  return found == blocks_.end() ? nullptr : entries_[found->second.start].of;
}

int Conditions::orderWith(int levels) const {
  if (family_ != Family::RungeKutta) return levels - 1;
  return kind_ == Kind::OrderAndNodes && levels > 1 ? levels - 1 : levels;
}

bool Conditions::isByRows(int level) const {
  return isNodeLevel(level) || (family_ == Family::Peer && (level != 1 || blocks_.contains("c")));
}

int Conditions::holdExactly(const std::vector<Number>& x, int most) const {
  int held = 0;
  for (const std::vector<Number>& level : at(x, most)) {
    if (!std::all_of(level.begin(), level.end(), [](const Number& r) { return r.isZero(); })) break;
    ++held;
  }
  return held;
}

}  // namespace peerstab
