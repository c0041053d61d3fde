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

/// 𝕄_N = UᵀZV + VᵀZU + oldᵀ W old - newᵀ W new. The depth N is the size of the weights over the stages.
Matrix testMatrix(const Method& method, const Weights& weights);

}  // namespace peerstab
