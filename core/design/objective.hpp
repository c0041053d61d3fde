// What the designer minimises: the amounts by which a candidate misses its bounds, and its figures.
#pragma once

#include "linear_model.hpp"
#include "locus.hpp"

namespace peerstab::designer {

inline constexpr double nodeLimit = 2;
inline constexpr double smallestGap = 0.1;
inline constexpr double usefulDamping = 0.9;

struct Goal {
  /// The stability margin to aim for. The bounds are soft, so a result has somewhat less.
  double margin = 0;
  /// The damping to stay below.
  double damping = usefulDamping;
  /// The error and the size of the coefficients count relative to these, so that a gain of one per cent
  /// is worth the same in each.
  double errorUnit = 1;
  double sizeUnit = 1;

  /// Takes the units from this candidate.
  void measureAgainst(const Assessment& assessment);
};

Residuals residualsOf(const Problem& problem, const Assessment& assessment, const Goal& goal);

/// Whether half the margin is reached, and damping, contraction, free nodes and the diagonal of G are within
/// bounds.
bool meetsGoal(const Problem& problem, const Assessment& assessment, const Goal& goal);

/// The figures in one positive number; lower is better.
double blemishOf(const Assessment& assessment);

}  // namespace peerstab::designer
