#include "leeway.hpp"

#include <algorithm>

namespace peerstab {
namespace {

Rational leadingPlace(const Number& x) { return decimalBelow(approximate(abs(x), 20)); }

bool isWithin(const Matrix& moved, const Matrix& typed, const Matrix& radii) {
  if (moved.rows() != typed.rows() || moved.cols() != typed.cols()) return false;
  for (Index k = 0; k < typed.size(); ++k) {
    if (moved(k) != typed(k) && abs(moved(k) - typed(k)) > radii(k)) return false;
  }
  return true;
}

}  // namespace

std::optional<Rational> defaultTolerance(const Input& input) {
  const Rational coarsest = coarsestLastPlace(input);
  if (coarsest.is_zero()) return std::nullopt;
  return std::min(Rational(1000 * coarsest), powerOfTen(-6));
}

Leeway::Leeway(const Input& input, const std::optional<Rational>& given)
    : typed_(input.method), tolerance_(given ? given : defaultTolerance(input)), isGiven_(given.has_value()) {
  const LastPlaces& last = input.lastPlaces;
  const Number inB = input.derivedB ? Number() : maxNorm(typed_.B);
  scale_ = leadingPlace(std::max({Number(1), maxNorm(typed_.G), inB, maxNorm(typed_.A)}));
  radii_ = {std::nullopt, radiiOf(typed_.G, last.G), radiiOf(typed_.B, last.B), radiiOf(typed_.A, last.A)};
  if (!typed_.c) return;
  radii_.c = radiiOf(*typed_.c, last.c);
  // A row of B is computed from the nodes and from that row of G and A, so their digits count for it too.
  for (Index i = 0; i < typed_.stages(); ++i) {
    const Number inherited =
        std::max({maxNorm(*radii_.c), maxNorm(radii_.G.row(i)), maxNorm(radii_.A.row(i))});
    for (Index j = 0; j < typed_.stages(); ++j) {
      Number& radius = radii_.B(i, j);
      if (input.derivedB && !typed_.B(i, j).isZero()) radius = tolerance_.value_or(0);
      if (!radius.isZero()) radius = std::max(radius, inherited);
    }
  }
}

Rational Leeway::radiusOf(const Number& value, const Number& unit) const {
  if (!tolerance_ || value.isZero() || (unit.isZero() && !isGiven_)) return 0;
  if (isGiven_) return *tolerance_;
  // Tables are computed in double precision, however many digits are printed.
  const Rational relative = std::max(Rational(approximate(unit, 20) / leadingPlace(value)), powerOfTen(-15));
  return std::min(*tolerance_, Rational(1000 * relative * scale_));
}

Matrix Leeway::radiiOf(const Matrix& values, const Matrix& units) const {
  Matrix radii = zeros(values.rows(), values.cols());
  for (Index k = 0; tolerance_ && k < values.size(); ++k)
    radii(k) = radiusOf(values(k), k < units.size() ? units(k) : Number());
  return radii;
}

bool Leeway::allows(const Method& moved) const {
  if (moved.c.has_value() != typed_.c.has_value()) return false;
  return isWithin(moved.G, typed_.G, radii_.G) && isWithin(moved.B, typed_.B, radii_.B) &&
         isWithin(moved.A, typed_.A, radii_.A) && (!moved.c || isWithin(*moved.c, *typed_.c, *radii_.c));
}

}  // namespace peerstab
