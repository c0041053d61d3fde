// The top of a function of one variable, between two lower samples.
#pragma once

#include <utility>

namespace peerstab {

template <class Real>
struct Sampled {
  Real at;
  Real value;
};

template <class Real>
struct PeakBracket {
  Sampled<Real> low;
  Sampled<Real> best;
  Sampled<Real> high;

  const Real& lowerEnd() const { return low.value < high.value ? low.value : high.value; }

  /// A step of the golden-section search. `sample(from, to)` takes one at about 38% of the way.
  template <class Sampler>
  void narrow(const Sampler& sample) {
    const bool right = high.at - best.at > best.at - low.at;
    Sampled<Real> next = sample(best.at, (right ? high : low).at);
    if (next.value > best.value) {
      (right ? low : high) = std::exchange(best, std::move(next));
    } else {
      (right ? high : low) = std::move(next);
    }
  }
};

inline double goldenSection(double from, double to) { return from + 0.382 * (to - from); }

}  // namespace peerstab
