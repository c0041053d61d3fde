#include "objective.hpp"

#include <algorithm>

namespace peerstab::designer {
namespace {

constexpr double smallestDiagonal = 0.05;
/// Eigenvalues of B below this are not worth any other loss.
constexpr double ampleDamping = 0.5;
/// Without this floor the search would give up everything else to make an error vanish.
constexpr double negligibleError = 0.005;

/// Like x near 0 and like √x far out, so that one wild root does not drown all other residuals.
double tamed(double x) { return x / std::sqrt(std::sqrt(1 + x * x)); }

double errorOf(const Assessment& assessment) {
  double sum = assessment.errorConstant * assessment.errorConstant;
  for (const double error : assessment.stageErrors) sum += error * error / assessment.candidate.stages;
  return std::sqrt(sum + negligibleError * negligibleError);
}

double sizeOf(const Assessment& assessment) {
  double sum = 0;
  for (int i = 0; i < assessment.candidate.stages; ++i) {
    for (const double entry : assessment.B[i]) sum += entry * entry;
    for (const double entry : assessment.candidate.G[i]) sum += entry * entry;
  }
  return std::sqrt(sum);
}

double contractionWeight(const Goal& goal) { return 2 / std::sqrt(goal.margin); }

void addBounds(const Problem& problem, const Assessment& assessment, const Goal& goal,
               std::vector<double>& values) {
  const auto& [s, c, G] = assessment.candidate;
  for (const Row& margins : assessment.margins) {
    for (int i = 0; i < s; ++i) values.push_back(1 - tamed(margins[i]) / goal.margin);
  }
  // The other bounds stiffen as the margin shrinks, or they would be traded for it.
  const double stiffness = 5 / std::sqrt(goal.margin);
  for (int i = 0; i + 1 < s; ++i) {
    const double size = modulus(assessment.parasitic[i]);
    values.push_back(stiffness * (size - goal.damping + (1 - goal.damping) / 10));
    values.push_back(0.4 * (size - ampleDamping));
  }
  for (int i = 0; i < s; ++i) values.push_back(stiffness * (3 * smallestDiagonal - G[i][i]));
  for (const Stretch& stretch : assessment.contraction.stretches) {
    for (int i = 0; i + 1 < s; ++i) {
      values.push_back(contractionWeight(goal) * (stretch.factors[i] - aimedContraction));
    }
  }
  if (problem.nodes) return;
  for (int i = 0; i < s; ++i) {
    values.push_back(stiffness * (std::abs(c[i]) - 0.99 * nodeLimit));
    for (int j = 0; j < i; ++j) values.push_back(stiffness * (1.5 * smallestGap - std::abs(c[i] - c[j])));
  }
}

}  // namespace

void Goal::measureAgainst(const Assessment& assessment) {
  errorUnit = errorOf(assessment);
  sizeUnit = sizeOf(assessment);
}

Residuals residualsOf(const Problem& problem, const Assessment& assessment, const Goal& goal) {
  const int s = problem.stages;
  Residuals r;
  r.values.reserve((assessment.margins.size() + 2 * std::size_t{maxStages} + 4) * s);
  addBounds(problem, assessment, goal, r.values);
  r.bounds = r.values.size();

  const double errorWeight = 0.5 / goal.errorUnit;
  const double sizeWeight = 0.5 / goal.sizeUnit;
  r.values.push_back(errorWeight * assessment.errorConstant);
  for (int i = 0; i < s; ++i) {
    r.values.push_back(errorWeight * assessment.stageErrors[i] / std::sqrt(s));
    for (int j = 0; j < s; ++j) r.values.push_back(sizeWeight * assessment.B[i][j]);
    for (int j = 0; j <= i; ++j) r.values.push_back(sizeWeight * assessment.candidate.G[i][j]);
  }
  for (const Stretch& stretch : assessment.contraction.stretches) {
    for (int i = 0; i + 1 < s; ++i) {
      for (int j = 0; j < i; ++j) r.values.push_back(contractionWeight(goal) * stretch.shear[i][j]);
    }
  }
  return r;
}

bool meetsGoal(const Problem& problem, const Assessment& assessment, const Goal& goal) {
  const auto& [s, c, G] = assessment.candidate;
  for (int i = 0; i < s; ++i) {
    if (!(G[i][i] >= smallestDiagonal)) return false;
    if (!problem.nodes && std::abs(c[i]) > nodeLimit) return false;
  }
  if (!problem.nodes && assessment.nodeGap() < smallestGap) return false;
  if (assessment.contraction.factor() > acceptedContraction) return false;
  return std::isfinite(assessment.errorConstant) && assessment.damping() < goal.damping &&
         assessment.margin() >= goal.margin / 2;
}

double blemishOf(const Assessment& assessment) {
  return errorOf(assessment) * sizeOf(assessment) /
         std::sqrt(1 - std::max(assessment.damping(), ampleDamping));
}

}  // namespace peerstab::designer
