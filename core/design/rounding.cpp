#include "rounding.hpp"

#include <algorithm>

namespace peerstab::designer {
namespace {

constexpr std::array<double, 20> denominators{1,   2,   4,   5,   10,  20,  50,  100, 200, 500,
                                              1e3, 2e3, 5e3, 1e4, 2e4, 1e5, 1e6, 1e7, 1e9, 1e12};

/// Rounds the parameters at `pending` one by one, the most sensitive first. After each, the others and
/// those at `helpers` make up for the change.
std::optional<Trial> roundInTurn(Descent& descent, Trial trial, std::vector<int> pending,
                                 const std::vector<int>& helpers, double denominator, double worstBlemish) {
  const auto isGood = [&](const Assessment& assessment) {
    return meetsGoal(descent.problem(), assessment, trial.goal) && blemishOf(assessment) <= worstBlemish;
  };
  while (!pending.empty()) {
    const std::vector<double> sensitivities = descent.sensitivities(trial, pending);
    const auto next = pending.begin() +
                      (std::max_element(sensitivities.begin(), sensitivities.end()) - sensitivities.begin());
    const int place = *next;
    pending.erase(next);
    std::vector<int> others = pending;
    others.insert(others.end(), helpers.begin(), helpers.end());

    descent.pin(trial, place, std::floor(trial.x[place] * denominator + 0.5) / denominator, others);
    for (int round = 0; round < 2 && !isGood(trial.assessment); ++round) descent.improve(trial, others, 8);
    if (!isGood(trial.assessment)) return std::nullopt;
  }
  if (!isGood(descent.inspect(trial))) return std::nullopt;
  return trial;
}

/// Rounds the parameters at `places` with the smallest denominator that works, and returns it.
std::optional<long long> roundAll(Descent& descent, Trial& trial, const std::vector<int>& places,
                                  const std::vector<int>& helpers) {
  constexpr double allowedLoss = 1.2;
  const double worstBlemish = allowedLoss * blemishOf(trial.assessment);
  trial.goal.measureAgainst(trial.assessment);
  for (const double denominator : denominators) {
    auto rounded = roundInTurn(descent, trial, places, helpers, denominator, worstBlemish);
    if (!rounded) continue;
    trial = std::move(*rounded);
    return static_cast<long long>(denominator);
  }
  return std::nullopt;
}

}  // namespace

std::optional<Rounded> roundToFractions(Descent& descent, const Trial& trial) {
  const Problem& problem = descent.problem();
  std::vector<int> nodes;
  std::vector<int> entries;
  for (const int place : problem.freePlaces()) (place < problem.stages ? nodes : entries).push_back(place);

  Trial current = trial;
  const auto nodeDenominator = roundAll(descent, current, nodes, entries);
  if (!nodeDenominator) return std::nullopt;
  // Settling again wins back the slack that the entries of G will need.
  Trial settled = current;
  descent.improve(settled, entries, 30);
  if (meetsGoal(problem, descent.inspect(settled), settled.goal)) current = std::move(settled);

  current.x = problem.entriesOf(current.assessment.candidate);
  current.coordinates = Coordinates::Entries;
  const auto entryDenominator = roundAll(descent, current, entries, {});
  if (!entryDenominator) return std::nullopt;
  return Rounded{descent.inspect(current), *nodeDenominator, *entryDenominator};
}

}  // namespace peerstab::designer
