// From the value that an entry should have to the words and the edit that give it.
#pragma once

#include "../method/conditions.hpp"

namespace peerstab {

struct Correction {
  Number value;
  /// The entry and the value, as plain numbers.
  std::string typed;
  std::string suggestion;
  /// For the place where the entry is written; empty if no edit there is sure to give the value.
  std::string replacement;
  /// One slip of the hand turns it into what was typed.
  bool isSlip = false;
};

/// For a value that is known within `radius`, which is 0 for an exact one.
Correction correctionOf(const Conditions::Entry& entry, const Number& value, const Rational& radius);

}  // namespace peerstab
