// The binary operators of all notations.
#pragma once

#include <string_view>

namespace peerstab::reader {

enum class Operation : char {
  None,
  Add,
  Subtract,
  /// Whether these three act on entries or on matrices depends on the notation and the operands.
  Multiply,
  Divide,
  Power,
  LeftDivide,
  MatrixProduct,
  Remainder,
  FloorDivide,
  EntryProduct,
  EntryQuotient,
  EntryPower
};

/// For a symbol such as "*", ".^" or "//"; None for any other text.
Operation operationOf(std::string_view symbol);

/// What the operation is on entries, or on two numbers.
Operation elementwise(Operation operation);

}  // namespace peerstab::reader
