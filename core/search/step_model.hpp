// B(σ) in floating point, on the quotient by the vectors that it fixes for all σ. Its coordinates follow the
// best norm found so far, which keeps the next problem well conditioned.
#pragma once

#include "../method/step_matrix.hpp"

namespace peerstab {

class StepModel {
 public:
  /// The first coordinates suit the given ratio.
  StepModel(const StepMatrix& B, double ratio);

  Eigen::MatrixXd at(double ratio) const;

  /// Looks for coordinates in which B(σ) seems to contract on all pieces, and changes to them if there are.
  bool adaptTo(const std::vector<Rational>& breaks);

  /// The Euclidean norm of the coordinates, as a form P on the whole space, from a factor with so many
  /// digits.
  Matrix roundedNorm(int digits) const;

 private:
  /// Of Σ weights_k · coefficient k, for the numerator over the same for the denominator.
  Eigen::MatrixXd combination(const Eigen::VectorXd& weights) const;
  bool changeToNorm(const Eigen::MatrixXd& P);

  /// Its rows vanish on just the fixed vectors.
  Matrix projection_;
  /// From the image of the projection to the present coordinates.
  Eigen::MatrixXd change_;
  std::vector<Eigen::MatrixXd> numerator_;
  Eigen::VectorXd denominator_;
};

/// Whether the spectral radius seems to exceed 1.
bool seemsToGrow(Eigen::MatrixXd X);

}  // namespace peerstab
