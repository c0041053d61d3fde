#include "evidence.hpp"

#include <algorithm>

#include "../../explain/order_check.hpp"

namespace peerstab::reader {

int apparentOrder(const Input& input) {
  constexpr int kMostOrder = 5;
  if (input.derivedB || input.family == Family::GeneralLinear) return -1;
  // Published tables are often less accurate than their digits suggest.
  const double uncertainty = coarsestShortPlace(input).is_zero()
                                 ? std::clamp(100 * toDouble(coarsestLastPlace(input)), 1e-7, 2e-4)
                                 : 2e-4;
  return orderWithin(input, input.family == Family::Peer && !input.method.c ? 0 : kMostOrder, uncertainty);
}

}  // namespace peerstab::reader
