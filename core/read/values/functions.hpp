// The functions that the notations have for numbers and matrices, under all their names.
#pragma once

#include <map>

#include "value.hpp"

namespace peerstab::reader {

struct Arguments {
  std::vector<Value> values;
  /// Arguments given by name, and words such as `float` or 'F' (under the name "").
  std::multimap<std::string, std::string> words;
  std::map<std::string, Value> named;
};

bool isFunction(std::string_view name);

/// A function that may be written after its first argument, as in G.transpose().
bool isMethod(std::string_view name);

/// A module such as np or sympy.linalg.
bool isLibrary(std::string_view name);

/// A function whose result shares its entries with its argument, where values are references.
bool isView(std::string_view name);

/// What follows the last point of a name.
std::string_view lastPart(std::string_view name);

Value call(Context& context, std::string_view name, Arguments arguments);

/// The functions of numbers; nothing if `name` (in lower case) is not one of them.
std::optional<Value> callElementary(Context& context, const std::string& name, const Arguments& arguments);
bool isElementary(std::string_view name);

/// The argument at k, or a fault.
const Value& argumentAt(Context& context, const Arguments& arguments, size_t k);

}  // namespace peerstab::reader
