// From the end of the path back to the original variables, exactly or rounded.
#pragma once

#include "path.hpp"

namespace peerstab::sdp {

/// The point that these legs have reached.
Vector endPoint(const std::vector<Leg>& legs);

/// Definite points with short binary fractions, the shortest first. `path` is the last of the legs, and
/// orthonormal; `bits` is the precision that the legs needed.
std::vector<Vector> roundEndPoint(const std::vector<Leg>& legs, const Path& path, int bits);

}  // namespace peerstab::sdp
