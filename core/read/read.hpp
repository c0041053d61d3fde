// From UTF-8 text in any supported notation to a method. Every function throws InputError for bad input.
#pragma once

#include <map>
#include <string_view>

#include "../method/input.hpp"
#include "../text/input_error.hpp"
#include "assemble/options.hpp"

namespace peerstab {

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
