// The input of a stored report, read again from the digits that it records.
#pragma once

#include "../text/json.hpp"
#include "judge.hpp"

namespace peerstab {

/// It never holds other numbers than those of `method`, which is what gets verified. Adds to `discrepancies`.
Input storedInput(const json::value& stored, const Method& method, const Evidence& evidence,
                  std::vector<std::string>& discrepancies);

/// The first release did not.
bool recordsDigits(const json::value& stored);

}  // namespace peerstab
