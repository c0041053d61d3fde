// The words that stand for enumerators in JSON.
#pragma once

#include <string_view>

#include "report.hpp"

namespace peerstab {

std::string_view nameOf(Verdict verdict);
std::string_view nameOf(Family family);
std::string_view nameOf(Shape shape);
std::string_view nameOf(Form form);
std::string_view nameOf(Rejection::Condition condition);
std::string_view nameOf(CertificateSource source);

}  // namespace peerstab
