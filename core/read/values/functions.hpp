// The functions that the notations have for numbers and matrices, under all their names.
#pragma once

#include <map>

#include "../base/vocabulary.hpp"
#include "value.hpp"

namespace peerstab::reader {

struct Arguments {
  std::vector<Value> values;
  /// Arguments given by name, and words such as `float` or 'F' (under the name "").
  std::multimap<std::string, std::string> words;
  std::map<std::string, Value> named;
};

Value call(Context& context, std::string_view name, Arguments arguments);

/// One of the functions of numbers, which the text calls `name`.
Value callElementary(Context& context, Function function, const std::string& name,
                     const Arguments& arguments);

/// The argument at k, or a fault.
const Value& argumentAt(Context& context, const Arguments& arguments, size_t k);

}  // namespace peerstab::reader
