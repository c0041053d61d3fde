// What peerstab knows about a family. wasm/src/types/range.ts describes the same as JSON.
#pragma once

#include "../explain/order_check.hpp"
#include "../method/parametric.hpp"
#include "../range/sweep.hpp"
#include "../text/json.hpp"

namespace peerstab {

struct RangeReport {
  std::string parameter;
  /// A member of no significance, with the functions of its coefficients, and the check of its order.
  Input member;
  OrderCheck orderCheck;
  ParametricMethod family;
  Partition aStability;
  Partition zeroStability;
  std::string limit;
  bool outOfTime = false;
};

/// As that of one method, from the JSON of the functions.
std::string fingerprintOf(const ParametricMethod& family);

json::value rangeJson(const RangeReport& report);

}  // namespace peerstab
