// The order conditions as a checksum of a reading.
#pragma once

#include "../../method/input.hpp"

namespace peerstab::reader {

/// The order up to 5, as far as the digits tell; below 1 if the method is not consistent. Where B follows
/// from the nodes the conditions prove nothing, and this is -1. Without nodes it is at most 0.
int apparentOrder(const Input& input);

}  // namespace peerstab::reader
