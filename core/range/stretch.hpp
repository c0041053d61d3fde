// Stretches of the parameter on which a polynomial has no root, and how to combine them.
#pragma once

#include "../exact/real_roots.hpp"
#include "../stability/stability_polynomial.hpp"
#include "sweep.hpp"

namespace peerstab {

/// Brackets of critical values are this many units long, which recognises fractions with 12 digits.
Rational bracketWidth(const Sample& sample);

/// The last multiple of the unit on the way from the sample to `end`, or the sample itself.
Rational gridPointTowards(const Sample& sample, const Rational& end);

/// Up to a root, or to the limit on that side if there is none.
Reach reachUpTo(const Sample& sample, size_t side, const std::optional<RootBracket>& root);

/// Between the two nearest critical values.
Stretch stretchBetween(const RootSet& critical, const Sample& sample);

/// The same for a polynomial that belongs to this sample alone, so that its roots mean nothing to a reader.
Stretch stretchInside(const Polynomial& bounds, const Sample& sample);

inline Stretch pointOnly(const Sample& sample) { return {Reach{sample.at}, Reach{sample.at}}; }
Stretch either(const Stretch& x, const Stretch& y, const Sample& sample);
Stretch both(const Stretch& x, const Stretch& y, const Sample& sample);

/// The roots w of a polynomial f(w, t), relative to the unit circle. One at infinity counts as outside.
class CircleWatch {
 public:
  /// The coefficients of w^0, w^1, .., as polynomials in t.
  explicit CircleWatch(std::vector<Polynomial> coefficients);

  /// Between its roots, the RootLocation stays the same.
  const Polynomial& crossings() const { return crossings_; }
  const RootSet& critical() const { return critical_; }
  /// For all t, a root lies on the circle, or two are mirror images in it. Then the multiplicities stay too.
  bool isDegenerate() const { return isDegenerate_; }

  RootLocation locationAt(const Rational& t) const;

  /// Where the location is that at the sample, which is not Inside.
  Stretch stretchNotInside(const Sample& sample) const;

 private:
  StabilityPolynomial f_;
  bool isDegenerate_ = false;
  Polynomial crossings_;
  RootSet critical_;
};

}  // namespace peerstab
