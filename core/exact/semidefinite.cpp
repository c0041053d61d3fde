#include "semidefinite.hpp"

#include <stdexcept>

namespace peerstab {
namespace {

/// Symmetric elimination. Before step k, the rows from k on hold the upper triangle of the Schur complement,
/// divided by the positive `scale` that makes them coprime integers. Earlier rows keep their own scale.
class SymmetricElimination {
 public:
  explicit SymmetricElimination(const Matrix& S) : n_(S.rows()) {
    entries_.reserve(n_ * (n_ + 1) / 2);
    for (Index i = 0; i < n_; ++i) {
      for (Index j = i; j < n_; ++j) entries_.push_back(S(i, j));
    }
    scale_ = fraction(1, clearDenominators(entries_));
  }

  const Number& operator()(Index i, Index j) const { return entries_[offset(i, j)]; }
  Number pivot(Index k) const { return (*this)(k, k) * scale_; }

  /// Needs a positive pivot.
  void step(Index k) {
    // 1/pivot = cofactor/divisor with an integer divisor > 0, so that no square root builds up in the scale.
    Number cofactor = (*this)(k, k).inverse();
    const Integer divisor = clearDenominators({&cofactor, 1});
    const Number multiplier = divisor;
    for (Index i = k + 1; i < n_; ++i) {
      if (n_ > 8) checkpoint();
      const Number factor = -(cofactor * (*this)(k, i));
      for (Index j = i; j < n_; ++j) {
        Number& entry = entries_[offset(i, j)];
        entry *= multiplier;
        entry.addProduct(factor, (*this)(k, j));
      }
    }
    scale_ *= fraction(removeContent(std::span(entries_).subspan(offset(k + 1, k + 1))), divisor);
  }

  /// Fills in the entries before k so that xᵀSx is the form of the k-th Schur complement at the rest,
  /// up to a positive factor.
  Vector lift(Vector x, Index k) const {
    for (Index i = k; i-- > 0;) {
      if ((*this)(i, i).isZero()) continue;
      checkpoint();
      Number sum;
      for (Index j = i + 1; j < n_; ++j) sum.addProduct((*this)(i, j), x(j));
      x(i) = -sum / (*this)(i, i);
      clearDenominators({x.data(), static_cast<size_t>(n_)});
    }
    return primitive(x);
  }

  /// With row k the next to eliminate: a vector at which the Schur complement is negative, if that row
  /// shows one.
  std::optional<Vector> refutation(Index k) const {
    const int sign = (*this)(k, k).sign();
    if (sign > 0) return std::nullopt;
    Vector x(n_);
    x(k) = 1;
    if (sign < 0) return x;
    for (Index j = k + 1; j < n_; ++j) {
      if ((*this)(k, j).isZero()) continue;
      // At x_k e_k + e_j the form is 2 x_k S_kj + S_jj.
      x(j) = 1;
      x(k) = -std::max(Number(1), (*this)(j, j)) / (*this)(k, j);
      return x;
    }
    return std::nullopt;
  }

  /// Eliminates until a row refutes semidefiniteness, and returns that row; n if none does.
  Index run(Vector* pivots) {
    for (Index k = 0; k < n_; ++k) {
      if (refutation(k)) return k;
      if ((*this)(k, k).isZero()) continue;
      if (pivots != nullptr) (*pivots)(k) = pivot(k);
      step(k);
    }
    return n_;
  }

 private:
  size_t offset(Index i, Index j) const { return i * n_ - i * (i - 1) / 2 + (j - i); }

  Index n_;
  std::vector<Number> entries_;
  Number scale_;
};

/// The elimination's vector has entries as long as a determinant. A few of their digits mostly refute too.
Indefinite shortRefutation(const Matrix& S, const Vector& x) {
  const Number size = maxNorm(x);
  for (long digits = 0; powerOfTen(digits) < size; digits += digits / 2 + 1) {
    const Number factor = Number(powerOfTen(digits)) / size;
    Vector rounded = x;
    for (Number& entry : rounded)
      entry = floorOf(approximate(entry * factor, 8 + 4 * digits) + fraction(1, 2));
    rounded = primitive(rounded);
    if (const Number value = congruence(S, rounded)(0, 0); value.sign() < 0) return {rounded, value};
  }
  return {x, congruence(S, x)(0, 0)};
}

}  // namespace

std::variant<Semidefinite, Indefinite> classify(const Matrix& S) {
  if (!isSymmetric(S)) throw std::invalid_argument("semidefiniteness needs a symmetric matrix");
  const Index n = S.rows();
  SymmetricElimination elimination(S);
  Vector pivots(n);
  if (const Index k = elimination.run(&pivots); k < n) {
    return shortRefutation(S, elimination.lift(elimination.refutation(k).value(), k));
  }
  std::vector<Index> zeroRows;
  for (Index k = 0; k < n; ++k) {
    if (pivots(k).isZero()) zeroRows.push_back(k);
  }
  Matrix kernel(n, std::ssize(zeroRows));
  for (Index j = 0; j < kernel.cols(); ++j) {
    Vector unit(n);
    unit(zeroRows[j]) = 1;
    kernel.col(j) = elimination.lift(unit, zeroRows[j]);
  }
  return Semidefinite{pivots, n - kernel.cols(), kernel};
}

bool isPositiveSemidefinite(const Matrix& S) {
  return isSymmetric(S) && SymmetricElimination(S).run(nullptr) == S.rows();
}

bool isPositiveDefinite(const Matrix& S) {
  if (!isSymmetric(S)) return false;
  SymmetricElimination elimination(S);
  for (Index k = 0; k < S.rows(); ++k) {
    if (elimination(k, k).sign() <= 0) return false;
    elimination.step(k);
  }
  return true;
}

}  // namespace peerstab
