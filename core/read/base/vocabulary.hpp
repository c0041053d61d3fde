// The names that the notations have for functions and libraries.
#pragma once

#include <optional>
#include <string_view>

namespace peerstab::reader {

enum class Function : unsigned char {
  // Of numbers.
  SquareRoot,
  CubeRoot,
  Cosine,
  Sine,
  Tangent,
  ArcCosine,
  ArcSine,
  ArcTangent,
  Exponential,
  Logarithm,
  Absolute,
  Factorial,
  // Of two numbers.
  Root,
  Power,
  Remainder,
  Binomial,
  // Of matrices.
  Convert,
  Quotient,
  Array,
  Matrix,
  Filled,
  Identity,
  Diagonal,
  Transpose,
  Inverse,
  Product,
  Reshape,
  Triangle,
  Size,
  Sum,
  Spaced,
  Steps,
  FromEntries,
  Vandermonde,
  Flip,
  Stack,
  Repeat,
  Concatenate
};

/// `name` is in lower case, and without its library.
std::optional<Function> functionNamed(std::string_view name);

/// How many arguments without a name it takes at most.
size_t mostArguments(Function function);

bool isFunction(std::string_view name);

/// A function of numbers, in lower case.
bool isElementary(std::string_view name);

/// A function that may be written after its first argument, as in G.transpose().
bool isMethod(std::string_view name);

/// A module such as np or sympy.linalg.
bool isLibrary(std::string_view name);

/// A function whose result shares its entries with its argument, where values are references.
bool isView(std::string_view name);

/// What follows the last point of a name.
std::string_view lastPart(std::string_view name);

}  // namespace peerstab::reader
