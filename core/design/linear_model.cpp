#include "linear_model.hpp"

#include <algorithm>

#include "arithmetic.hpp"

namespace peerstab::designer {
namespace {

/// Solves (S + shift·I) x = b by Cholesky's method, from the lower triangle of a semidefinite S.
std::vector<double> solveShifted(std::vector<std::vector<double>> S, double shift, std::vector<double> b) {
  const std::size_t n = b.size();
  for (std::size_t i = 0; i < n; ++i) {
    for (std::size_t j = 0; j < i; ++j) S[i][j] = (S[i][j] - dot(S[i], S[j], j)) / S[j][j];
    const double lostInRounding = 1e-15 * S[i][i];
    S[i][i] = std::sqrt(shift + std::max(S[i][i] - dot(S[i], S[i], i), lostInRounding));
    b[i] = (b[i] - dot(S[i], b, i)) / S[i][i];
  }
  for (std::size_t i = n; i-- > 0;) {
    b[i] /= S[i][i];
    for (std::size_t j = 0; j < i; ++j) b[j] -= S[i][j] * b[i];
  }
  return b;
}

}  // namespace

double Residuals::cost() const {
  double sum = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    if (counts(i)) sum += values[i] * values[i];
  }
  return sum;
}

LinearModel::LinearModel(const std::vector<std::vector<double>>& columns) : unknowns_(columns.size()) {
  for (std::size_t i = 0; i < columns.front().size(); ++i) {
    if (std::all_of(columns.begin(), columns.end(), [i](const auto& column) { return column[i] == 0; })) {
      continue;
    }
    rows_.push_back({i, std::vector<double>(unknowns_)});
    for (std::size_t j = 0; j < unknowns_; ++j) rows_.back().entries[j] = columns[j][i];
  }
}

Residuals LinearModel::after(Residuals r, const std::vector<double>& step, double factor) const {
  for (const Gradient& row : rows_) r.values[row.residual] += factor * dot(row.entries, step, unknowns_);
  return r;
}

std::vector<double> LinearModel::bestStep(const Residuals& r, double damping) const {
  // The cost is convex and piecewise quadratic: Newton's method with a line search finds the right piece.
  constexpr int maxPieces = 12;
  const std::size_t n = unknowns_;
  std::vector<double> step(n);
  Residuals current = r;
  double cost = r.cost();
  std::vector<std::vector<double>> normal(n, std::vector<double>(n));
  std::vector<bool> included(r.values.size());

  for (int piece = 0; piece < maxPieces; ++piece) {
    std::vector<double> descent(n);
    for (std::size_t j = 0; j < n; ++j) descent[j] = -damping * step[j];
    for (const auto& [i, gradient] : rows_) {
      const bool counts = current.counts(i);
      if (counts) addMultiple(descent, -current.values[i], gradient);
      if (counts == included[i]) continue;
      included[i] = counts;
      for (std::size_t j = 0; j < n; ++j) {
        const double factor = counts ? gradient[j] : -gradient[j];
        for (std::size_t k = 0; k <= j; ++k) normal[j][k] += factor * gradient[k];
      }
    }
    const std::vector<double> direction = solveShifted(normal, damping, descent);
    const double promised = dot(direction, descent, n);
    if (!(promised > 1e-3 * (r.cost() - cost))) break;

    const Residuals full = after(current, direction);
    bool improved = false;
    double length = 1;
    for (int halving = 0; halving < 20 && !improved; ++halving, length /= 2) {
      Residuals trial = current;
      for (const Gradient& row : rows_) {
        trial.values[row.residual] += length * (full.values[row.residual] - current.values[row.residual]);
      }
      std::vector<double> moved = step;
      addMultiple(moved, length, direction);
      const double trialCost = trial.cost() + damping * dot(moved, moved, n);
      improved = trialCost < cost;
      if (!improved) continue;
      cost = trialCost;
      step = std::move(moved);
      current = std::move(trial);
    }
    if (!improved) break;
  }
  return step;
}

}  // namespace peerstab::designer
