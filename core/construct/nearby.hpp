// From an approximate construction to an exact, certified method next to it.
//
// A method without slack lies on the boundary of the A-stable ones, so rounding it is as likely as not to
// give one that is unstable. It is therefore moved inwards first, by the least change that adds a little
// slack.
#pragma once

#include "construction.hpp"

namespace peerstab::construct {

struct ApproximateMethod {
  Vector c;
  /// Zeros stay zero, and equal diagonal entries stay equal.
  Matrix G;
  /// How far the input may lie from that of an exact method.
  double tolerance = 0;
};

/// Approximate weights in the Z-free form.
struct ApproximateWeights {
  /// Upper triangular: its columns are the polynomials of a basis in which Z is the identity.
  Matrix basis;
  /// The test matrix in that basis, semidefinite within the tolerance. Its last block is W̌.
  Matrix testMatrix;
};

/// Tries simple fractions first, then decimals. Without weights it cannot move inwards, and searches for
/// them.
Construction certifyNearby(const ApproximateMethod& method, const std::optional<ApproximateWeights>& weights,
                           Derivation& steps);

/// The method with the weights that the search finds, from `start` if that is given. Refuses without any.
Construction certifyBySearch(const Method& method, const std::optional<Weights>& start, int maxDepth,
                             Derivation& steps);

}  // namespace peerstab::construct
