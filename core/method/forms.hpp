// The transformed and Nordsieck forms of weights and test matrix. They need distinct nodes.
#pragma once

#include "method.hpp"
#include "weights.hpp"

namespace peerstab {

/// Weights of depth 1 in the given form.
Weights toForm(const Method& method, const Weights& original, Form form);

/// The inverse of toForm. Throws std::domain_error if G is singular and the form is not the original.
Weights fromForm(const Method& method, const Weights& weights, Form form);

/// The regular T for which Tᵀ 𝕄 T is the test matrix in this form. It writes Y_{m-k} = Θ^-k (p + d_1 + .. +
/// d_k): one polynomial p through all steps, and the jump d_j from each step to the one before. The
/// transformed form has their samples at the nodes as coordinates, the Nordsieck form their coefficients.
Matrix formBasis(const Method& method, int depth, Form form);

/// T^-1 Y: columns of stacked steps in the coordinates of this form.
Matrix toFormCoordinates(const Method& method, const Matrix& Y, Form form);

/// The paper's 𝓜(E, H, Ŵ, Ẑ) = [L_E(Ẑ) - P_E(Ŵ), Ŵ - Ẑ(H - E); ·, Ŵ].
Matrix genericTestMatrix(const Matrix& E, const Matrix& H, const Weights& transformed);

}  // namespace peerstab
