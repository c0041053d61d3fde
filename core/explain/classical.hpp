// The stability of Runge-Kutta and multistep methods in the terms of their own literature.
#pragma once

#include "../stability/stability_polynomial.hpp"
#include "../verify/certificate.hpp"

namespace peerstab {

/// In lowest terms, and both 1 at z = 0 for a Runge-Kutta method.
struct StabilityFunction {
  Polynomial numerator;
  Polynomial denominator;
};

/// Nothing unless M(z) has exactly one eigenvalue other than zero.
std::optional<StabilityFunction> stabilityFunctionOf(const StabilityPolynomial& p);

/// Re ρ(ζ) conj σ(ζ) at ζ = exp(iθ), in the variable cos θ. The method comes from fromMultistep().
Polynomial boundaryPolynomialOfMultistep(const Method& method);

/// Dahlquist's matrix G, from such a method's certificate; nothing unless that has depth 1.
std::optional<Matrix> dahlquistMatrixOf(const Certificate& certificate);

}  // namespace peerstab
