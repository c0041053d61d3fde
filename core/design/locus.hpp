// The root locus: the points z at which M(z) has an eigenvalue exp(iθ). M(z) vanishes at infinity, so a
// method whose G has a positive diagonal is A-stable when the locus stays out of the open left half-plane.
#pragma once

#include "contraction.hpp"
#include "small_roots.hpp"

namespace peerstab::designer {

struct Angle {
  explicit Angle(double angle) : theta(angle), mu(onUnitCircle(-angle)) {}
  double theta;
  Complex mu;
};
using Grid = std::vector<Angle>;

/// `count` angles in (0, π], closer together near 0.
Grid angleGrid(int count);

struct Assessment {
  Candidate candidate;
  Square B{};
  /// The s-1 eigenvalues of B other than 1.
  SmallRoots parasitic{};
  /// Their polynomial, which unlike them depends smoothly on the candidate.
  SmallPolynomial parasiticPolynomial;
  double errorConstant = 0;
  Row stageErrors{};
  /// The s points of the locus at each angle.
  std::vector<SmallRoots> locus;
  /// Their real parts, divided by |z|^(2k) near 0 and by |z| far out. The order makes the locus touch the
  /// imaginary axis like |z|^(2k), k = ⌈s/2⌉, so only a margin that is scaled like this can be positive.
  std::vector<Row> margins;
  /// The descent fills this in where a step ratio is asked for.
  Contraction contraction;

  double damping() const;
  double largestCoefficient() const;
  double largestStageError() const;
  /// Infinite for one stage.
  double nodeGap() const;
  double marginAt(std::size_t angle) const;
  std::size_t worstAngle() const;
  double margin() const { return marginAt(worstAngle()); }
  /// How far the locus reaches into the left half-plane.
  double intrusion() const;
};

/// With `near`, an assessment on the same grid, roots are followed from there and keep their places.
Assessment assess(const Candidate& candidate, const Grid& grid, const Assessment* near = nullptr);

/// A cheaper assess() for difference quotients: only points of the locus with a margin below `watched` or
/// the worst margin at their angle move, by one Newton step. The result has margins, but no locus.
Assessment assessNudged(const Candidate& candidate, const Grid& grid, const Assessment& base, double watched);

}  // namespace peerstab::designer
