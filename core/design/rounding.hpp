// From a candidate in floating point to one in simple fractions that is nearly as good.
#pragma once

#include "descent.hpp"

namespace peerstab::designer {

struct Rounded {
  /// Nodes (unless they are fixed) and G are whole multiples of the reciprocals of the denominators.
  Assessment assessment;
  long long nodeDenominator = 1;
  long long entryDenominator = 1;
};

/// Nothing if no denominator up to 10^12 keeps the trial's goal.
std::optional<Rounded> roundToFractions(Descent& descent, const Trial& trial);

}  // namespace peerstab::designer
