#pragma once

#include "../exact/blocks.hpp"
#include "../method/method.hpp"
#include "../method/weights.hpp"

namespace peerstab {

/// N steps taken together, on Y = (Y_m, .., Y_{m-N}). A step of the test equation has V Y = z U Y.
struct Steps {
  /// (I_N ⊗ G) new + (I_N ⊗ A) old.
  Matrix U;
  /// new - (I_N ⊗ B) old.
  Matrix V;
};
Steps stackedSteps(const Method& method, int depth);

/// Where the test matrix must be semidefinite.
enum class Domain {
  /// Everywhere, as in the paper.
  Whole,
  /// Only where steps can lie. For a regular G that is everywhere too.
  Steps
};

/// The subspace {Y : VY is in the range of U}, which holds the steps for every z.
struct StepSpace {
  /// Independent rows, whose null space it is.
  Matrix constraints;
  /// Its columns are a basis, and its rows of the components `free` form the identity.
  Matrix basis;
  std::vector<Index> free;

  bool isProper() const { return constraints.rows() > 0; }
};
StepSpace stepSpace(const Method& method, int depth, Domain domain = Domain::Steps);

/// The size of the weights over the number of stages; 0 if the sizes do not fit together.
int depthOf(const Method& method, const Weights& weights);

/// 𝕄_N = UᵀZV + VᵀZU + oldᵀ W old - newᵀ W new, for symmetric weights of any depth N.
/// Throws std::invalid_argument if the sizes do not fit together.
Matrix testMatrix(const Method& method, const Weights& weights);

}  // namespace peerstab
