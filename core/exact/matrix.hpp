// Eigen matrices of exact numbers. Eigen's own decompositions use thresholds: use linear.hpp instead.
#pragma once

#include <Eigen/Core>

#include "number.hpp"

template <>
struct Eigen::NumTraits<peerstab::Number> {
  using Real = peerstab::Number;
  using NonInteger = peerstab::Number;
  using Literal = peerstab::Number;
  using Nested = peerstab::Number;
  enum {
    IsComplex = 0,
    IsInteger = 0,
    IsSigned = 1,
    RequireInitialization = 1,
    ReadCost = 10,
    AddCost = 100,
    MulCost = 100
  };
  static Real epsilon() { return 0; }
  static Real dummy_precision() { return 0; }
  static int digits10() { return 0; }
  static int max_digits10() { return 0; }
};

namespace peerstab {

using Index = Eigen::Index;
using Matrix = Eigen::Matrix<Number, Eigen::Dynamic, Eigen::Dynamic>;
using Vector = Eigen::Matrix<Number, Eigen::Dynamic, 1>;

/// What X * Y runs: denominators are cleared once a row and column, not at every operation.
Matrix multiply(const Matrix& X, const Matrix& Y);

Matrix identity(Index n);
Matrix zeros(Index rows, Index columns);
Matrix diagonalMatrix(const Vector& entries);
Vector vectorOf(const std::vector<Number>& entries);

/// Uᵀ X U.
Matrix congruence(const Matrix& X, const Matrix& U);

bool isZero(const Matrix& X);
bool isSymmetric(const Matrix& X);
bool isDiagonal(const Matrix& X);
bool isLowerTriangular(const Matrix& X);
bool isRational(const Matrix& X);

/// The largest modulus of an entry.
Number maxNorm(const Matrix& X);

/// The least positive integer whose product with X has integer coefficients.
Integer commonDenominator(const Matrix& X);

/// The positive multiple of x whose coefficients are coprime integers.
Vector primitive(const Vector& x);

Eigen::MatrixXd toDoubles(const Matrix& X);
Matrix exactValues(const Eigen::MatrixXd& X);

namespace detail {

template <class Lhs, class Rhs>
struct ExactProduct {
  template <class Dst>
  static void evalTo(Dst& dst, const Lhs& lhs, const Rhs& rhs) {
    // A copy, not a move: inside a larger expression Eigen already points into the storage of dst.
    const Matrix product = multiply(lhs, rhs);
    dst = product;
  }
  template <class Dst>
  static void addTo(Dst& dst, const Lhs& lhs, const Rhs& rhs) {
    dst += multiply(lhs, rhs);
  }
  template <class Dst>
  static void subTo(Dst& dst, const Lhs& lhs, const Rhs& rhs) {
    dst -= multiply(lhs, rhs);
  }
  template <class Dst>
  static void scaleAndAddTo(Dst& dst, const Lhs& lhs, const Rhs& rhs, const Number& factor) {
    dst += factor * multiply(lhs, rhs);
  }
};

template <class Expression>
concept ExactExpression = std::same_as<typename Expression::Scalar, Number>;

}  // namespace detail
}  // namespace peerstab

// Eigen's blocked kernels gain nothing on exact numbers, so its products are routed to multiply().
namespace Eigen::internal {

template <peerstab::detail::ExactExpression Lhs, class Rhs>
struct generic_product_impl<Lhs, Rhs, DenseShape, DenseShape, GemmProduct>
    : peerstab::detail::ExactProduct<Lhs, Rhs> {};

template <peerstab::detail::ExactExpression Lhs, class Rhs>
struct generic_product_impl<Lhs, Rhs, DenseShape, DenseShape, GemvProduct>
    : peerstab::detail::ExactProduct<Lhs, Rhs> {};

}  // namespace Eigen::internal
