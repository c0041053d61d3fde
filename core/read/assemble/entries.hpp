// Coefficients that are given entry by entry, under names such as g21, a_{2,1} or b3.
#pragma once

#include "../run/scope.hpp"

namespace peerstab::reader {

/// Adds a matrix "g[i,j]" or a vector "b[i]" for each such family of names, unless the text itself puts
/// them into a matrix. Entries that are not given are empty cells.
void gatherEntries(Context& context, Names& names);

}  // namespace peerstab::reader
