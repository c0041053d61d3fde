#pragma once

#include "../method/method.hpp"

namespace peerstab {

/// The first 12 hexadecimal digits of the SHA-256 of the method's JSON, written without blanks.
std::string fingerprintOf(const Method& method);

/// In hexadecimal.
std::string sha256(std::string message);

}  // namespace peerstab
