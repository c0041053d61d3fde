#pragma once

#include "../text/json.hpp"
#include "report.hpp"

namespace peerstab {

/// The report of format 1.
json::value reportJson(const Report& report);

}  // namespace peerstab
