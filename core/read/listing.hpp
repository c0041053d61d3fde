// What was discovered in a text, as the list that a user sees: with names, lines and notes.
#pragma once

#include "explorer.hpp"
#include "read.hpp"

namespace peerstab::reader {

/// At least one: if the text holds no method, the one error that says why.
std::vector<ListedMethod> listDiscoveries(const Context& context, Discoveries discoveries);

}  // namespace peerstab::reader
