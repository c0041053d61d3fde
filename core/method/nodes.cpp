#include "nodes.hpp"

namespace peerstab {

bool areDistinct(const Vector& c) {
  for (Index i = 0; i < c.size(); ++i) {
    for (Index j = 0; j < i; ++j) {
      if (c(i) == c(j)) return false;
    }
  }
  return true;
}

Vector shifted(const Vector& c, const Number& offset) {
  Vector result = c;
  for (Number& node : result) node += offset;
  return result;
}

Matrix powers(const Vector& c, Index count) {
  Matrix result(c.size(), count);
  for (Index j = 0; j < count; ++j) {
    checkpoint();
    for (Index i = 0; i < c.size(); ++i) result(i, j) = j == 0 ? Number(1) : result(i, j - 1) * c(i);
  }
  return result;
}

Matrix powerSlopes(const Vector& c, Index count) {
  const Matrix values = powers(c, count);
  Matrix result = zeros(c.size(), count);
  for (Index j = 1; j < count; ++j) result.col(j) = Number(j) * values.col(j - 1);
  return result;
}

Matrix vandermonde(const Vector& c) { return powers(c, c.size()); }

// Column i holds the coefficients of the Lagrange polynomial of node i: s² operations, not s³.
Matrix inverseVandermonde(const Vector& c) {
  const Index s = c.size();
  Vector product = zeros(s + 1, 1);
  product(0) = 1;
  for (const Number& node : c) {
    for (Index k = s; k > 0; --k) product(k) = product(k - 1) - node * product(k);
    product(0) *= -node;
  }

  Matrix result(s, s);
  for (Index i = 0; i < s; ++i) {
    checkpoint();
    Number valueAtNode = 1;
    for (Index j = 0; j < s; ++j) {
      if (j != i) valueAtNode *= c(i) - c(j);
    }
    const Number scale = valueAtNode.inverse();
    Number coefficient;
    for (Index k = s - 1; k >= 0; --k) {
      coefficient = product(k + 1) + c(i) * coefficient;
      result(k, i) = scale * coefficient;
    }
  }
  return result;
}

Matrix nordsieckDifferentiation(Index s) {
  Matrix E = zeros(s, s);
  for (Index j = 1; j < s; ++j) E(j - 1, j) = j;
  return E;
}

Matrix differentiation(const Vector& c) { return powerSlopes(c, c.size()) * inverseVandermonde(c); }

Matrix extrapolation(const Vector& c) { return vandermonde(shifted(c, 1)) * inverseVandermonde(c); }

Matrix exponential(const Matrix& E) {
  Matrix sum = identity(E.rows());
  Matrix term = sum;
  for (Index k = 1; k < E.rows(); ++k) {
    term = term * E;
    term *= ratio(1, k);
    sum += term;
  }
  return sum;
}

}  // namespace peerstab
