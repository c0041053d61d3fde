// Quotients of polynomials, and matrices of them. Invariant: lowest terms, and a monic denominator.
#pragma once

#include "polynomial.hpp"

namespace peerstab {

class RationalFunction {
 public:
  RationalFunction(const Number& constant = 0) : numerator_({constant}) {}
  /// Throws std::domain_error for a zero denominator.
  RationalFunction(const Polynomial& numerator, const Polynomial& denominator);

  static RationalFunction variable() { return {Polynomial({0, 1}), Polynomial({1})}; }

  const Polynomial& numerator() const { return numerator_; }
  const Polynomial& denominator() const { return denominator_; }
  int degree() const { return std::max(numerator_.degree(), denominator_.degree()); }
  bool isZero() const { return numerator_.isZero(); }

  /// Throws std::domain_error at a pole.
  Number operator()(const Number& t) const { return numerator_(t) / denominator_(t); }

  friend bool operator==(const RationalFunction&, const RationalFunction&) = default;

 private:
  Polynomial numerator_;
  Polynomial denominator_{{1}};
};

RationalFunction operator+(const RationalFunction& f, const RationalFunction& g);
RationalFunction operator-(const RationalFunction& f);
RationalFunction operator*(const RationalFunction& f, const RationalFunction& g);
RationalFunction operator/(const RationalFunction& f, const RationalFunction& g);
inline RationalFunction operator-(const RationalFunction& f, const RationalFunction& g) { return f + -g; }

/// A list of rows, all of one length.
using FunctionMatrix = std::vector<std::vector<RationalFunction>>;

FunctionMatrix constantFunctions(const Matrix& X);
Matrix valuesAt(const FunctionMatrix& X, const Number& t);
FunctionMatrix product(const FunctionMatrix& X, const FunctionMatrix& Y);

/// Throws std::domain_error for a matrix that is singular for all t.
FunctionMatrix inverse(FunctionMatrix X);

/// The least common multiple of `multiple` and the denominators, for a monic `multiple`.
Polynomial withDenominators(Polynomial multiple, std::span<const RationalFunction> entries);

/// (Σ numerator[k] t^k) / denominator(t).
struct MatrixFunction {
  std::vector<Matrix> numerator;
  Polynomial denominator{{1}};

  Index size() const { return numerator.front().rows(); }
  int degree() const { return std::max(static_cast<int>(numerator.size()) - 1, denominator.degree()); }
  Matrix numeratorAt(const Number& t) const;
  /// Nothing at a pole.
  std::optional<Matrix> operator()(const Number& t) const;
};

/// For a square matrix.
MatrixFunction overOneDenominator(const FunctionMatrix& X);

}  // namespace peerstab
