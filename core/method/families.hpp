// Other families of methods, written as peer methods with a singular G and without nodes.
#pragma once

#include "method.hpp"

namespace peerstab {

/// Stages Y = hAF + Uy and outputs y⁺ = hBF + Vy. The peer method's stages are (Y, y⁺).
Method fromGeneralLinear(const Matrix& A, const Matrix& U, const Matrix& B, const Matrix& V);

/// The general linear method with U = 1, B = bᵀ and V = 1.
Method fromRungeKutta(const Matrix& A, const Vector& b);

/// Σ α_j y_{n+j} = h Σ β_j f_{n+j} for j = 0..k, with k ≥ 1 and α_k ≠ 0. The stages are (y_{n+k}, ..,
/// y_{n+1}).
Method fromMultistep(const Vector& alpha, const Vector& beta);

}  // namespace peerstab
