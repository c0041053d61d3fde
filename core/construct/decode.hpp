// The paper's five-step algorithm: from a compact form to a diagonally implicit method and its weights.
#pragma once

#include "z_free.hpp"

namespace peerstab::construct {

struct DecodeOptions {
  /// The algorithm leaves the first and the last node free. One stage has only the last.
  Number firstNode = -1;
  Number lastNode = 1;
  /// The eigenvalues of Ȟ in the order of the stages; rough values do. Where several orders give a method,
  /// the nearest to this one is taken, or else the one with the smallest entries in G, and then with the
  /// smallest first on its diagonal.
  std::optional<Vector> eigenvalues;
};

/// Exact if the input is exact and the eigenvalues of Ȟ lie in the field. Otherwise the steps are in floating
/// point, and the result is an exact method nearby. A refusal names the step that fails.
Construction decode(const CompactForm& form, const DecodeOptions& options, Derivation& steps);

}  // namespace peerstab::construct
