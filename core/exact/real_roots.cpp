#include "real_roots.hpp"

#include "positive_roots.hpp"

namespace peerstab {

int RootSet::signAt(const Rational& t) const {
  const Number top = numerator(t);
  Number sum;
  Integer scale = 1;
  for (int k = p_.degree(); k >= 0; --k, scale *= denominator(t)) {
    sum *= top;
    sum.addProduct(p_[k], scale);
  }
  return sum.sign();
}

RootBracket RootSet::narrowed(Rational near, Rational far, const Rational& width) const {
  const int nearSign = signAt(near);
  if (nearSign == 0) return {near, near};
  if (contains(far)) return {far, far};
  const Rational grid = powerOfTwo(roughLogarithm(width) - 3);
  while (abs(far - near) > width) {
    checkpoint();
    const Rational middle = floorOf((near + far) / (2 * grid)) * grid;
    const int sign = signAt(middle);
    if (sign == 0) return {middle, middle};
    (sign == nearSign ? near : far) = middle;
  }
  const Rational simplest = simplestBetween(std::min(near, far), std::max(near, far));
  return contains(simplest) ? RootBracket{simplest, simplest} : RootBracket{near, far};
}

std::optional<RootBracket> RootSet::first(const Rational& from, const Rational& to,
                                          const Rational& width) const {
  if (from == to) return std::nullopt;
  // t = (from + to·x)/(1 + x) takes the positive numbers to the interval.
  const Integer scale = commonMultiple(denominator(from), denominator(to));
  const Polynomial top({Number(from * scale), Number(to * scale)});
  const Polynomial bottom({scale, scale});
  Polynomial moved;
  Polynomial rising({1});
  for (int k = p_.degree(); k >= 0; --k, rising = rising * bottom) {
    checkpoint();
    moved = moved * top + p_[k] * rising;
  }
  const std::vector<Gap> gaps = gapsBetweenPositiveRoots(moved);
  if (gaps.size() == 1) return contains(to) ? std::optional(RootBracket{to, to}) : std::nullopt;
  const auto place = [&](const Rational& x) { return (from + to * x) / (1 + x); };
  return narrowed(place(gaps[0].upper.value()), place(gaps[1].lower), width);
}

}  // namespace peerstab
