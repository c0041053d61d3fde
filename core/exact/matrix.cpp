#include "matrix.hpp"

#include <algorithm>
#include <stdexcept>

namespace peerstab {
namespace {

std::span<const Number> entriesOf(const Matrix& X) { return {X.data(), static_cast<size_t>(X.size())}; }

/// Makes each column integral, and returns the factor that each took.
std::vector<Integer> clearColumns(Matrix& X) {
  std::vector<Integer> factors;
  factors.reserve(X.cols());
  for (Index j = 0; j < X.cols(); ++j) {
    factors.push_back(clearDenominators({X.data() + j * X.rows(), static_cast<size_t>(X.rows())}));
  }
  return factors;
}

Number dividedBy(const Number& integral, const Integer& divisor) {
  Number result = fraction(numerator(integral.rationalPart()), divisor);
  for (const Number::Root& root : integral.roots()) {
    result += Number::fromRoot({root.radicand, fraction(numerator(root.coefficient), divisor)});
  }
  return result;
}

}  // namespace

Matrix multiply(const Matrix& X, const Matrix& Y) {
  if (X.cols() != Y.rows()) throw std::invalid_argument("the sizes of two factors do not match");
  if (isZero(X) || isZero(Y)) return zeros(X.rows(), Y.cols());
  Matrix left = X.transpose();
  Matrix right = Y;
  const std::vector<Integer> leftFactors = clearColumns(left);
  const std::vector<Integer> rightFactors = clearColumns(right);
  Matrix product(X.rows(), Y.cols());
  for (Index j = 0; j < Y.cols(); ++j) {
    if (X.size() > 64) checkpoint();
    for (Index i = 0; i < X.rows(); ++i) {
      Number sum;
      for (Index k = 0; k < X.cols(); ++k) sum.addProduct(left(k, i), right(k, j));
      if (!sum.isZero()) product(i, j) = dividedBy(sum, leftFactors[i] * rightFactors[j]);
    }
  }
  return product;
}

Matrix zeros(Index rows, Index columns) { return {rows, columns}; }

Matrix identity(Index n) { return diagonalMatrix(Vector::Constant(n, 1)); }

Matrix diagonalMatrix(const Vector& entries) {
  Matrix X = zeros(entries.size(), entries.size());
  for (Index i = 0; i < entries.size(); ++i) X(i, i) = entries(i);
  return X;
}

Vector vectorOf(const std::vector<Number>& entries) {
  Vector x(std::ssize(entries));
  std::copy(entries.begin(), entries.end(), x.data());
  return x;
}

Matrix congruence(const Matrix& X, const Matrix& U) { return multiply(U.transpose(), multiply(X, U)); }

bool isZero(const Matrix& X) {
  const auto entries = entriesOf(X);
  return std::all_of(entries.begin(), entries.end(), [](const Number& x) { return x.isZero(); });
}

bool isRational(const Matrix& X) {
  const auto entries = entriesOf(X);
  return std::all_of(entries.begin(), entries.end(), [](const Number& x) { return x.isRational(); });
}

bool isSymmetric(const Matrix& X) { return X.rows() == X.cols() && X == X.transpose(); }

bool isDiagonal(const Matrix& X) { return isLowerTriangular(X) && isLowerTriangular(X.transpose()); }

bool isLowerTriangular(const Matrix& X) {
  for (Index j = 0; j < X.cols(); ++j) {
    for (Index i = 0; i < std::min(j, X.rows()); ++i) {
      if (!X(i, j).isZero()) return false;
    }
  }
  return true;
}

Number maxNorm(const Matrix& X) {
  Number most;
  for (const Number& x : entriesOf(X)) most = std::max(most, abs(x));
  return most;
}

Integer commonDenominator(const Matrix& X) {
  Integer result = 1;
  for (const Number& x : entriesOf(X)) result = commonMultiple(result, denominatorOf(x));
  return result;
}

Vector primitive(const Vector& x) {
  Vector result = x;
  const std::span<Number> entries(result.data(), result.size());
  clearDenominators(entries);
  removeContent(entries);
  return result;
}

Eigen::MatrixXd toDoubles(const Matrix& X) {
  Eigen::MatrixXd result(X.rows(), X.cols());
  for (Index k = 0; k < X.size(); ++k) result(k) = toDouble(X(k));
  return result;
}

Matrix exactValues(const Eigen::MatrixXd& X) {
  Matrix result(X.rows(), X.cols());
  for (Index k = 0; k < X.size(); ++k) result(k) = exactValue(X(k));
  return result;
}

}  // namespace peerstab
