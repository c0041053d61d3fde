// A report's findings as sentences. Each claims what was proven and no more.
#pragma once

#include "report.hpp"

namespace peerstab {

std::string summaryOf(const Report& report);

/// What a reader of the verdict must not miss.
std::vector<std::string> warningsOf(const Report& report);

std::string reasonFor(const WeightsOutcome& outcome);

}  // namespace peerstab
