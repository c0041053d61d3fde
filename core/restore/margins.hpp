// Eigenvalues of M(iy) that lie on the unit circle within the tolerance, and moving them inside.
#pragma once

#include "project.hpp"

namespace peerstab::restoring {

/// The quantities of one method that A-stability needs to be at least zero, and that are zero within the
/// tolerance: the first coefficient of 1 - |λ(iy)|² that the aims leave open, and 1 - |λ|² at z = 0 and z =
/// ∞.
class Margins {
 public:
  Margins(const Problem& problem, const Method& method);

  bool areClear() const { return margins_.empty(); }

  /// Some margin is not exactly zero, so its sign is an accident of rounding.
  bool areAccidental() const;

  /// A method that meets the aims, with these margins as wide as the precision allows.
  std::optional<Method> widened();

 private:
  void addContact();
  /// At z = iy, or at infinity without y.
  void addEigenvalues(const std::optional<Rational>& y);
  /// Whether a margin that floating point puts at `estimate` may be zero within the tolerance.
  bool isDoubtful(double estimate, const Eigen::VectorXd& gradient) const;
  void addIfThin(const Number& value, const Eigen::VectorXd& gradient);

  const Problem& problem_;
  const Method& method_;
  Linearisation at_;
  Eigen::MatrixXd table_;
  /// For steps in multiples of the tolerance.
  std::vector<Affine> margins_;
};

}  // namespace peerstab::restoring
