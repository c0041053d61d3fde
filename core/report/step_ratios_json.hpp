#pragma once

#include "../text/json.hpp"
#include "report.hpp"

namespace peerstab {

json::value stepRatiosJson(const StepFindings& findings);

}  // namespace peerstab
