// A method of order s-1 with A = 0 in floating point, and the parameters that stand for it.
#pragma once

#include <optional>
#include <vector>

#include "arithmetic.hpp"
#include "kind.hpp"

namespace peerstab::designer {

/// The s nodes, then the numbers that determine G.
using Parameters = std::vector<double>;

enum class Coordinates {
  /// The entries of G themselves, for rounding.
  Entries,
  /// The entries of G in the nodes' Newton basis; for a diagonal G, its divided differences. Differentiation
  /// is triangular in that basis, so the eigenvalues of B hardly move with the nodes.
  Newton
};

struct Candidate {
  int stages = 0;
  Row c{};
  /// Lower triangular.
  Square G{};
};

struct Problem {
  DesignKind kind = DesignKind::Parallel;
  int stages = 0;
  std::optional<Row> nodes;
  /// R, if the method has to be zero-stable for step ratios in [1/R, R].
  std::optional<double> stepRatio = std::nullopt;

  int parameterCount() const;
  /// The parameter that holds an entry of G; nothing for an entry that is zero in this kind.
  std::optional<int> placeOf(int row, int column) const;
  /// The places that the search may change: all but the fixed nodes, or all but c_s = 1.
  std::vector<int> freePlaces() const;

  Candidate candidateOf(const Parameters& x, Coordinates coordinates) const;
  /// The parameters of a candidate in the coordinates `Entries`.
  Parameters entriesOf(const Candidate& candidate) const;
};

/// The B that the conditions for order s-1 demand.
Square matrixB(const Candidate& candidate);

/// G and B under one similarity.
struct Pencil {
  Square G{};
  Square B{};
};

/// In the nodes' Newton basis. With 8 stages B has entries near 10^4 and eigenvalues below 1, and its
/// characteristic polynomial would lose half of its digits in the original basis.
Pencil inNewtonBasis(const Candidate& candidate);

/// B(σ) in the Newton basis, from G in that basis, for a step that is `ratio` times the one before.
Square newtonB(const Candidate& candidate, const Square& G, double ratio);

/// The residuals of the order condition of degree s, over s!.
Row stageErrors(const Candidate& candidate);

}  // namespace peerstab::designer
