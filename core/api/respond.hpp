#pragma once

#include <functional>

#include "../text/json.hpp"

namespace peerstab::api {

/// The JSON text of what `work` returns, or of the error for whatever it throws.
std::string respond(const std::function<json::value()>& work);

}  // namespace peerstab::api
