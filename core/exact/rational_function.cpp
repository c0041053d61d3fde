#include "rational_function.hpp"

#include <stdexcept>

namespace peerstab {

RationalFunction::RationalFunction(const Polynomial& numerator, const Polynomial& denominator) {
  if (denominator.isZero()) throw std::domain_error("division by zero");
  const Polynomial common = denominator.degree() == 0 ? denominator : gcd(numerator, denominator);
  const Polynomial divisor = (denominator.leading() / common.leading()) * common;
  numerator_ = divide(numerator, divisor).quotient;
  denominator_ = divide(denominator, divisor).quotient;
}

RationalFunction operator+(const RationalFunction& f, const RationalFunction& g) {
  if (f.denominator() == g.denominator()) return {f.numerator() + g.numerator(), f.denominator()};
  return {f.numerator() * g.denominator() + g.numerator() * f.denominator(),
          f.denominator() * g.denominator()};
}

RationalFunction operator-(const RationalFunction& f) { return RationalFunction(-1) * f; }

RationalFunction operator*(const RationalFunction& f, const RationalFunction& g) {
  return {f.numerator() * g.numerator(), f.denominator() * g.denominator()};
}

RationalFunction operator/(const RationalFunction& f, const RationalFunction& g) {
  return {f.numerator() * g.denominator(), f.denominator() * g.numerator()};
}

FunctionMatrix constantFunctions(const Matrix& X) {
  FunctionMatrix result(X.rows());
  for (Index k = 0; k < X.size(); ++k) result[k / X.cols()].emplace_back(X(k / X.cols(), k % X.cols()));
  return result;
}

Matrix valuesAt(const FunctionMatrix& X, const Number& t) {
  Matrix result = zeros(std::ssize(X), std::ssize(X.front()));
  for (Index i = 0; i < result.rows(); ++i) {
    for (Index j = 0; j < result.cols(); ++j) result(i, j) = X[i][j](t);
  }
  return result;
}

FunctionMatrix product(const FunctionMatrix& X, const FunctionMatrix& Y) {
  FunctionMatrix result(X.size(), std::vector<RationalFunction>(Y.front().size()));
  for (size_t i = 0; i < X.size(); ++i) {
    for (size_t k = 0; k < Y.size(); ++k) {
      checkpoint();
      for (size_t j = 0; j < Y[k].size() && !X[i][k].isZero(); ++j)
        result[i][j] = result[i][j] + X[i][k] * Y[k][j];
    }
  }
  return result;
}

FunctionMatrix inverse(FunctionMatrix X) {
  const size_t n = X.size();
  for (size_t i = 0; i < n; ++i) {
    X[i].resize(2 * n);
    X[i][n + i] = Number(1);
  }
  for (size_t k = 0; k < n; ++k) {
    for (size_t i = k + 1; i < n && X[k][k].isZero(); ++i) std::swap(X[k], X[i]);
    const RationalFunction pivot = X[k][k];
    for (RationalFunction& entry : X[k]) entry = entry / pivot;
    for (size_t i = 0; i < n; ++i) {
      checkpoint();
      const RationalFunction factor = X[i][k];
      for (size_t j = k; j < 2 * n && i != k && !factor.isZero(); ++j) X[i][j] = X[i][j] - factor * X[k][j];
    }
  }
  for (std::vector<RationalFunction>& row : X) row.erase(row.begin(), row.begin() + std::ssize(X));
  return X;
}

Polynomial withDenominators(Polynomial multiple, std::span<const RationalFunction> entries) {
  for (const RationalFunction& entry : entries)
    multiple = multiple * RationalFunction(multiple, entry.denominator()).denominator();
  return multiple;
}

Matrix MatrixFunction::numeratorAt(const Number& t) const {
  Matrix sum = numerator.back();
  for (size_t k = numerator.size() - 1; k-- > 0;) sum = sum * t + numerator[k];
  return sum;
}

std::optional<Matrix> MatrixFunction::operator()(const Number& t) const {
  const Number divisor = denominator(t);
  return divisor.isZero() ? std::nullopt : std::optional<Matrix>(numeratorAt(t) * divisor.inverse());
}

MatrixFunction overOneDenominator(const FunctionMatrix& X) {
  const Index n = std::ssize(X);
  MatrixFunction result{{zeros(n, n)}};
  for (const std::vector<RationalFunction>& row : X)
    result.denominator = withDenominators(result.denominator, row);
  for (Index k = 0; k < n * n; ++k) {
    const RationalFunction& entry = X[k / n][k % n];
    const Polynomial top = entry.numerator() * divide(result.denominator, entry.denominator()).quotient;
    if (top.degree() >= std::ssize(result.numerator)) result.numerator.resize(top.degree() + 1, zeros(n, n));
    for (int power = 0; power <= top.degree(); ++power) result.numerator[power](k / n, k % n) = top[power];
  }
  return result;
}

}  // namespace peerstab
