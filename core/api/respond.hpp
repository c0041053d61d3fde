#pragma once

#include <functional>

#include "../text/json.hpp"

namespace peerstab::api {

/// What `work` returns, or the error report for whatever it throws.
json::value answerOf(const std::function<json::value()>& work);

/// The JSON text of that answer.
std::string respond(const std::function<json::value()>& work);

}  // namespace peerstab::api
