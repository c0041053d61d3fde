#include "poles.hpp"

#include "../exact/unit_disc.hpp"

namespace peerstab {
bool holdsARoot(const Disc& disc, const Polynomial& q) {
  if (q.degree() < 1 || disc.radius < 0) return false;
  return q.degree() * q.degree() * valueAt(q, disc.centre).norm() <=
         Number(disc.radius * disc.radius) * valueAt(derivative(q), disc.centre).norm();
}

std::optional<Disc> discAround(const Complex<Rational>& centre, const Polynomial& q) {
  const Number value = valueAt(q, centre).norm();
  if (value.isZero()) return Disc{centre, 0};
  const Number slope = valueAt(derivative(q), centre).norm();
  if (slope.isZero()) return std::nullopt;
  // Start below the least radius that can pass, and go up.
  const Rational square = approximate(value, 8) / approximate(slope, 8);
  Disc disc{centre, powerOfTen(decimalExponent(square) / 2 - 1)};
  while (!holdsARoot(disc, q)) disc.radius *= 10;
  return disc;
}

bool hasLeftPole(const StabilityPolynomial& p) {
  const Polynomial& q = p.leading();
  if (q(-1).isZero()) return true;
  // z = (1 - w)/(1 + w) takes the outside of the unit disc to the left half-plane, all but z = -1.
  Polynomial transformed;
  Polynomial rising({1});
  for (int k = q.degree(); k >= 0; --k) {
    transformed = transformed * Polynomial({1, -1}) + q[k] * rising;
    rising = rising * Polynomial({1, 1});
  }
  return locateRoots(transformed) == RootLocation::Outside;
}

Polynomial rootsOnRay(const Polynomial& q, const Complex<Integer>& direction) {
  std::vector<Number> re;
  std::vector<Number> im;
  Complex<Integer> rising{1, 0};
  for (const Number& coefficient : q.coefficients()) {
    re.push_back(coefficient * rising.re);
    im.push_back(coefficient * rising.im);
    rising = rising * direction;
  }
  return gcd(Polynomial(std::move(re)), Polynomial(std::move(im)));
}

Polynomial polesOnRay(const StabilityPolynomial& p, const Complex<Integer>& direction) {
  return rootsOnRay(p.leading(), direction);
}

}  // namespace peerstab
