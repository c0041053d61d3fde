// Numbers as short decimals, for sentences.
#pragma once

#include "../exact/rational.hpp"

namespace peerstab {

/// "0.3125" for numbers of ordinary size, otherwise "3.125e-7".
std::string toShortDecimal(const Rational& x, int digits);

}  // namespace peerstab
