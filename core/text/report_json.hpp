#pragma once

#include "../analyze/report.hpp"
#include "json.hpp"

namespace peerstab {

/// The report of format 1.
json::value reportJson(const Report& report);

}  // namespace peerstab
