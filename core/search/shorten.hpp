// People print the weights, so shorter numbers are better.
#pragma once

#include "space.hpp"

namespace peerstab::search {

/// The multiple of the weights that takes the fewest digits: themselves, coprime integers, or with a 1 in Z.
Weights shortestMultiple(const Weights& weights);

/// Weights of small integers that seem valid, found by lattice reduction around a point well inside.
/// Nothing if the space has square roots, is too large for it, or has no such weights that double can hold.
std::optional<Weights> smallIntegerWeights(const WeightSpace& space, const Vector& centre);

/// About the number of binary digits it takes to write the weights down.
long printedBits(const Weights& weights);

}  // namespace peerstab::search
