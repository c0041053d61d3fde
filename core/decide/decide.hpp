// The exact decision of A-stability, without weights.
//
// The spectral radius of M(z) is subharmonic, so a method is A-stable exactly when it has no pole with
// Re z < 0, the radius is below 1 at z = -1, and it is at most 1 on the imaginary axis.
#pragma once

#include "../method/step_matrix.hpp"
#include "../stability/boundary.hpp"
#include "../stability/witness.hpp"

namespace peerstab {

struct Instability {
  Witness witness;
  /// Filled only if the axis had to be searched exactly.
  std::vector<UnstableStretch> stretches;
};

/// Whether floating point may propose a witness first. That saves time and never changes the answer.
enum class Shortcut { Allowed, None };

/// Nothing if the method is A-stable, else the proof that it is not. May throw LimitReached.
std::optional<Instability> decide(const StabilityPolynomial& p, Shortcut shortcut = Shortcut::Allowed);

std::optional<Witness> findInstability(const Method& method);

inline bool isAStable(const Method& method) { return !findInstability(method); }

/// Whether the powers of B are bounded.
bool isZeroStable(const Method& method);
bool isZeroStable(const Method& method, const StabilityPolynomial& p);

/// Whether the powers of B(σ_k) ⋯ B(σ_1) exist and are unbounded, for positive ratios σ_1, .., σ_k.
bool isUnstableSequence(const StepMatrix& B, const std::vector<Rational>& ratios);

/// Whether the spectral radius of M(z) tends to 0 at infinity. With A-stability that is L-stability.
bool vanishesAtInfinity(const Method& method);
bool vanishesAtInfinity(const StabilityPolynomial& p);

}  // namespace peerstab
