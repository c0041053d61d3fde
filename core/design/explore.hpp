// The global search: many local searches, from fresh starts and from the best result so far.
#pragma once

#include "descent.hpp"

namespace peerstab::designer {

/// The figures of a candidate that is not A-stable or not admissible.
struct NearMiss {
  double intrusion = 0;
  double damping = 0;
  /// The factor by which a step with the worst ratio stretches its norm.
  double growth = 0;
};

class Exploration {
 public:
  Exploration(Descent& descent, std::uint32_t seed) : descent_(descent), dice_(seed) {}

  /// Runs local searches until the descent has made this many evaluations.
  void run(long long evaluations, const Goal& goal);

  /// A few distinct candidates that are stable and admissible in floating point, the best first.
  const std::vector<Trial>& finds() const { return finds_; }
  const std::optional<NearMiss>& nearestMiss() const { return nearestMiss_; }

 private:
  void pursue(Trial trial);
  void keep(Trial trial);
  void noteMiss(const Assessment& assessment);

  Descent& descent_;
  Dice dice_;
  std::vector<Trial> finds_;
  std::optional<NearMiss> nearestMiss_;
};

/// The largest ratio below the problem's, in hundredths, for which one of a few short searches finds a
/// candidate. They share the evaluations.
std::optional<double> reachableStepRatio(Problem problem, std::uint32_t seed, long long evaluations,
                                         const Goal& goal, const std::function<void()>& heartbeat);

}  // namespace peerstab::designer
