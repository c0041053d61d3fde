#include "step_ratios.hpp"

#include "../decide/decide.hpp"
#include "step_model.hpp"

namespace peerstab {
namespace {

constexpr long kThousandths = 1000;
constexpr long kMostRatio = 10 * kThousandths;

/// count + 1 simple fractions from one end to the other, about evenly spaced on a logarithmic scale.
std::vector<Rational> spacedRatios(const Rational& from, const Rational& to, int count) {
  std::vector<Rational> ratios{from};
  for (int k = 1; k < count; ++k) {
    const auto at = [&](double share) {
      return exactValue(toDouble(from) * std::pow(toDouble(to / from), share / count));
    };
    ratios.push_back(std::clamp(simplestBetween(at(k - 0.2), at(k + 0.2)), ratios.back(), to));
  }
  ratios.push_back(to);
  return ratios;
}

std::vector<Rational> breaksBetween(const Rational& from, const Rational& to, int fineness) {
  const int pieces = std::clamp(static_cast<int>(2 * std::log2(toDouble(to / from))), 4, 12);
  return spacedRatios(from, to, fineness * pieces);
}

/// Few pieces make a short proof, but their Bernstein coefficients overshoot B(σ) by some per cent. A method
/// that was optimised for its ratios has no such room.
std::vector<int> finenessesFor(const StepMatrix& B) {
  return B.size() <= 8 ? std::vector{1, 4} : std::vector{1};
}

/// The first exactly unstable sequence of these ratios with so many steps, of which only one rotation is
/// tried.
std::vector<Rational> unstableWord(const StepMatrix& B, const StepModel& model,
                                   const std::vector<Rational>& ratios, size_t steps) {
  std::vector<Eigen::MatrixXd> factors;
  factors.reserve(ratios.size());
  for (const Rational& ratio : ratios) factors.push_back(model.at(toDouble(ratio)));
  // Duval's enumeration of the Lyndon words.
  for (std::vector<size_t> word{0}; !word.empty();) {
    checkpoint();
    if (word.size() == steps) {
      Eigen::MatrixXd product = factors[word[0]];
      for (size_t k = 1; k < steps; ++k) product = factors[word[k]] * product;
      if (seemsToGrow(product)) {
        std::vector<Rational> sequence;
        sequence.reserve(steps);
        for (const size_t letter : word) sequence.push_back(ratios[letter]);
        if (isUnstableSequence(B, sequence)) return sequence;
      }
    }
    for (size_t k = 0; word.size() < steps; ++k) word.push_back(word[k]);
    while (!word.empty() && word.back() + 1 == ratios.size()) word.pop_back();
    if (!word.empty()) ++word.back();
  }
  return {};
}

std::vector<Rational> unstableSequence(const StepMatrix& B, const StepModel& model, const Rational& from,
                                       const Rational& to) {
  // The longer the sequence, the fewer the ratios to choose from.
  size_t steps = 0;
  for (const int gaps : {16, 8, 4, 2, 2, 1, 1, 1}) {
    std::vector<Rational> sequence = unstableWord(B, model, spacedRatios(from, to, gaps), ++steps);
    if (!sequence.empty()) return sequence;
  }
  return {};
}

std::optional<StepNorm> roundedNorm(const StepMatrix& B, const StepModel& model,
                                    const std::vector<Rational>& breaks) {
  for (const int digits : {2, 3, 4, 5, 6, 8, 11, 15}) {
    StepNorm norm{model.roundedNorm(digits), breaks};
    if (provesBounded(norm, B)) return norm;
  }
  return std::nullopt;
}

/// The last r in [holds, fails) that bisection finds to pass the test.
template <class Test>
long lastPassing(long holds, long fails, const Test& test) {
  while (fails - holds > 1) {
    const long middle = (holds + fails) / 2;
    (test(fraction(middle, kThousandths)) ? holds : fails) = middle;
  }
  return holds;
}

}  // namespace

StepRatios boundStepRatios(const StepMatrix& B) {
  StepRatios result;
  if (isUnstableSequence(B, {1})) {
    result.sequence = {1};
    result.refuted = 1;
    return result;
  }
  result.proven = 1;
  StepModel model(B, 1);
  const long unrefuted = lastPassing(kThousandths, kMostRatio + 1, [&](const Rational& r) {
    std::vector<Rational> sequence = unstableSequence(B, model, 1 / r, r);
    if (sequence.empty()) return true;
    result.sequence = std::move(sequence);
    result.refuted = r;
    return false;
  });
  long proven = kThousandths;
  for (const int fineness : finenessesFor(B)) {
    const auto adapts = [&](const Rational& r) { return model.adaptTo(breaksBetween(1 / r, r, fineness)); };
    const bool isSharp = unrefuted > proven && adapts(fraction(unrefuted, kThousandths));
    long best = isSharp ? unrefuted : lastPassing(proven, unrefuted, adapts);
    // The norm holds on shorter intervals too, with more room for its rounding.
    for (long step = 1; best > proven; best -= step, step *= 4) {
      const Rational r = fraction(best, kThousandths);
      std::optional<StepNorm> norm = roundedNorm(B, model, breaksBetween(1 / r, r, fineness));
      if (!norm) continue;
      result.norm = std::move(norm);
      result.proven = r;
      proven = best;
    }
  }
  return result;
}

std::optional<StepNorm> findStepNorm(const StepMatrix& B, const Rational& from, const Rational& to) {
  const double middle = std::sqrt(toDouble(from * to));
  StepModel model(B, middle);
  for (const int fineness : finenessesFor(B)) {
    const std::vector<Rational> breaks = breaksBetween(from, to, fineness);
    if (model.adaptTo(breaks)) return roundedNorm(B, model, breaks);
  }
  return std::nullopt;
}

std::vector<Rational> findUnstableSequence(const StepMatrix& B, const Rational& from, const Rational& to) {
  if (from <= 1 && to >= 1 && isUnstableSequence(B, {1})) return {1};
  return unstableSequence(B, StepModel(B, std::sqrt(toDouble(from * to))), from, to);
}

}  // namespace peerstab
