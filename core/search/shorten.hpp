// People print the weights, so shorter numbers are better.
#pragma once

#include "space.hpp"

namespace peerstab::search {

/// The weights as they are or scaled to coprime integers, whichever takes fewer digits.
Weights shortestMultiple(const Weights& weights);

}  // namespace peerstab::search
