// The exact decision of A-stability, without weights.
#pragma once

#include "../method/method.hpp"
#include "witness.hpp"

namespace peerstab {

/// Nothing if the method is A-stable, else the proof that it is not. May throw LimitReached.
std::optional<Witness> findInstability(const Method& method);

inline bool isAStable(const Method& method) { return !findInstability(method); }

/// Whether the powers of B are bounded.
bool isZeroStable(const Method& method);

/// Whether the spectral radius of M(z) tends to 0 at infinity. With A-stability that is L-stability.
bool vanishesAtInfinity(const Method& method);

}  // namespace peerstab
