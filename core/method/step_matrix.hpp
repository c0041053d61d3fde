// B as a function of the step ratio σ = h_m / h_{m-1}, where stage i of step m lies at t_m + c_i h_m.
#pragma once

#include "../exact/rational_function.hpp"
#include "method.hpp"

namespace peerstab {

using StepMatrix = MatrixFunction;

/// The B(σ) that keeps order s-1 with a fixed G. Nothing unless the method has that order, distinct nodes
/// and A = 0.
std::optional<StepMatrix> stepMatrixFromNodes(const Method& method);

}  // namespace peerstab
