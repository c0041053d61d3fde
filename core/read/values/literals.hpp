// From the evaluated cells of a list to a vector or a matrix.
#pragma once

#include "../syntax/parser.hpp"
#include "value.hpp"

namespace peerstab::reader {

/// `cells` has the shape of the list's children. C fills short rows with zeros up to `width`, if that is
/// known.
Value assembleList(Context& context, const Node& list, std::vector<std::vector<Value>> cells, int width = 0);

/// Blocks side by side, or on top of each other.
Value joinedBlocks(Context& context, std::vector<Value> blocks, bool sideBySide);

}  // namespace peerstab::reader
