// Quotients and common divisors of long integers, which are most of the time of an elimination. Boost's
// pass over the whole number several times for each word.
#pragma once

#include "rational.hpp"

namespace peerstab {

struct IntegerDivision {
  Integer quotient;
  Integer remainder;
};

/// The same as a / b and a % b, for b ≠ 0.
IntegerDivision longDivision(const Integer& a, const Integer& b);

/// The same as gcd(larger, smaller), for larger ≥ smaller ≥ 0.
Integer longCommonDivisor(Integer larger, Integer smaller);

}  // namespace peerstab
