// The test matrix of given weights in each of its forms, for display.
#pragma once

#include "../method/weights.hpp"
#include "kernel.hpp"

namespace peerstab {

struct FormView {
  Form form = Form::Original;
  Matrix matrix;
  /// Above depth 1, only the original form has weights.
  std::optional<Weights> weights;
  /// The number k of leading rows and columns that vanish: the matrix is 0_k ⊕ M_D.
  Index zeroBlock = 0;
  /// Empty if the matrix is indefinite, or if they would have thousands of digits.
  Vector pivots;
  /// The explained basis of the kernel, as columns in the coordinates of this form.
  Matrix kernel;
};

struct Structure {
  int depth = 0;
  /// Nothing if the test matrix is indefinite.
  std::optional<Index> rank;
  /// Set if the test matrix is restricted to it. There is then one form, in the coordinates of its basis.
  std::optional<StepSpace> subspace;
  KernelStructure kernel;
  /// The original form, then the other two if the nodes are distinct.
  std::vector<FormView> forms;
};

/// The weights may fail the criterion. Throws std::invalid_argument unless they are symmetric and fit in
/// size.
Structure structureOf(const Method& method, const Weights& weights, Domain domain = Domain::Whole);

}  // namespace peerstab
