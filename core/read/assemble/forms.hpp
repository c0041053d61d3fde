// Other forms in which methods are published, rewritten as one of the families.
#pragma once

#include "roles.hpp"

namespace peerstab::reader {

constexpr std::string_view kRosenbrockCaveat =
    "This is a Rosenbrock method. The Runge-Kutta method shown has A + Γ for A, and the same stability.";

/// A Yₙ = B Yₙ₋₁ + hK F(Yₙ) is the peer method with A⁻¹K and A⁻¹B.
void fromTriplet(Context& context, Roles& roles);

/// On linear problems, the Rosenbrock method (A, Γ, b) is the Runge-Kutta method (A + Γ, b).
void fromRosenbrock(Context& context, Roles& roles);

}  // namespace peerstab::reader
