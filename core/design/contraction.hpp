// Zero-stability on variable grids. With the step ratio σ, B(σ) acts on the polynomials modulo constants as
// B̂(σ). Every sequence of ratios is stable if all their B̂(σ) contract in one norm |Tx|, so the search moves
// the triangular T along with the method.
#pragma once

#include <span>

#include "candidate.hpp"

namespace peerstab::designer {

/// What a step with one ratio does to the norm.
struct Stretch {
  double ratio = 1;
  /// T B̂(σ) T⁻¹.
  Square map{};
  /// As rows, its right singular vectors.
  Square axes{};
  /// Its singular values.
  Row factors{};
  /// Below the diagonal, how far the images of two axes are from orthogonal. Zero unless nudged.
  Square shear{};
};

struct Contraction {
  /// s - 1.
  int size = 0;
  /// Upper triangular; it acts on the coefficients in the nodes' Newton basis.
  Square T{};
  /// By ascending ratio, except for those that were added later. Empty if no ratio is asked for.
  std::vector<Stretch> stretches;

  std::vector<double> ratios() const;
  double factorAt(std::size_t ratio) const;
  std::size_t worstRatio() const;
  /// The largest singular value of all; 0 without any.
  double factor() const { return stretches.empty() ? 0 : factorAt(worstRatio()); }
};

/// `count` ratios from 1/largest to largest, closer together at the top, where B̂ changes fastest.
std::vector<double> ratioGrid(double largest, int count);

/// A norm to start from: the mean square of what a few steps with these ratios make of a vector.
Square firstNorm(const Candidate& candidate, const std::vector<double>& ratios);

/// The number of ways to change a norm other than by its scale.
int normFreedom(int stages);

/// (I + E)·T, where the upper triangle of E, but for its first entry, is `factor` times `change`.
Square changedNorm(const Contraction& from, std::span<const double> change, double factor = 1);

/// With `near`, for the same ratios, singular values are followed from there and keep their places.
Contraction contractionOf(const Candidate& candidate, const Square& T, const std::vector<double>& ratios,
                          const Contraction* near = nullptr);

/// For difference quotients: the axes stay those of `base`.
Contraction contractionNudged(const Candidate& candidate, const Square& T, const Contraction& base);

/// What the search wants the singular values to stay below, and what it accepts. The rest up to 1 is room for
/// the exact proof, which encloses B̂ between the ratios watched.
inline constexpr double aimedContraction = 0.975;
inline constexpr double acceptedContraction = 0.99;

}  // namespace peerstab::designer
