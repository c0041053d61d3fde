#pragma once

#include "space.hpp"

namespace peerstab::search {

/// The weights of the space that lie closest to `start`, in relative terms, with coordinates rounded to ten
/// and then to fifteen digits. Empty if floating point cannot find them.
std::vector<Weights> projections(const WeightSpace& space, const Weights& start);

}  // namespace peerstab::search
