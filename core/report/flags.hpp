// What a program must not miss about a verdict, as codes.
#pragma once

#include "report.hpp"

namespace peerstab {

enum class Flag {
  NotZeroStable,
  Inconsistent,
  Approximated,
  Inferred,
  UnusedTable,
  WeightsRejected,
  NotConfirmed
};

bool isRaised(Flag flag, const Report& report);

/// The codes of those that are raised.
std::vector<std::string> flagsOf(const Report& report);

}  // namespace peerstab
