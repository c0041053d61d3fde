// From UTF-8 text in any supported notation to a method. Every function throws InputError for bad input.
#pragma once

#include <map>
#include <string_view>
#include <variant>

#include "../method/input.hpp"
#include "../text/input_error.hpp"
#include "assemble/options.hpp"

namespace peerstab {

struct ListedMethod {
  /// No two of a text have the same.
  std::string name;
  int firstLine = 1;
  int lastLine = 1;
  /// It is a further row of weights of the method before it.
  bool embedded = false;
  std::variant<Input, InputError> reading;
};

/// Every method of the text, in its order; with `options.method`, just that one. At least one, which may be
/// the error that says why the text holds none.
std::vector<ListedMethod> readInputs(std::string_view text, const ReadOptions& options = {});

/// The text holds several methods, and none of them was asked for.
class SeveralMethods : public InputError {
 public:
  SeveralMethods(const std::string& cause, std::vector<std::string> all)
      : InputError(cause, 1, 1, 0), names(std::move(all)) {}

  std::vector<std::string> names;
};

/// The text's one method, or that of `options.method`. Embedded methods do not count as others.
Input readInput(std::string_view text, const ReadOptions& options = {});

/// A number (1 by 1), a vector or a matrix, with one unit in the last place of each rounded entry.
struct Definition {
  Matrix value;
  Matrix lastPlaces;
  int line = 1;
};

/// Every name that the text defines, for input that is not a method, such as a construction's parameters.
std::map<std::string, Definition> readDefinitions(std::string_view text);

}  // namespace peerstab
