#pragma once

#include "../exact/matrix.hpp"

namespace peerstab {

/// The two weight matrices of the criterion. Their size is depth × stages.
struct Weights {
  Matrix Z;
  Matrix W;
};

/// Original: Z, W. Transformed: Ẑ = GᵀZG, Ŵ = Θ^-ᵀ W Θ^-1. Nordsieck: Z̃ = VᵀẐV, W̃ = VᵀŴV.
enum class Form { Original, Transformed, Nordsieck };

}  // namespace peerstab
