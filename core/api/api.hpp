// The core as functions from strings to strings, for bindings. Requests and answers are JSON, typed in
// wasm/src/types. No exception escapes: a failure is the answer {"format": 1, "error": {..}}.
#pragma once

#include <functional>
#include <string>

namespace peerstab::api {

/// Receives JSON events while a call runs. It may be empty.
using Listener = std::function<void(const std::string&)>;

/// The report on a method. `text` may also be a report, which is then verified again.
std::string check(const std::string& text, const std::string& options, const Listener& listener);

/// The same for every method of the text, as {"format": 1, "reports": [..]}.
std::string checkAll(const std::string& text, const std::string& options, const Listener& listener);

/// The verdicts for a whole interval of a name that the text leaves open.
std::string range(const std::string& text, const std::string& options, const Listener& listener);

/// The test matrix of given weights in each form, with its kernel explained.
std::string structure(const std::string& request);

/// Floating-point data for an illustration.
std::string plot(const std::string& request);

std::string construct(const std::string& request, const Listener& listener);

/// A numerical search for a new method, which ends in the exact check.
std::string design(const std::string& request, const Listener& listener);

}  // namespace peerstab::api
