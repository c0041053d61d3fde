// A-stability and zero-stability along a family. docs/mathematics.md gives the arguments.
#pragma once

#include <memory>

#include "family_polynomial.hpp"
#include "sweep.hpp"

namespace peerstab {

/// Both keep references to their arguments.
std::unique_ptr<Property> aStabilityOf(const ParametricMethod& family, const FamilyPolynomial& p);
std::unique_ptr<Property> zeroStabilityOf(const ParametricMethod& family, const FamilyPolynomial& p);

}  // namespace peerstab
