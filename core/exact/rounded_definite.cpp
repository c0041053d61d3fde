#include "rounded_definite.hpp"

#include <algorithm>

#include "linear.hpp"

namespace peerstab {
namespace {

constexpr long fewestRoundedBits = 48;

long longestEntry(const Matrix& S) {
  long bits = 0;
  for (const Number& x : S.reshaped()) bits = std::max(bits, bitLength(x));
  return bits;
}

/// True proves that the symmetric S is positive definite on these rows and columns; false proves nothing.
bool isDefiniteWhenRounded(const Matrix& S, const std::vector<Index>& rows) {
  const Index n = std::ssize(rows);
  // D = diag(2^-e) brings the diagonal near 1. Any D would keep the proof valid.
  std::vector<long> e;
  for (const Index i : rows) {
    if (S(i, i).sign() <= 0) return false;
    const Rational size = approximate(S(i, i), 4);
    e.push_back(roughLogarithm(size) / 2);
  }
  for (long bits = fewestRoundedBits, longest = longestEntry(S); 2 * bits < longest; bits *= 3) {
    // Each entry of T is within 2 of that of 2^bits·DSD, so 2^bits·DSD ⪰ T - 2n·I.
    Matrix T(n, n);
    for (Index j = 0; j < n; ++j) {
      checkpoint();
      for (Index i = j; i < n; ++i) T(i, j) = T(j, i) = scaled(S(rows[i], rows[j]), bits - e[i] - e[j]);
    }
    const Matrix error = identity(n) * Number(2 * n);
    if (isPositiveDefinite(T - error)) return true;
    if (!isPositiveDefinite(T + error)) break;
  }
  return false;
}

/// If SK = 0 and K is the identity in some rows, then S is congruent to its other rows and columns, bordered
/// by zeros.
std::optional<Semidefinite> confirmKernel(const Matrix& S, const Matrix& guess) {
  const Index n = S.rows();
  // Reducing from the last row upwards gives the same basis as the elimination.
  const Echelon reduced = echelon(guess.transpose().rowwise().reverse());
  Matrix kernel = reduced.rows.reverse().transpose();
  for (Index j = 0; j < kernel.cols(); ++j) kernel.col(j) = primitive(kernel.col(j));
  if (!isZero(multiply(S, kernel))) return std::nullopt;

  std::vector<Index> others;
  for (Index i = 0; i < n; ++i) {
    const auto& units = reduced.pivotColumns;
    if (std::find(units.begin(), units.end(), n - 1 - i) == units.end()) others.push_back(i);
  }
  if (!isDefiniteWhenRounded(S, others)) return std::nullopt;
  return Semidefinite{Vector(), std::ssize(others), std::move(kernel)};
}

}  // namespace

std::variant<Semidefinite, Indefinite> classify(const Matrix& S, const std::function<Matrix()>& guessKernel) {
  if (S.rows() > 4 && longestEntry(S) > 6 * fewestRoundedBits && isSymmetric(S)) {
    Matrix guess = guessKernel ? guessKernel() : Matrix();
    if (guess.rows() != S.rows()) guess.resize(S.rows(), 0);
    if (auto proof = confirmKernel(S, guess)) return std::move(*proof);
  }
  return classify(S);
}

}  // namespace peerstab
