// The triangular canonical form of a rounded matrix, in floating point.
//
// An error ε splits an m-fold eigenvalue by ε^(1/m), so eigenvectors are useless. The mean of such a cluster
// moves only by about ε. So the eigenvalues are grouped, the matrix is deflated with the means, and the
// factors are then fitted to the input with each group tied to one value.
#pragma once

#include "triangular.hpp"

namespace peerstab::construct {

/// The significant digits that are shown of a fit.
inline constexpr int fitDigits = 12;

struct Fit {
  /// U has a unit diagonal.
  TriangularForm form;
  /// With E: c_i - c_1 for i < s.
  Vector nodeOffsets;
  /// The largest change in an entry of the input that makes the form exact.
  double residual = 0;
};

/// The tolerance of a fit to H, raised to what double precision can reach.
double attainableTolerance(const Matrix& H, double tolerance);

/// Forms of H within the tolerance, with as few distinct eigenvalues as it allows, one for each order of them
/// that was found. With the strictly upper triangular E, U^-1 E U must also be differentiation in a Newton
/// basis, up to a diagonal scaling.
std::vector<Fit> fitTriangularForms(const Matrix& H, const std::optional<Matrix>& E, double tolerance);

}  // namespace peerstab::construct
