#pragma once

#include "../../exact/rational.hpp"

namespace peerstab {

/// The value of a name that the text leaves open.
struct GivenName {
  std::string name;
  Rational value;
  /// It stands for any value, so only rational operations may use it.
  bool isFree = false;
};

}  // namespace peerstab
