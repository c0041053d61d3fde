// From the coefficients under their roles to the method and its weights, with all checks of their sizes.
#pragma once

#include "roles.hpp"
#include "written.hpp"

namespace peerstab::reader {

/// Everything but `reading`.
Input assemble(Context& context, const Roles& roles, const Rounding& rounding = {});

/// Sets the weights of `input`, whose method is complete, and lists them among its coefficients.
void addWeights(Context& context, const Roles& roles, Input& input);

/// The rows and columns up to the last entry that was given.
std::pair<int, int> extentOf(const Named& named);

/// The coefficient in this size, with its entries settled; else a fault that gives `reason` for the size.
Value fitted(Context& context, const Named& named, int rows, int columns, const std::string& reason);

}  // namespace peerstab::reader
