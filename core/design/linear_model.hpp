// The subproblem of a Levenberg-Marquardt step when some residuals count only while they are positive.
#pragma once

#include <vector>

namespace peerstab::designer {

struct Residuals {
  /// The first `bounds` values stand for inequalities: they cost nothing while they are negative.
  std::vector<double> values;
  std::size_t bounds = 0;

  bool counts(std::size_t i) const { return i >= bounds || !(values[i] <= 0); }
  /// The sum of the squares that count.
  double cost() const;
};

/// Residuals as linear functions of a step.
class LinearModel {
 public:
  /// One column of the Jacobian for each unknown.
  explicit LinearModel(const std::vector<std::vector<double>>& columns);

  /// r + factor · J · step.
  Residuals after(Residuals r, const std::vector<double>& step, double factor = 1) const;

  /// The step that minimises the cost after it plus damping · |step|².
  std::vector<double> bestStep(const Residuals& r, double damping) const;

 private:
  struct Gradient {
    std::size_t residual;
    std::vector<double> entries;
  };

  std::size_t unknowns_;
  /// The rows of the Jacobian that are not zero.
  std::vector<Gradient> rows_;
};

}  // namespace peerstab::designer
