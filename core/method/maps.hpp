// The paper's linear maps on matrices. E is nilpotent throughout, so every series ends.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab {

/// L_E(X) = XE + EᵀX.
Matrix lyapunov(const Matrix& E, const Matrix& X);

/// P_E(X) = ΘᵀXΘ - X with Θ = exp(E).
Matrix stein(const Matrix& E, const Matrix& X);

/// Φ_E = Σ L_E^k / (k+1)!, so that P_E = L_E ∘ Φ_E.
Matrix phi(const Matrix& E, const Matrix& X);

/// Ψ_E = Φ_E^-1 = Σ B_k L_E^k / k!, with the Bernoulli numbers B_1 = -1/2, B_2 = 1/6, ...
Matrix psi(const Matrix& E, const Matrix& X);

}  // namespace peerstab
