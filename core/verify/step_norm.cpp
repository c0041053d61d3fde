// On each piece, B(σ) is a convex combination of the matrices N_i / d_i of its Bernstein coefficients. If
// each of those shrinks the seminorm, so does B(σ), by one factor q < 1. If they fix the kernel of P, a step
// changes x by at most a constant times its seminorm, and those changes sum as the powers of q do.
#include "step_norm.hpp"

#include <algorithm>

#include "../exact/bernstein.hpp"
#include "../exact/semidefinite.hpp"

namespace peerstab {
namespace {

bool isShrunkBy(const Matrix& P, const Semidefinite& shape, const Matrix& N, const Number& d) {
  if (d.sign() <= 0 || multiply(N, shape.kernel) != Matrix(shape.kernel * d)) return false;
  const auto loss = classify(P * (d * d) - congruence(P, N));
  return std::holds_alternative<Semidefinite>(loss) && std::get<Semidefinite>(loss).rank == shape.rank;
}

}  // namespace

bool provesBounded(const StepNorm& norm, const StepMatrix& B) {
  const auto& [P, breaks] = norm;
  if (P.rows() != B.size() || !isSymmetric(P)) return false;
  if (breaks.size() < 2 || !std::is_sorted(breaks.begin(), breaks.end())) return false;
  const auto shape = classify(P);
  if (!std::holds_alternative<Semidefinite>(shape)) return false;
  for (size_t piece = 1; piece < breaks.size(); ++piece) {
    const Matrix weights = toBernstein(B.degree(), breaks[piece - 1], breaks[piece]);
    for (Index i = 0; i < weights.rows(); ++i) {
      checkpoint();
      Matrix N = zeros(B.size(), B.size());
      Number d;
      for (int k = 0; k <= B.degree(); ++k) {
        if (k < std::ssize(B.numerator)) N += B.numerator[k] * weights(i, k);
        d.addProduct(B.denominator[k], weights(i, k));
      }
      if (!isShrunkBy(P, std::get<Semidefinite>(shape), N, d)) return false;
    }
  }
  return true;
}

}  // namespace peerstab
