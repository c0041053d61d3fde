#include "method.hpp"

#include "nodes.hpp"

namespace peerstab {

bool Method::operator==(const Method& other) const {
  return stages() == other.stages() && G == other.G && B == other.B && A == other.A;
}

Method methodFromNodes(const Vector& c, const Matrix& G, const Matrix& A) {
  const Index s = c.size();
  const Vector before = shifted(c, -1);
  const Matrix image = powers(c, s) - G * powerSlopes(c, s) - A * powerSlopes(before, s);
  return {c, G, image * inverseVandermonde(before), A};
}

Method methodFromNodes(const Vector& c, const Matrix& G) {
  return methodFromNodes(c, G, zeros(c.size(), c.size()));
}

Shape shapeOf(const Method& method) {
  const Matrix& G = method.G;
  if (!isLowerTriangular(G)) return Shape::Full;
  const Vector diagonal = G.diagonal();
  if (isZero(diagonal)) return Shape::Explicit;
  if (isDiagonal(G)) return Shape::Parallel;
  return isZero(shifted(diagonal, -diagonal(0))) ? Shape::SinglyImplicit : Shape::DiagonallyImplicit;
}

}  // namespace peerstab
