#include "descent.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace peerstab::designer {

Descent::Descent(const Problem& problem, std::function<void()> heartbeat)
    : problem_(problem),
      heartbeat_(std::move(heartbeat)),
      coarseGrid_(angleGrid(28)),
      fineGrid_(angleGrid(400)),
      normCount_(problem.stepRatio ? normFreedom(problem.stages) : 0),
      movingCount_(problem.parameterCount() + normCount_) {}

Trial Descent::start(const Parameters& x, const Goal& goal) {
  ++evaluations_;
  const Candidate candidate = problem_.candidateOf(x, Coordinates::Newton);
  Trial trial{x, Coordinates::Newton, goal, coarseGrid_, assess(candidate, coarseGrid_)};
  if (problem_.stepRatio) {
    const std::vector<double> ratios = ratioGrid(*problem_.stepRatio, 4);
    trial.assessment.contraction = contractionOf(candidate, firstNorm(candidate, ratios), ratios);
  }
  return trial;
}

Residuals Descent::residuals(const Trial& trial) const {
  return residualsOf(problem_, trial.assessment, trial.goal);
}

std::vector<Descent::Direction> Descent::axes(const std::vector<int>& places) const {
  std::vector<Direction> directions(places.size());
  for (std::size_t j = 0; j < places.size(); ++j) {
    directions[j].motion.resize(movingCount_);
    directions[j].motion[places[j]] = 1;
  }
  return directions;
}

std::vector<int> Descent::withNorm(const std::vector<int>& places) const {
  // The norm comes first, so that its directions leave the method alone after orthonormalising, too.
  std::vector<int> all(normCount_);
  std::iota(all.begin(), all.end(), problem_.parameterCount());
  all.insert(all.end(), places.begin(), places.end());
  return all;
}

std::span<const double> Descent::normPart(const std::vector<double>& motion) const {
  return {motion.data() + problem_.parameterCount(), static_cast<std::size_t>(normCount_)};
}

Assessment Descent::nudged(const Trial& trial, const std::vector<double>& motion, double nudge) {
  constexpr double watchedMargin = 0.5;
  const Assessment& base = trial.assessment;
  Parameters x = trial.x;
  addMultiple(x, nudge, motion);
  const bool onlyNorm = problem_.stepRatio && x == trial.x;
  if (!onlyNorm) ++evaluations_;
  Assessment result =
      onlyNorm ? base
               : assessNudged(problem_.candidateOf(x, trial.coordinates), trial.grid, base, watchedMargin);
  if (problem_.stepRatio) {
    const Square T = changedNorm(base.contraction, normPart(motion), nudge);
    result.contraction = contractionNudged(result.candidate, T, base.contraction);
  }
  return result;
}

void Descent::differentiate(const Trial& trial, std::vector<Direction>& directions) {
  constexpr double nudge = 3e-7;
  static const Grid probes = angleGrid(8);
  const Residuals base = residuals(trial);
  for (auto& [motion, derivatives] : directions) {
    const Assessment near = nudged(trial, motion, nudge);
    derivatives = residualsOf(problem_, near, trial.goal).values;
    for (std::size_t i = 0; i < derivatives.size(); ++i) {
      derivatives[i] = (derivatives[i] - base.values[i]) / nudge;
    }
    motion.resize(movingCount_);
    for (const Angle& probe : probes) {
      const Complex ratio =
          near.parasiticPolynomial(probe.mu) / trial.assessment.parasiticPolynomial(probe.mu);
      motion.push_back((ratio.re - 1) / nudge);
      motion.push_back(ratio.im / nudge);
    }
    if (!problem_.stepRatio) continue;
    const Contraction& from = trial.assessment.contraction;
    const std::size_t worst = from.worstRatio();
    const double scale = 1 / (nudge * std::max(from.factor(), 1.0));
    const Square& before = from.stretches[worst].map;
    const Square& after = near.contraction.stretches[worst].map;
    for (int i = 0; i < from.size; ++i) {
      for (int j = 0; j < from.size; ++j) motion.push_back(scale * (after[i][j] - before[i][j]));
    }
  }
}

void Descent::orthonormalise(std::vector<Direction>& directions) {
  for (std::size_t j = 0; j < directions.size(); ++j) {
    auto& [motion, derivatives] = directions[j];
    for (std::size_t k = 0; k < j; ++k) {
      const double overlap = dot(motion, directions[k].motion, motion.size());
      addMultiple(motion, -overlap, directions[k].motion);
      addMultiple(derivatives, -overlap, directions[k].residuals);
    }
    const double scale = 1 / std::sqrt(dot(motion, motion, motion.size()));
    for (double& entry : motion) entry *= scale;
    for (double& entry : derivatives) entry *= scale;
  }
}

