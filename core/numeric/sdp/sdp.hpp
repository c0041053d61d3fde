// A primal-dual interior-point solver that looks for a definite matrix in a space of symmetric ones.
//
// For block diagonal A(y) = Σ y_i A_i with mean eigenvalue τ(y), it maximises the margin t subject to
// A(y) ⪰ tI and 2τ(y) = 1 + t. This normalisation makes y = 0 a strictly feasible, exactly centred start.
#pragma once

#include <functional>
#include <tuple>

#include "scalar.hpp"

namespace peerstab::sdp {

/// The sizes of the diagonal blocks, all positive. A packed matrix lists their lower triangles by columns.
using Blocks = std::vector<Index>;

inline Index packedSize(const Blocks& blocks) {
  Index size = 0;
  for (const Index n : blocks) size += n * (n + 1) / 2;
  return size;
}

/// Writes the lower triangle of S, and returns the place after it.
template <class Real>
Real* pack(const Dense<Real>& S, Real* packed) {
  for (Index j = 0; j < S.cols(); ++j) {
    for (Index i = j; i < S.rows(); ++i) *packed++ = S(i, j);
  }
  return packed;
}

template <class Real>
Dense<Real> unpack(const Real* packed, Index n) {
  Dense<Real> S(n, n);
  for (Index j = 0; j < n; ++j) {
    for (Index i = j; i < n; ++i) S(i, j) = S(j, i) = *packed++;
  }
  return S;
}

/// The packed, linearly independent A_i as columns, computed when that precision is first needed.
template <class Real>
using Generators = std::function<Dense<Real>()>;

struct Problem {
  Blocks blocks;
  std::tuple<Generators<double>, Generators<DoubleDouble>, Generators<BigFloat>> generators;
};

/// `generate` takes a zero of the scalar that is wanted.
template <class Generate>
Problem makeProblem(Blocks blocks, const Generate& generate) {
  return {std::move(blocks),
          {[=] { return generate(0.0); }, [=] { return generate(DoubleDouble()); },
           [=] { return generate(BigFloat()); }}};
}

struct Options {
  /// A margin of smaller modulus counts as none.
  double resolution = 1e-90;
  /// No scalar with more binary digits is used.
  int maxBits = bitsOf<BigFloat>;
  /// Go on until the margin is known to this relative accuracy; by default only its sign is settled.
  double accuracy = std::numeric_limits<double>::infinity();
  /// Called with the binary digits of each scalar after double.
  std::function<void(int)> onPrecision;
};

enum class Outcome {
  /// Some A(y) is positive definite.
  Definite,
  /// Only A(0) is positive semidefinite.
  Indefinite,
  /// The margin cannot be told from zero.
  Marginal
};

struct Solution {
  Outcome outcome = Outcome::Marginal;
  /// The best margin lies between `margin` and `margin + gap`.
  double margin = -1;
  double gap = 2;
  int iterations = 0;
  /// The binary digits of the last scalar used.
  int bits = 0;
  /// The last y.
  Vector point;
  /// Points near it with short binary fractions at which A still seems definite, the shortest first.
  std::vector<Vector> roundings;
};

Solution solve(const Problem& problem, const Options& options = {});

/// After a marginal outcome in the longest scalar: for each block, a guess at the kernel that every
/// semidefinite A(y) has. Nothing unless all are recognised as rational.
std::optional<std::vector<Matrix>> guessKernels(const Problem& problem, const Solution& solution);

/// The problem in double precision, scaled so that A(centre) = I. Lengths then measure the risk of a change.
class Neighbourhood {
 public:
  Neighbourhood(const Problem& problem, const Vector& centre);

  /// The packed, scaled A(y) for each column y of `points`, and last for the centre.
  Eigen::MatrixXd vectorsWithCentre(const Eigen::MatrixXd& points) const;
  bool seemsDefinite(const Eigen::VectorXd& y) const;

 private:
  Blocks blocks_;
  Eigen::VectorXd centre_;
  Eigen::MatrixXd scaled_;
};

}  // namespace peerstab::sdp
