// The last step of every construction: the exact check.
#pragma once

#include "../verify/certificate.hpp"
#include "derivation.hpp"

namespace peerstab::construct {

/// An exact method, with the proof that it is A-stable.
struct Construction {
  Method method;
  Certificate certificate;
};

/// A solution of 𝓜(Ẽ, H̃, W̃, Z̃) ⪰ 0. It becomes a method on any distinct nodes.
struct NordsieckSolution {
  Matrix H;
  Weights weights;
};

/// Passes the method and its weights, in the original form, to verify(). Refuses if they fail.
Construction certify(const Method& method, const Weights& weights, Derivation& steps);

/// The method of order s-1 with G = V H̃^-1 V^-1, certified.
Construction placeOnNodes(const Vector& c, const NordsieckSolution& solution, Derivation& steps);

}  // namespace peerstab::construct
