// The eigenpair λ(z), x(z) of M(z) through the simple eigenvalue 1 of B, as exact power series.
#pragma once

#include "method.hpp"

namespace peerstab {

struct PrincipalSeries {
  /// Taylor coefficients from z^0 upwards; lambda[0] is 1.
  std::vector<Number> lambda;
  std::vector<Vector> x;
};

/// The first `terms` coefficients, or nothing unless 1 is an algebraically simple eigenvalue of B.
std::optional<PrincipalSeries> principalSeries(const Method& method, int terms);

/// 1 - |λ(iy)|² = coefficient · y^(2k) + ...  A negative coefficient refutes A-stability.
struct Contact {
  int k = 0;
  Number coefficient;
};

/// Nothing without a principal series, or if |λ(iy)| = 1 for all y.
std::optional<Contact> contactOf(const Method& method);

/// As columns, the first `count` Taylor coefficients of (λ^N x, .., λx, x) for N = depth. With
/// count = k they lie in the kernel of every semidefinite test matrix of that depth.
Matrix principalVectors(const PrincipalSeries& series, int depth, int count);

/// Those k vectors; no columns without a contact.
Matrix principalKernel(const Method& method, int depth);

}  // namespace peerstab
