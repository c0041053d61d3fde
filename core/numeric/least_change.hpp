// The least change of the unknowns that meets linearised conditions, in floating point.
#pragma once

#include <Eigen/Core>
#include <optional>
#include <vector>

namespace peerstab::restoring {

/// The function value + gradient · step.
struct Affine {
  double value = 0;
  Eigen::VectorXd gradient;
};

/// Scales the functions alike, so that the longest gradient has length 1. If all gradients vanish, a value
/// other than zero becomes infinite.
void normalise(std::vector<Affine>& functions);

/// The shortest step at which the functions imposed so far vanish.
class LeastChange {
 public:
  /// A gradient that is within `dependence` of the span of the earlier ones counts as lying in it.
  LeastChange(Eigen::Index unknowns, double dependence);

  /// Imposes all of the normalised functions, or none if they conflict with the earlier ones or some
  /// component of the step would exceed `limit`.
  bool impose(const std::vector<Affine>& functions, double limit);

  const Eigen::VectorXd& step() const { return step_; }
  double size() const;

  /// A short step that leaves the imposed functions unchanged and keeps at least margin/2 from where any of
  /// these others turns negative. Those that no such step can change are ignored.
  std::optional<Eigen::VectorXd> stepInside(const std::vector<Affine>& functions, double margin) const;

 private:
  Eigen::VectorXd freePart(Eigen::VectorXd x) const;

  double dependence_;
  std::vector<Eigen::VectorXd> orthonormal_;
  Eigen::VectorXd step_;
};

/// Unknowns for which the functions can be solved stably, the best first. A larger preference makes an
/// unknown likelier to be taken; zero rules it out.
std::vector<Eigen::Index> choosePivots(const std::vector<Affine>& functions,
                                       const Eigen::VectorXd& preference);

}  // namespace peerstab::restoring
