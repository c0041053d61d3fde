// From exact values to text in the input format.
#pragma once

#include "../method/input.hpp"

namespace peerstab {

/// "name = [..]\n", with diag(..) for a diagonal matrix and one line for a column vector.
std::string writeDefinition(const std::string& name, const Matrix& value);

/// Text that reads back as exactly this method. B is left out where it follows from the nodes, A where zero.
std::string writeMethod(const Method& method, const std::optional<Weights>& weights = std::nullopt);

}  // namespace peerstab
