// The size and place of the largest violation of A-stability: an estimate, where the witness is the proof.
#pragma once

#include "../decide/decide.hpp"

namespace peerstab {

struct Violation {
  /// The spectral radius minus 1; nothing where it is unbounded or M(z) does not exist.
  std::optional<Rational> excess;
  /// Nothing for the point at infinity.
  std::optional<Complex<Rational>> place;
  /// The excess is that of an eigenvalue that does not depend on z; the place is then given as 0.
  bool everywhere = false;
};

Violation largestViolation(const StabilityPolynomial& p, const Instability& instability);

}  // namespace peerstab
