#include "explore.hpp"

#include <algorithm>

#include "starts.hpp"

namespace peerstab::designer {
namespace {

/// A smaller margin makes rounding and the certificate harder, so it has to pay with better figures.
double scoreOf(const Trial& trial) {
  return blemishOf(trial.assessment) / (trial.goal.margin * std::sqrt(trial.goal.margin));
}

}  // namespace

void Exploration::run(long long evaluations, const Goal& goal) {
  while (descent_.evaluations() < evaluations) {
    const bool fresh = finds_.empty() || 3 * descent_.evaluations() < evaluations || dice_.chance(0.3);
    const Problem& problem = descent_.problem();
    pursue(descent_.start(fresh ? freshStart(problem, dice_) : shaken(problem, finds_[0].x, dice_), goal));
  }
}

void Exploration::pursue(Trial trial) {
  constexpr int maxRounds = 12;
  constexpr int stepsInRound = 30;
  constexpr double smallestMargin = 1e-5;
  const std::vector<int> places = descent_.problem().freePlaces();
  std::optional<Trial> best;
  for (int round = 0; round < maxRounds; ++round) {
    trial.goal.measureAgainst(trial.assessment);
    const bool converged = descent_.improve(trial, places, stepsInRound);
    const std::size_t watched = trial.watched();
    const Assessment fine = descent_.inspect(trial);
    if (meetsGoal(descent_.problem(), fine, trial.goal)) {
      const double score = scoreOf(trial);
      const double progress = best ? scoreOf(*best) / score : 3;
      if (progress > 1) best = trial;
      const bool canWin = finds_.empty() || score < scoreOf(finds_[0]) * progress * progress * progress;
      if (progress < 1.02 || !canWin) break;
      continue;
    }
    noteMiss(fine);
    if (trial.watched() > watched || (!converged && round < 2)) continue;
    const bool hopeless = fine.damping() > 1 || fine.margin() < -0.3 || fine.contraction.factor() > 1.2;
    if (best || hopeless || trial.goal.margin < smallestMargin) break;
    if (!finds_.empty() && finds_[0].goal.margin >= trial.goal.margin) break;
    trial.goal.margin /= 4;
  }
  if (best) keep(std::move(*best));
}

void Exploration::keep(Trial trial) {
  constexpr std::size_t maxFinds = 4;
  const double score = scoreOf(trial);
  const auto worse = std::find_if(finds_.begin(), finds_.end(),
                                  [score](const Trial& find) { return scoreOf(find) > score; });
  finds_.insert(worse, std::move(trial));
  // Scores within a few per cent mostly belong to one local minimum.
  const auto same = [](const Trial& better, const Trial& next) {
    return scoreOf(next) < 1.05 * scoreOf(better);
  };
  finds_.erase(std::unique(finds_.begin(), finds_.end(), same), finds_.end());
  if (finds_.size() > maxFinds) finds_.pop_back();
}

void Exploration::noteMiss(const Assessment& assessment) {
  const NearMiss miss{assessment.intrusion(), assessment.damping(), assessment.contraction.factor()};
  const auto distance = [](const NearMiss& m) {
    return m.intrusion + std::max({m.damping - 1, m.growth - 1, 0.0});
  };
  if (!std::isfinite(distance(miss))) return;
  if (!nearestMiss_ || distance(miss) < distance(*nearestMiss_)) nearestMiss_ = miss;
}

std::optional<double> reachableStepRatio(Problem problem, std::uint32_t seed, long long evaluations,
                                         const Goal& goal, const std::function<void()>& heartbeat) {
  constexpr int halvings = 5;
  std::optional<double> reached;
  double missed = problem.stepRatio.value_or(1);
  for (int count = 0; count < halvings; ++count) {
    const double low = reached.value_or(1);
    const double ratio = std::floor(100 * std::sqrt(low * missed)) / 100;
    if (ratio <= low) break;
    problem.stepRatio = ratio;
    Descent descent(problem, heartbeat);
    Exploration exploration(descent, seed);
    exploration.run(evaluations / halvings, goal);
    if (exploration.finds().empty()) {
      missed = ratio;
    } else {
      reached = ratio;
    }
  }
  return reached;
}

}  // namespace peerstab::designer
