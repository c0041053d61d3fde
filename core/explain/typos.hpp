// Finding a typo: each entry is tried alone, solved for, and kept if more conditions then hold than chance
// would explain.
#pragma once

#include "checksum.hpp"
#include "correction.hpp"

namespace peerstab {

struct Typo {
  std::string name;
  /// Counted from 1; one index in a vector.
  std::vector<Index> entry;
  Written written;

  Correction correction;
  /// The order with the suggestion.
  int order = 0;
  /// It is a slip, and far larger than the uncertainty of the suggestion and the errors of doubles.
  bool isGrossSlip = false;
};

/// The best first. `fine` has the uncertainties of the last digits alone, which tell how many digits of a
/// suggestion are sure. With `isExact`, a suggestion must meet the conditions exactly.
std::vector<Typo> findTypos(const Checksum& checksum, const Checksum& fine, bool isExact);

}  // namespace peerstab
