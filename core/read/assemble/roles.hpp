// Which name of the text is which coefficient, and of which family of methods.
#pragma once

#include "../../method/input.hpp"
#include "../run/evaluator.hpp"
#include "options.hpp"

namespace peerstab::reader {

struct Named {
  std::string_view name;
  const Binding* binding = nullptr;

  const Value& value() const { return *binding->value; }
  Place place() const { return binding->place; }
};

struct Roles {
  Family family = Family::Peer;
  /// By the names of the input format. Each has a value.
  std::map<std::string, Named, std::less<>> coefficients;

  const Named* find(std::string_view role) const;
};

/// Throws the fault of any coefficient that has no value.
Roles assignRoles(Context& context, const Scope& scope, const ReadOptions& options);

/// The coefficients, and every other matrix or vector, in the order of the text.
std::vector<Reading::Role> listRoles(Context& context, const Scope& scope, const Roles& roles);

}  // namespace peerstab::reader
