// Division of long integers. Boost's passes over the whole dividend for each word of the quotient, and in
// WebAssembly it emulates 128-bit words; that made division most of the time of an elimination.
#pragma once

#include "rational.hpp"

namespace peerstab {

struct IntegerDivision {
  Integer quotient;
  Integer remainder;
};

/// The same as a / b and a % b, for b ≠ 0.
IntegerDivision longDivision(const Integer& a, const Integer& b);

}  // namespace peerstab
