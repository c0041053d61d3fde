// Candidates for witnesses, with numbers as simple as floating point thinks will do. None is checked here.
#pragma once

#include "../stability/witness.hpp"
#include "scan.hpp"

namespace peerstab {

/// A point just left of the highest peak of the spectral radius on the imaginary axis.
std::optional<Witness> proposePointWitness(const StabilityPolynomial& p);

/// Discs about the poles that seem to have a negative real part when computed with `bits` binary places.
std::vector<Witness> proposePoleWitnesses(const StabilityPolynomial& p, long bits);

/// A point of the ray t · direction at which the spectral radius seems to exceed 1.
std::optional<Complex<Rational>> proposePointOnRay(Scan& scan, const Complex<Integer>& direction);

}  // namespace peerstab
