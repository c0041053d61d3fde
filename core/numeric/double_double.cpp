#include "double_double.hpp"

namespace peerstab {

DoubleDouble toDoubleDouble(const Number& x, long shift) {
  if (x.isZero()) return 0;
  const double leading = toDouble(approximate(x, 64), shift);
  if (!std::isnormal(leading)) return leading;
  const int places = 109 - std::ilogb(leading);
  const Integer rest = scaled(x, places + shift) - Integer(std::ldexp(leading, places));
  return DoubleDouble(leading) + std::ldexp(static_cast<double>(rest), -places);
}

}  // namespace peerstab
