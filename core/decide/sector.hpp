#pragma once

#include "../stability/poles.hpp"

namespace peerstab {

/// Whether a pole lies in the closed sector about the negative axis whose upper edge has this direction.
bool hasPoleInSector(const StabilityPolynomial& p, const Complex<Integer>& edge);

}  // namespace peerstab
