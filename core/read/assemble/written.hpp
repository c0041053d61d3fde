// How the entries of a coefficient were written: their digits, and their places in the text.
#pragma once

#include "../../method/input.hpp"
#include "../values/value.hpp"

namespace peerstab::reader {

Coefficient coefficientOf(const Context& context, std::string name, const Value& value);

/// What only the whole method tells about the rounding of its entries.
struct Rounding {
  /// The last place that counts for a decimal padded with zeros, if other entries have more digits.
  std::optional<long> ofPadded;
  /// The last place of the fractions that stand in for irrational numbers, and their least denominator.
  std::optional<long> ofFractions;
  Integer leastDenominator;

  explicit operator bool() const { return ofPadded || ofFractions; }
  void applyTo(Scalar& entry) const;
};

Rounding roundingOf(Context& context, const Input& input);

}  // namespace peerstab::reader
