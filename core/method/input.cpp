#include "input.hpp"

#include <algorithm>

namespace peerstab {

const Written& Coefficient::writtenAt(Index row, Index column) const {
  static const Written exact;
  return written.empty() ? exact : written[row * value.cols() + column];
}

Rational coarsestLastPlace(const Input& input) {
  const LastPlaces& last = input.lastPlaces;
  const Number inB = input.derivedB ? Number() : maxNorm(last.B);
  return approximate(std::max({maxNorm(last.c), maxNorm(last.G), inB, maxNorm(last.A)}), 20);
}

Rational coarsestShortPlace(const Input& input) {
  Rational coarsest;
  for (const Coefficient& coefficient : input.coefficients) {
    for (const Written& entry : coefficient.written) {
      if (entry.isShort) coarsest = std::max(coarsest, entry.unit);
    }
  }
  return coarsest;
}

Index stagesOf(const Input& input) {
  const bool hasOwn = input.family == Family::RungeKutta || input.family == Family::GeneralLinear;
  return hasOwn ? input.coefficients.at(0).value.rows() : input.method.stages();
}

}  // namespace peerstab
