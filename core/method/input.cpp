#include "input.hpp"

#include <algorithm>

namespace peerstab {

Rational coarsestLastPlace(const Input& input) {
  const LastPlaces& last = input.lastPlaces;
  const Number inB = input.derivedB ? Number() : maxNorm(last.B);
  return approximate(std::max({maxNorm(last.c), maxNorm(last.G), inB, maxNorm(last.A)}), 20);
}

Index stagesOf(const Input& input) {
  const bool hasOwn = input.family == Family::RungeKutta || input.family == Family::GeneralLinear;
  return hasOwn ? input.coefficients.at(0).value.rows() : input.method.stages();
}

}  // namespace peerstab
