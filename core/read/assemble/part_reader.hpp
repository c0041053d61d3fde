// From one part of a text to the methods in it.
#pragma once

#include "../../method/input.hpp"
#include "../run/parts.hpp"
#include "options.hpp"

namespace peerstab::reader {

/// A method, or why there is none.
struct Found {
  std::string name;
  Place extent;
  std::optional<Input> input = {};
  Fault fault = {};
  /// It spells out coefficients, so it counts as a method even if it cannot be read.
  bool listed = true;
  bool embedded = false;
  /// Its implicit coefficients only make room, as zeros(3) does.
  bool hollow = false;
};

/// At least one. `roleNames` gains the names of `options.roles` that the part defines.
std::vector<Found> readPart(Context& context, const Part& part, const ReadOptions& options,
                            std::set<std::string>& roleNames);

/// How many of the part's own names are tables of coefficients.
int tableCount(const Part& part);

}  // namespace peerstab::reader
