// Where the best margin is zero, the path ends at a semidefinite matrix of the greatest possible rank. Its
// kernel is common to all of them, and can be recognised if it has a basis of short fractions.
#include "sdp.hpp"

namespace peerstab::sdp {
namespace {

/// A fraction that is far closer to x than its length would explain.
std::optional<Rational> recogniseFraction(const Rational& x) {
  for (long bits = 320; bits >= 20; bits -= 4 + bits / 16) {
    Rational candidate = simplestNear(x, powerOfTwo(-bits));
    if (2 * bitLength(denominator(candidate)) + 16 < bits) return candidate;
  }
  return std::nullopt;
}

/// Gauss-Jordan elimination on the largest diagonal entry, until all that remain are negligible.
std::optional<Matrix> recogniseKernel(Dense<BigFloat> S, double negligible) {
  const Index n = S.rows();
  std::vector<bool> eliminated(n, false);
  Index nullity = n;
  for (; nullity > 0; --nullity) {
    Index pivot = -1;
    for (Index i = 0; i < n; ++i) {
      if (!eliminated[i] && (pivot < 0 || S(i, i) > S(pivot, pivot))) pivot = i;
    }
    if (static_cast<double>(S(pivot, pivot)) < negligible) break;
    eliminated[pivot] = true;
    const BigFloat reciprocal = BigFloat(1) / S(pivot, pivot);
    for (Index j = 0; j < n; ++j) {
      if (eliminated[j]) continue;
      S(pivot, j) *= reciprocal;
      for (Index i = 0; i < n; ++i) {
        if (i != pivot) S(i, j) -= S(i, pivot) * S(pivot, j);
      }
    }
  }

  Matrix kernel = zeros(n, nullity);
  Index column = 0;
  for (Index j = 0; j < n; ++j) {
    if (eliminated[j]) continue;
    checkpoint();
    for (Index i = 0; i < n; ++i) {
      if (!eliminated[i]) continue;
      const auto entry = recogniseFraction(-toRational(S(i, j)));
      if (!entry) return std::nullopt;
      kernel(i, column) = *entry;
    }
    kernel(j, column++) = 1;
  }
  return kernel;
}

}  // namespace

std::optional<std::vector<Matrix>> guessKernels(const Problem& problem, const Solution& solution) {
  if (solution.bits < bitsOf<BigFloat> || solution.point.size() == 0) return std::nullopt;
  const Dense<BigFloat> packed =
      product(std::get<Generators<BigFloat>>(problem.generators)(), toReals<BigFloat>(solution.point));
  // Eigenvalues that vanish like a root of the gap have less accurate eigenvectors, and wait for the next
  // round.
  const double negligible = std::pow(solution.gap, 0.75);
  std::vector<Matrix> kernels;
  const BigFloat* place = packed.data();
  for (const Index n : problem.blocks) {
    auto kernel = recogniseKernel(unpack(place, n), negligible);
    if (!kernel) return std::nullopt;
    kernels.push_back(std::move(*kernel));
    place += n * (n + 1) / 2;
  }
  return kernels;
}

}  // namespace peerstab::sdp
