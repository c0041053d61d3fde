// Several methods in one scope, told apart by the marks of their names: radau_A and gauss_A, or m1.G and
// m2.G.
#pragma once

#include "../run/scope.hpp"

namespace peerstab::reader {

struct Group {
  /// Empty for names without a mark.
  std::string label;
  /// The letter that each name of the method stands for.
  std::map<std::string_view, std::string_view> letters;
  /// The tables of the other methods, and of the explicit partner.
  std::set<std::string_view> others = {};
  /// The explicit table of an implicit-explicit pair.
  std::string_view partner = {};
};

/// At least one.
std::vector<Group> groupsOf(const Names& names);

}  // namespace peerstab::reader
