#pragma once

#include "polynomial.hpp"

namespace peerstab {

/// The ends are equal if the root was recognised as rational, and otherwise no roots.
struct RootBracket {
  Rational near;
  Rational far;
};

/// The real roots of a polynomial that is not zero.
class RootSet {
 public:
  explicit RootSet(const Polynomial& p) : p_(primitive(squareFreePart(p))) {}

  bool contains(const Rational& t) const { return signAt(t) == 0; }

  /// The first root after `from` on the way to `to`, which may be lower and counts too. It is the only one in
  /// its bracket, which is at most `width` long. A rational root with a denominator below 1/√width is exact.
  std::optional<RootBracket> first(const Rational& from, const Rational& to, const Rational& width) const;

 private:
  int signAt(const Rational& t) const;
  RootBracket narrowed(Rational near, Rational far, const Rational& width) const;

  Polynomial p_;
};

}  // namespace peerstab
