// A peer two-step method:  Y_m - h G F_m = B Y_{m-1} + h A F_{m-1}.
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab {

/// G, B and A are square and of one size. The nodes c are optional, since stability does not need them.
struct Method {
  std::optional<Vector> c;
  Matrix G;
  Matrix B;
  Matrix A;

  /// The nodes do not count.
  bool operator==(const Method& other) const;

  Index stages() const { return G.rows(); }
};

/// The method of order s-1 with these distinct nodes, G and A; the order conditions fix its B.
Method methodFromNodes(const Vector& c, const Matrix& G, const Matrix& A);
Method methodFromNodes(const Vector& c, const Matrix& G);

/// The shape of G, which sets the cost of a step. The first that applies.
enum class Shape {
  /// Strictly lower triangular.
  Explicit,
  Parallel,
  SinglyImplicit,
  DiagonallyImplicit,
  Full
};
Shape shapeOf(const Method& method);

}  // namespace peerstab
