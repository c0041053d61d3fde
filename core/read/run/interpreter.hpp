// Runs the statements of a text, in any notation.
#pragma once

#include "evaluator.hpp"

namespace peerstab::reader {

/// Every name that the statements define. One that cannot be evaluated has a fault in place of its value.
Scope interpret(Context& context, Range tokens);

}  // namespace peerstab::reader
