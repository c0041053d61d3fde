// The triangular canonical form X = U L U^-1, with U upper and L lower triangular.
//
// The first row of U^-1 is a left eigenvector whose first entry is not zero. Removing it leaves a smaller
// matrix with the other eigenvalues, so repeated and defective ones need no care of their own.
#pragma once

#include "derivation.hpp"

namespace peerstab::construct {

struct TriangularForm {
  Matrix U;
  Matrix L;
};

/// The same form with this diagonal in U.
TriangularForm rescaled(const TriangularForm& form, const Vector& diagonal);

struct TriangularForms {
  /// Each U has a unit diagonal.
  std::vector<TriangularForm> forms;
  /// Whether no other exists. An eigenspace of dimension 2 or more gives infinitely many, and a few are
  /// tried.
  bool complete = true;
};

/// Up to `most` exact forms, one for each possible order of the eigenvalues, which are given once each.
/// `accept` sees each leading block of U^-1 as it grows, and may cut that branch off.
TriangularForms triangularForms(const Matrix& X, const Vector& eigenvalues, size_t most,
                                const std::function<bool(const Matrix&)>& accept = {});

/// Refuses unless Sylvester's test finds the eigenvalues of X real, and shows its Hankel matrix.
void requireRealEigenvalues(const Matrix& X, const std::string& name, Derivation& steps);

/// One form of a real matrix: exact where its eigenvalues lie in the field, else in floating point. With a
/// tolerance above zero, X counts as rounded, and eigenvalues that rounding has split are joined.
TriangularForm triangularForm(const Matrix& X, double tolerance, Derivation& steps);

}  // namespace peerstab::construct
