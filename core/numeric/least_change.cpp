#include "least_change.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../exact/limits.hpp"

namespace peerstab::restoring {

using Eigen::VectorXd;

void normalise(std::vector<Affine>& functions) {
  double scale = 0;
  for (const Affine& f : functions) scale = std::max(scale, f.gradient.norm());
  for (Affine& f : functions) {
    if (scale > 0) {
      f.value /= scale;
      f.gradient /= scale;
    } else if (f.value != 0) {
      f.value = std::numeric_limits<double>::infinity();
    }
  }
}

LeastChange::LeastChange(Eigen::Index unknowns, double dependence)
    : dependence_(dependence), step_(VectorXd::Zero(unknowns)) {}

double LeastChange::size() const { return step_.size() == 0 ? 0 : step_.cwiseAbs().maxCoeff(); }

// Gram-Schmidt keeps its accuracy only when it is run twice.
VectorXd LeastChange::freePart(VectorXd x) const {
  for (int pass = 0; pass < 2; ++pass) {
    for (const VectorXd& q : orthonormal_) x -= q.dot(x) * q;
  }
  return x;
}

bool LeastChange::impose(const std::vector<Affine>& functions, double limit) {
  checkpoint();
  const VectorXd stepBefore = step_;
  const std::size_t rankBefore = orthonormal_.size();
  const bool solved = std::all_of(functions.begin(), functions.end(), [&](const Affine& f) {
    const double value = f.value + f.gradient.dot(step_);
    if (!std::isfinite(value)) return false;
    const VectorXd direction = freePart(f.gradient);
    const double length = direction.norm();
    if (length <= dependence_) return std::abs(value) <= 10 * dependence_ * (1 + size());
    orthonormal_.emplace_back(direction / length);
    step_ -= value / length * orthonormal_.back();
    return true;
  });
  if (solved && step_.allFinite() && size() <= limit) return true;
  step_ = stepBefore;
  orthonormal_.resize(rankBefore);
  return false;
}

// Hildreth's method: coordinate ascent on the multipliers of the least-norm problem.
std::optional<VectorXd> LeastChange::stepInside(const std::vector<Affine>& functions, double margin) const {
  std::vector<Affine> distances;
  for (const Affine& f : functions) {
    const VectorXd direction = freePart(f.gradient);
    const double length = direction.norm();
    if (length > dependence_ * f.gradient.norm()) distances.push_back({f.value / length, direction / length});
  }
  VectorXd step = VectorXd::Zero(step_.size());
  std::vector<double> multipliers(distances.size());
  const auto isInside = [&](const Affine& d) { return d.value + d.gradient.dot(step) >= margin / 2; };
  for (int sweep = 0; sweep < 2000; ++sweep) {
    if (std::all_of(distances.begin(), distances.end(), isInside)) return step;
    for (std::size_t i = 0; i < distances.size(); ++i) {
      const Affine& d = distances[i];
      const double change = std::max(margin - d.value - d.gradient.dot(step), -multipliers[i]);
      multipliers[i] += change;
      step += change * d.gradient;
    }
  }
  return std::nullopt;
}

// Gram-Schmidt with column pivoting. A pivot too many does no harm: the exact solver leaves it at zero.
std::vector<Eigen::Index> choosePivots(const std::vector<Affine>& functions, const VectorXd& preference) {
  Eigen::MatrixXd columns(functions.size(), preference.size());
  for (Eigen::Index i = 0; i < columns.rows(); ++i) columns.row(i) = functions[i].gradient;
  std::vector<Eigen::Index> pivots;
  while (std::ssize(pivots) < columns.rows()) {
    checkpoint();
    Eigen::Index best = 0;
    double bestMerit = 0;
    for (Eigen::Index j = 0; j < columns.cols(); ++j) {
      const double length = columns.col(j).norm();
      // The slight bias settles ties in the same way on every platform.
      if (length > 1e-13 && length * preference(j) > bestMerit * 1.001) {
        best = j;
        bestMerit = length * preference(j);
      }
    }
    if (bestMerit == 0) break;
    pivots.push_back(best);
    const VectorXd q = columns.col(best).normalized();
    for (Eigen::Index j = 0; j < columns.cols(); ++j) columns.col(j) -= q.dot(columns.col(j)) * q;
    columns.col(best).setZero();
  }
  return pivots;
}

}  // namespace peerstab::restoring
