// Local improvement of a candidate by the Levenberg-Marquardt method.
#pragma once

#include <functional>

#include "objective.hpp"

namespace peerstab::designer {

/// A candidate on its way, with what it aims for and the angles at which its locus is watched.
struct Trial {
  Parameters x;
  Coordinates coordinates = Coordinates::Newton;
  Goal goal;
  Grid grid;
  Assessment assessment;

  /// The number of angles and step ratios that are watched.
  std::size_t watched() const { return grid.size() + assessment.contraction.stretches.size(); }
};

class Descent {
 public:
  /// `heartbeat` is called once a step, and may throw to end the search.
  Descent(const Problem& problem, std::function<void()> heartbeat);

  const Problem& problem() const { return problem_; }
  /// The number of candidates assessed so far, those for difference quotients included.
  long long evaluations() const { return evaluations_; }

  Trial start(const Parameters& x, const Goal& goal);

  /// Lowers the cost by moving the parameters at `places` and the norm, for at most `steps` steps. False if
  /// it was still falling then.
  bool improve(Trial& trial, const std::vector<int>& places, int steps);

  /// Sets one parameter, and moves those at `others` so that the eigenvalues of B are upset the least.
  void pin(Trial& trial, int place, double value, const std::vector<int>& others);

  /// The assessment on fine grids. If that finds a dip between the trial's angles, its angle joins them, and
  /// likewise for the step ratios.
  Assessment inspect(Trial& trial);

  /// How far the eigenvalues of B are upset by a change of the parameter at each of `places`.
  std::vector<double> sensitivities(const Trial& trial, const std::vector<int>& places);

 private:
  /// A direction in the space of parameters, with derivatives along it.
  struct Direction {
    /// The change of the parameters and of the norm, followed by the relative changes of B's characteristic
    /// polynomial at some points of the unit circle and those of B̂ in the norm. Its length says how far a
    /// linear model can be trusted.
    std::vector<double> motion;
    std::vector<double> residuals;
  };

  std::vector<Direction> axes(const std::vector<int>& places) const;
  /// The places of the norm in a motion, followed by `places`.
  std::vector<int> withNorm(const std::vector<int>& places) const;
  std::span<const double> normPart(const std::vector<double>& motion) const;
  Assessment nudged(const Trial& trial, const std::vector<double>& motion, double nudge);
  void differentiate(const Trial& trial, std::vector<Direction>& directions);
  static void orthonormalise(std::vector<Direction>& directions);
  Trial moved(const Trial& trial, const std::vector<Direction>& directions, const std::vector<double>& step);
  Residuals residuals(const Trial& trial) const;

  Problem problem_;
  std::function<void()> heartbeat_;
  Grid coarseGrid_;
  Grid fineGrid_;
  /// The number of entries of a motion that change the norm, and of those that change anything.
  int normCount_;
  int movingCount_;
  long long evaluations_ = 0;
};

}  // namespace peerstab::designer