Trial Descent::moved(const Trial& trial, const std::vector<Direction>& directions,
                     const std::vector<double>& step) {
  ++evaluations_;
  Parameters x = trial.x;
  for (std::size_t j = 0; j < step.size(); ++j) addMultiple(x, step[j], directions[j].motion);
  const Candidate candidate = problem_.candidateOf(x, trial.coordinates);
  Trial next{x, trial.coordinates, trial.goal, trial.grid, assess(candidate, trial.grid, &trial.assessment)};
  if (problem_.stepRatio) {
    std::vector<double> motion(movingCount_);
    for (std::size_t j = 0; j < step.size(); ++j) addMultiple(motion, step[j], directions[j].motion);
    const Contraction& from = trial.assessment.contraction;
    next.assessment.contraction =
        contractionOf(candidate, changedNorm(from, normPart(motion)), from.ratios(), &from);
  }
  return next;
}

bool Descent::improve(Trial& trial, const std::vector<int>& places, int steps) {
  constexpr int maxRetreats = 12;
  constexpr int patience = 4;
  constexpr double slowGain = 1e-3;
  std::vector<Direction> directions = axes(withNorm(places));
  if (directions.empty()) return true;
  // Difference quotients along the axes are too coarse for a step, but they yield better directions.
  differentiate(trial, directions);
  orthonormalise(directions);
  double damping = 10 * residuals(trial).cost();
  for (int count = 0, slow = 0; count < steps; ++count) {
    heartbeat_();
    const Residuals r = residuals(trial);
    const double cost = r.cost();
    differentiate(trial, directions);
    orthonormalise(directions);
    std::vector<std::vector<double>> columns;
    columns.reserve(directions.size());
    for (Direction& direction : directions) columns.push_back(std::move(direction.residuals));
    const LinearModel model(columns);
    double gain = 0;
    for (int retreat = 0; !(gain > 0); ++retreat) {
      if (retreat == maxRetreats) return true;
      const std::vector<double> step = model.bestStep(r, damping);
      const double promised = cost - model.after(r, step).cost();
      if (!(promised > 0)) return true;
      Trial next = moved(trial, directions, step);
      Residuals reached = residuals(next);
      gain = cost - reached.cost();
      if (gain < promised / 2) {
        // The valleys are narrow and curved. Solving again with the curvature just seen bends the step.
        Trial bent =
            moved(trial, directions, model.bestStep(model.after(std::move(reached), step, -1), damping));
        const double bentGain = cost - residuals(bent).cost();
        if (bentGain > gain) {
          gain = bentGain;
          next = std::move(bent);
        }
      }
      if (gain > 0) trial = std::move(next);
      damping *= gain > promised / 2 ? 0.3 : gain > promised / 5 ? 1 : 4;
    }
    slow = gain < slowGain * cost ? slow + 1 : 0;
    if (slow == patience) return true;
  }
  return false;
}

void Descent::pin(Trial& trial, int place, double value, const std::vector<int>& others) {
  heartbeat_();
  std::vector<int> places = withNorm(others);
  places.push_back(place);
  std::vector<Direction> directions = axes(places);
  differentiate(trial, directions);
  // The last direction becomes the shortest of all that change the parameter at `place`.
  orthonormalise(directions);
  const std::vector<double>& motion = directions.back().motion;
  const double length = (value - trial.x[place]) / motion[place];
  addMultiple(trial.x, length, motion);
  trial.x[place] = value;
  ++evaluations_;
  const Contraction from = std::move(trial.assessment.contraction);
  trial.assessment = assess(problem_.candidateOf(trial.x, trial.coordinates), trial.grid);
  if (!problem_.stepRatio) return;
  trial.assessment.contraction =
      contractionOf(trial.assessment.candidate, changedNorm(from, normPart(motion), length), from.ratios());
}

Assessment Descent::inspect(Trial& trial) {
  evaluations_ += static_cast<long long>(fineGrid_.size() / coarseGrid_.size());
  Assessment fine = assess(trial.assessment.candidate, fineGrid_);
  Contraction coarse = std::move(trial.assessment.contraction);
  if (fine.margin() < trial.assessment.margin() - trial.goal.margin / 10) {
    trial.grid.push_back(fineGrid_[fine.worstAngle()]);
    trial.assessment = assess(trial.assessment.candidate, trial.grid);
  }
  if (problem_.stepRatio) {
    fine.contraction = contractionOf(fine.candidate, coarse.T, ratioGrid(*problem_.stepRatio, 40));
    constexpr double tolerated = (acceptedContraction - aimedContraction) / 4;
    if (fine.contraction.factor() > std::max(coarse.factor(), aimedContraction) + tolerated) {
      coarse.stretches.push_back(fine.contraction.stretches[fine.contraction.worstRatio()]);
    }
  }
  trial.assessment.contraction = std::move(coarse);
  return fine;
}

std::vector<double> Descent::sensitivities(const Trial& trial, const std::vector<int>& places) {
  std::vector<Direction> directions = axes(places);
  differentiate(trial, directions);
  std::vector<double> sums;
  for (const Direction& direction : directions) {
    const double sum = dot(direction.motion, direction.motion, direction.motion.size());
    sums.push_back(std::isfinite(sum) ? sum : 0);
  }
  return sums;
}

}  // namespace peerstab::designer
