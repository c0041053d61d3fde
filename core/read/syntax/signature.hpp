// What the header of a function says, in any dialect.
#pragma once

#include "../base/token.hpp"

namespace peerstab::reader {

struct Parameter {
  /// Empty for one that takes only a type, or any number of arguments.
  std::string_view name;
  /// With its type, and without its default.
  Range declaration;
  Range fallback;
};

struct Signature {
  std::string_view name;
  std::vector<Parameter> parameters;
  /// What stands before the name, such as "static double".
  Range type;
  /// The variables that hold the results, in MATLAB and Fortran.
  std::vector<std::string_view> outputs;
  /// The value of a function that is written in one line.
  Range result;
};

/// f(x) = .., f = @(x) .. or f = lambda x: ..
bool isOneLineFunction(const Context& context, Range statement);

Signature signatureOf(const Context& context, Range header);

}  // namespace peerstab::reader
