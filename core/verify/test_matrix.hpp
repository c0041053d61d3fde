#pragma once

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

/// The size of the weights over the number of stages; 0 if the sizes do not fit together.
int depthOf(const Method& method, const Weights& weights);

/// 𝕄_N = UᵀZV + VᵀZU + oldᵀ W old - newᵀ W new, for symmetric weights of any depth N.
/// Throws std::invalid_argument if the sizes do not fit together.
Matrix testMatrix(const Method& method, const Weights& weights);

}  // namespace peerstab
