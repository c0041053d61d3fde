// A-stable methods of order s-1 with a full G, for any number of stages.
#pragma once

#include "../exact/polynomial.hpp"
#include "construction.hpp"

namespace peerstab::construct {

/// The existence theorem: Z̃ = Φ(W̃) and H̃ = Ẽ + Z̃^-1 W̃, for distinct nodes and any W̃ = VᵀŴV ≻ 0.
Construction generalMethod(const Vector& c, const Matrix& nordsieckW, Derivation& steps);

/// All in Nordsieck form, that is VᵀXV for the paper's X.
struct Parametrisation {
  /// Positive definite, or at least with Φ(W0) positive definite.
  Matrix W0;
  /// From the kernel of L.
  Matrix K;
  /// P(N) is the block M₁₁ of the test matrix.
  Matrix N;
  Matrix M12;
};

/// Z̃ = Φ(W0), W̃ = W0 - K - N and H̃ = Ẽ + Z̃^-1 (W̃ - M12).
NordsieckSolution solveParametrisation(const Parametrisation& parameters, Derivation& steps);

Construction parametrisedMethod(const Vector& c, const Parametrisation& parameters, Derivation& steps);

/// The similarity with q(E), q(0) ≠ 0. It commutes with E and Θ, so it keeps the nodes, the order and the
/// stability, and changes the shape of G. The certificate may have any depth.
Construction transformed(const Construction& given, const Polynomial& q, Derivation& steps);

}  // namespace peerstab::construct
