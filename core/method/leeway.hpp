// How far restoring may move each entry of a method.
#pragma once

#include "input.hpp"

namespace peerstab {

/// 1000 units in the last place of the coarsest rounded entry, at most 1e-6; nothing if none is rounded.
std::optional<Rational> defaultTolerance(const Input& input);

class Leeway {
 public:
  /// A tolerance that the user gives holds for every entry but zeros, whatever its digits.
  Leeway(const Input& input, const std::optional<Rational>& given);

  /// No entry may move further; nothing if all are exact and none was given.
  const std::optional<Rational>& tolerance() const { return tolerance_; }
  bool isGiven() const { return isGiven_; }

  /// For an entry with this unit in its last place: 1000 units of the largest entry, were that written with
  /// as many digits. So a short entry gives no licence to move the long ones.
  Rational radiusOf(const Number& value, const Number& unit) const;

  /// The radius of every entry of the peer form.
  const Method& radii() const { return radii_; }

  /// Whether every entry, the nodes too, is within its radius of the one typed.
  bool allows(const Method& moved) const;

 private:
  Matrix radiiOf(const Matrix& values, const Matrix& units) const;

  Method typed_;
  std::optional<Rational> tolerance_;
  bool isGiven_;
  /// The leading decimal place of the largest entry, at least 1.
  Rational scale_;
  Method radii_;
};

}  // namespace peerstab
