// Numbers as short decimals, for sentences.
#pragma once

#include "../exact/rational.hpp"

namespace peerstab {

/// "0.3125" for numbers of ordinary size, otherwise "3.125e-7".
std::string toShortDecimal(const Rational& x, int digits);

/// Exactly: "0.3125" if that takes at most 40 places, otherwise "1/3".
std::string toDecimalOrFraction(const Rational& x);

}  // namespace peerstab
