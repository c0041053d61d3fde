// Where the local searches begin.
#pragma once

#include "candidate.hpp"

namespace peerstab::designer {

/// A random member, slightly disturbed, of a family whose B has known small eigenvalues.
Parameters freshStart(const Problem& problem, Dice& dice);

/// A random point near x, to leave the local minimum there.
Parameters shaken(const Problem& problem, const Parameters& x, Dice& dice);

}  // namespace peerstab::designer
