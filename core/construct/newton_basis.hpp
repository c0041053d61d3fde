// Newton interpolation as matrices. The j-th Newton polynomial is ω_j = (t - c_1)···(t - c_j).
#pragma once

#include "../exact/matrix.hpp"

namespace peerstab::construct {

/// V = L·U. The columns of L are the samples of the ω_j, and those of U^-1 their coefficients.
struct VandermondeFactors {
  Matrix L;
  Matrix U;
  /// Its rows take divided differences.
  Matrix inverseL;
  Matrix inverseU;
};

/// From explicit formulas, for distinct nodes.
VandermondeFactors vandermondeFactors(const Vector& c);

template <class T>
using MatrixOf = Eigen::Matrix<T, Eigen::Dynamic, Eigen::Dynamic>;
template <class T>
using VectorOf = Eigen::Matrix<T, Eigen::Dynamic, 1>;

/// E′ = U Ẽ U^-1: differentiation in the Newton basis. It depends on differences of all nodes but the last.
template <class T>
MatrixOf<T> newtonDifferentiation(const VectorOf<T>& c) {
  MatrixOf<T> E = MatrixOf<T>::Zero(c.size(), c.size());
  // From ω_{j+1}′ = ω_j + (t - c_{j+1}) ω_j′.
  for (Index j = 0; j + 1 < c.size(); ++j) {
    for (Index i = 0; i < j; ++i) E(i, j + 1) = (i > 0 ? E(i - 1, j) : T(0)) + (c(i) - c(j)) * E(i, j);
    E(j, j + 1) = T(static_cast<int>(j + 1));
  }
  return E;
}

/// The c_i - c_1 for i < s that give E′ its second superdiagonal. The last entry is zero.
template <class T>
VectorOf<T> nodeOffsets(const MatrixOf<T>& E) {
  VectorOf<T> c = VectorOf<T>::Zero(E.rows());
  for (Index j = 1; j + 1 < E.rows(); ++j) {
    c(j) = c(j - 1) - (E(j - 1, j + 1) - (j > 1 ? E(j - 2, j) : T(0))) / T(static_cast<int>(j));
  }
  return c;
}

/// The diagonal of a similarity that gives the strictly upper triangular E the superdiagonal 1, 2, .., s-1.
template <class T>
VectorOf<T> superdiagonalScaling(const MatrixOf<T>& E) {
  VectorOf<T> d = VectorOf<T>::Ones(E.rows());
  for (Index i = 1; i < E.rows(); ++i) d(i) = d(i - 1) * T(static_cast<int>(i)) / E(i - 1, i);
  return d;
}

}  // namespace peerstab::construct
