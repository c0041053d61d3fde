#include "kernel.hpp"

#include "../exact/linear.hpp"
#include "../exact/unit_disc.hpp"
#include "../method/nodes.hpp"
#include "../method/order.hpp"
#include "../method/principal.hpp"

namespace peerstab {
namespace {

using Origin = KernelVector::Origin;

/// A basis of the kernel of M that grows from candidates. A candidate counts only if M annihilates it.
class GrowingBasis {
 public:
  GrowingBasis(const Matrix& M, Index dimension) : M_(M), dimension_(dimension) {}

  bool isComplete() const { return std::ssize(vectors_) == dimension_; }
  const std::vector<KernelVector>& vectors() const { return vectors_; }

  /// Takes whole columns, each with its number as the degree.
  void addByDegree(const Matrix& columns, Origin origin) {
    const Matrix images = M_ * columns;
    std::vector<KernelVector> candidates;
    for (int j = 0; j < columns.cols(); ++j) {
      if (isZero(images.col(j))) candidates.push_back({columns.col(j), origin, j});
    }
    addIndependent(candidates);
  }

  /// Takes the part of the columns' span that lies in the kernel.
  void addFromSpan(const Matrix& columns, Origin origin) {
    if (columns.cols() == 0) return;
    const Matrix inKernel = multiply(columns, nullSpace(M_ * columns));
    std::vector<KernelVector> candidates;
    for (Index j = 0; j < inKernel.cols(); ++j) {
      if (!isZero(inKernel.col(j))) candidates.push_back({primitive(inKernel.col(j)), origin, std::nullopt});
    }
    addIndependent(candidates);
  }

 private:
  void addIndependent(const std::vector<KernelVector>& candidates) {
    if (candidates.empty()) return;
    const Index known = std::ssize(vectors_);
    Matrix all(M_.rows(), known + std::ssize(candidates));
    for (Index j = 0; j < all.cols(); ++j)
      all.col(j) = (j < known ? vectors_[j] : candidates[j - known]).entries;
    for (const Index j : echelon(all).pivotColumns) {
      if (j >= known) vectors_.push_back(candidates[j - known]);
    }
  }

  const Matrix& M_;
  Index dimension_;
  std::vector<KernelVector> vectors_;
};

/// Order q forces the samples of t^j for 2j ≤ q.
Matrix forcedByOrder(const Method& method, int depth) {
  const Index s = method.stages();
  Vector times((depth + 1) * s);
  for (int k = 0; k <= depth; ++k) times.segment(k * s, s) = shifted(method.c.value(), -k);
  return powers(times, (orderOf(method) + 2) / 2);
}

/// If |λ(iy)| = 1 for all y, every coefficient is forced; twice their length is as many as are looked at.
Matrix forcedBySeries(const Method& method, int depth) {
  const std::optional<Contact> contact = contactOf(method);
  const int count = contact ? contact->k : 2 * (depth + 1) * static_cast<int>(method.stages());
  return principalVectors(principalSeries(method, count).value(), depth, count);
}

/// The steps with U Y = 0 whose oldest one vanishes.
Matrix stepsFromKernelOfG(const Matrix& U) {
  const Matrix newer = nullSpace(U.leftCols(U.rows()));
  Matrix steps = zeros(U.cols(), newer.cols());
  steps.topRows(U.rows()) = newer;
  return steps;
}

/// (B^N x, .., Bx, x) for x in the span of the eigenvectors of B whose eigenvalues have modulus 1.
Matrix unimodularSteps(const Matrix& B, int depth) {
  const Index s = B.rows();
  const Polynomial p = characteristicPolynomial(B);
  // The roots of the common factor come in pairs λ, 1/λ: if none is outside the circle, all are on it.
  const Polynomial common = gcd(p, reversed(p));
  if (common.degree() < 1 || locateRoots(common) != RootLocation::OnCircle) return zeros((depth + 1) * s, 0);
  Matrix x = nullSpace(squareFreePart(common).at(B));
  Matrix steps((depth + 1) * s, x.cols());
  for (int k = depth; k >= 0; --k) {
    steps.middleRows(k * s, s) = x;
    x = B * x;
  }
  return steps;
}

}  // namespace

KernelStructure explainKernel(const Method& method, const Matrix& test, const StepSpace& space,
                              const Matrix& kernel, bool semidefinite) {
  const Matrix M =
      space.isProper() ? above(multiply(space.basis.transpose(), test), space.constraints) : test;
  const int depth = static_cast<int>(M.rows() / method.stages()) - 1;
  KernelStructure result;
  GrowingBasis basis(M, kernel.cols());

  if (method.c) {
    const Matrix forced = forcedByOrder(method, depth);
    result.orderRankBound = space.basis.cols() - rank(forced);
    basis.addByDegree(forced, Origin::Order);
  }

  if (principalSeries(method, 1)) {
    // The series forces no less than the order and no more than the kernel holds. It is costly to expand.
    if (method.c && semidefinite && basis.isComplete()) {
      result.seriesRankBound = result.orderRankBound;
    } else {
      const Matrix forced = forcedBySeries(method, depth);
      result.seriesRankBound = space.basis.cols() - rank(forced);
      basis.addByDegree(forced, Origin::Series);
    }
  }

  const Matrix U = stackedSteps(method, depth).U;
  if (const Matrix unused = nullSpace(above(method.B, method.A)); !basis.isComplete())
    basis.addFromSpan(above(zeros(U.rows(), unused.cols()), unused), Origin::Forgotten);
  if (!basis.isComplete()) basis.addFromSpan(stepsFromKernelOfG(U), Origin::KernelOfG);
  if (!basis.isComplete()) basis.addFromSpan(unimodularSteps(method.B, depth), Origin::Unimodular);
  if (!basis.isComplete()) basis.addFromSpan(nullSpace(U), Origin::Infinity);
  if (!basis.isComplete()) basis.addFromSpan(kernel, Origin::Unexplained);
  result.basis = basis.vectors();
  return result;
}

}  // namespace peerstab
