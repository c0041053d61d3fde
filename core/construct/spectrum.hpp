// Real eigenvalues: whether all are real, and their values.
#pragma once

#include "../exact/polynomial.hpp"

namespace peerstab::construct {

/// Sylvester's test: the eigenvalues of X are real exactly when the Hankel matrix (tr X^(i+j)) is
/// semidefinite.
struct SylvesterTest {
  Matrix hankel;
  bool allReal = false;
  /// The number of distinct eigenvalues, which is the rank.
  Index distinct = 0;
};
SylvesterTest sylvesterTest(const Matrix& X);

struct RealRoots {
  /// Increasing, each root once.
  Vector values;
  /// Otherwise some are multiprecision values.
  bool exact = true;
};

/// For a polynomial whose roots are all real. They are found exactly if it splits into rational linear and
/// quadratic factors and one more factor of degree at most 2, multiplicities aside.
RealRoots realRoots(const Polynomial& p);

}  // namespace peerstab::construct
