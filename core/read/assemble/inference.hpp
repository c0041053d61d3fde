// Readings that the names do not give, but the order conditions do.
#pragma once

#include "roles.hpp"

namespace peerstab::reader {

/// Tries the few readings that fit the shapes of the tables. Keeps one only if it alone reaches an order that
/// chance would not.
std::optional<Roles> inferRoles(Context& context, const Names& names, const Group& group);

/// The further rows of weights of a Runge-Kutta method, each as the roles of its embedded method.
std::vector<Roles> embeddedMethods(Context& context, const Names& names, const Group& group,
                                   const Roles& roles);

}  // namespace peerstab::reader
