// Which name of the text is which coefficient, and of which family of methods.
#pragma once

#include <memory>

#include "../../method/input.hpp"
#include "groups.hpp"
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
  bool linearlyImplicit = false;
  /// By the names of the input format. Each has a value.
  std::map<std::string, Named, std::less<>> coefficients;
  /// The tables that went into a coefficient, with what they stand for there.
  std::map<const Binding*, std::string> sources;
  std::vector<std::string> caveats;
  std::vector<std::string> inferences;

  const Named* find(std::string_view role) const;

  /// Makes a coefficient of a value that follows from `source`.
  void derive(const std::string& role, const Named& source, Value value);

 private:
  std::vector<std::shared_ptr<const Binding>> derived_;
};

/// Throws the fault of any coefficient that has no value. `family` is what a line of the text names.
Roles assignRoles(Context& context, const Names& names, const Group& group, std::optional<Place> family,
                  const ReadOptions& options);

/// The coefficients, and every other matrix or vector, in the order of the text.
std::vector<Reading::Role> listRoles(Context& context, const Names& names, const Group& group,
                                     const Roles& roles);

}  // namespace peerstab::reader
