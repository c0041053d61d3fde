// Zero-stability on variable grids. Floating point proposes each proof, and only exact ones are returned.
#pragma once

#include "../verify/step_norm.hpp"

namespace peerstab {

struct StepProofs {
  std::optional<StepNorm> norm;
  /// It passes isUnstableSequence(); empty if there is none.
  std::vector<Rational> sequence;
};

struct StepRatios : StepProofs {
  /// Thousandths r: the norm is for [1/r, r], or r = 1 and the powers of B(1) are bounded.
  std::optional<Rational> proven;
  /// The sequence lies in [1/r, r].
  std::optional<Rational> refuted;
};

/// Up to r = 10.
StepRatios boundStepRatios(const StepMatrix& B);

/// For 0 < from ≤ to. Finding nothing proves nothing.
std::optional<StepNorm> findStepNorm(const StepMatrix& B, const Rational& from, const Rational& to);
std::vector<Rational> findUnstableSequence(const StepMatrix& B, const Rational& from, const Rational& to);

}  // namespace peerstab
