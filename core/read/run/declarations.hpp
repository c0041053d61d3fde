// The declarations of C, C++ and Fortran, with their sizes and initial values.
#pragma once

#include "store.hpp"

namespace peerstab::reader {

/// Returns false, and changes nothing, if the statement is not a declaration. Within a loop or a branch,
/// `guarded` is the fault of every initial value.
bool runDeclaration(Context& context, Store& store, Range tokens, const std::optional<std::string>& guarded);

/// Whether the expression only reserves memory, as malloc(..) or np.empty(..) do.
bool isAllocation(Range tokens);

/// The value of `tokens` for the name at `place`, or the fault that prevents one.
Binding evaluated(Context& context, Store& store, Range tokens, Place place, int width = 0);

}  // namespace peerstab::reader
