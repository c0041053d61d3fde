#include "step_matrix.hpp"

#include "nodes.hpp"

namespace peerstab {

std::optional<StepMatrix> stepMatrixFromNodes(const Method& method) {
  if (!method.c || !areDistinct(*method.c) || !isZero(method.A)) return std::nullopt;
  const Index s = method.stages();
  const Matrix image = powers(*method.c, s) - method.G * powerSlopes(*method.c, s);
  const Matrix interpolation = inverseVandermonde(shifted(*method.c, -1));
  StepMatrix B;
  for (Index k = 0; k < s; ++k) B.numerator.push_back(multiply(image.col(k), interpolation.row(k)));
  return B.numeratorAt(1) == method.B ? std::optional(B) : std::nullopt;
}

}  // namespace peerstab
