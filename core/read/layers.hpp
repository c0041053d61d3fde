// What really differs between notations. Each layer turns its part into plain statements of the one grammar.
#pragma once

#include "token.hpp"

namespace peerstab::reader {

/// Finds the notation, and applies its layers.
Tokens tokenize(Context& context);

}  // namespace peerstab::reader
