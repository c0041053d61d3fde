// What a statement that is not evaluated may change. Those names lose their values, so nothing is skipped
// unseen.
#pragma once

#include "../syntax/statements.hpp"
#include "store.hpp"

namespace peerstab::reader {

/// Spoils the target of every assignment in `tokens`; with `onlyNested`, of those inside brackets.
void spoilAssigned(Context& context, Store& store, Range tokens, const std::string& cause, bool onlyNested);

/// Spoils what the calls in `tokens` may change in place. `alone`: their result is not used.
void spoilArguments(Context& context, Store& store, Range tokens, bool alone);

/// Eigen overwrites X while it still reads it in X = X.transpose(), unless that is part of a matrix product.
void spoilOwnTranspose(Store& store, std::string_view name, Range value);

/// A loop's variable has no value, and may be a view of what the loop runs through.
void spoilLoopVariables(Store& store, Range header, const std::string& cause);

}  // namespace peerstab::reader
