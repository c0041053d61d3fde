#include "operation.hpp"

#include <utility>

namespace peerstab::reader {

Operation operationOf(std::string_view symbol) {
  using enum Operation;
  constexpr std::pair<std::string_view, Operation> kOperators[] = {
      {"+", Add},        {".+", Add},         {"-", Subtract},      {".-", Subtract},
      {"*", Multiply},   {"×", Multiply},     {"·", Multiply},      {"/", Divide},
      {"^", Power},      {"**", Power},       {"\\", LeftDivide},   {"@", MatrixProduct},
      {"%", Remainder},  {"//", FloorDivide}, {".*", EntryProduct}, {"./", EntryQuotient},
      {".^", EntryPower}};
  for (const auto& [text, operation] : kOperators) {
    if (symbol == text) return operation;
  }
  return None;
}

Operation elementwise(Operation operation) {
  switch (operation) {
    case Operation::Multiply:
    case Operation::MatrixProduct:
      return Operation::EntryProduct;
    case Operation::Divide:
      return Operation::EntryQuotient;
    case Operation::Power:
      return Operation::EntryPower;
    default:
      return operation;
  }
}

}  // namespace peerstab::reader
