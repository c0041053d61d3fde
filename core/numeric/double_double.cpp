#include "double_double.hpp"

namespace peerstab {

DoubleDouble toDoubleDouble(const Number& x) {
  if (x.isZero()) return 0;
  const double leading = toDouble(x);
  if (!std::isnormal(leading)) return leading;
  const int shift = 109 - std::ilogb(leading);
  const Integer rest = scaled(x, shift) - Integer(std::ldexp(leading, shift));
  return DoubleDouble(leading) + std::ldexp(static_cast<double>(rest), -shift);
}

}  // namespace peerstab
