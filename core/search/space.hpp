// The linear space of the weights that have a given face, with rational coordinates.
//
// 𝕄K = 0 involves Z only through Z·[UK, VK], and W only through W·[old K, new K]. Those few products are the
// unknowns of the exact equations; a principal submatrix of each weight stays free.
#pragma once

#include "../method/weights.hpp"
#include "../numeric/sdp/sdp.hpp"
#include "../verify/test_matrix.hpp"
#include "face.hpp"
#include "span.hpp"

namespace peerstab::search {

class WeightSpace {
 public:
  /// With `algebraic`, which needs depth 1, GᵀZG is diagonal too.
  WeightSpace(const Method& method, const Face& face, bool algebraic);

  Index stages() const { return steps_.U.cols() - steps_.U.rows(); }
  Index dimension() const { return Z_.freeEntries() + W_.freeEntries() + Z_.products.cols(); }
  Weights at(const Vector& coordinates) const;

  /// Z, and W and 𝕄 without the rows and columns that their kernels make redundant, in this order.
  /// The weights are valid if all are definite. The problem refers to this space.
  sdp::Problem problem() const;

  /// The rows of W that the problem keeps.
  const std::vector<Index>& keptOfW() const { return keptOfW_; }

  /// This space's face with kernels of the problem's blocks added. Nothing if Z has one, or no other block
  /// has.
  std::optional<Face> narrowed(const Face& face, const std::vector<Matrix>& kernels) const;

 private:
  /// A symmetric S, given by S·P and by its entries outside the pivot rows of P; P is the identity in those.
  struct Weight {
    RowSplit rows;
    /// The other rows of P.
    Matrix tail;
    /// S·P, read by columns, for each solution of the equations.
    Matrix products;

    Index freeEntries() const { return tail.rows() * (tail.rows() + 1) / 2; }
  };

  static Weight weightFrom(const Matrix& span, const Matrix& solutions);

  template <class Real>
  sdp::Dense<Real> generators() const;

  Steps steps_;
  std::vector<Index> keptOfW_;
  /// Columns that complete the kernel of 𝕄 to a basis of the space on which it counts.
  Matrix complement_;
  Weight Z_;
  Weight W_;
};

}  // namespace peerstab::search
