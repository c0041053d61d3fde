#include "distance.hpp"

namespace peerstab {

std::optional<Rational> distanceBetween(const Method& typed, const Method& restored) {
  if (typed.stages() != restored.stages()) return std::nullopt;
  Number most;
  for (const auto coefficient : {&Method::G, &Method::B, &Method::A}) {
    const Matrix& before = typed.*coefficient;
    const Matrix& after = restored.*coefficient;
    for (Index k = 0; k < before.size(); ++k) {
      if (before(k).isZero() && !after(k).isZero()) return std::nullopt;
      most = std::max(most, abs(after(k) - before(k)));
    }
  }
  return roundedUpLikeDistance(most);
}

Rational roundedUpLikeDistance(const Number& x) {
  const Rational bound = x.isRational() ? x.rationalPart() : approximate(x, 20) * (1 + powerOfTwo(-18));
  return parseRational(toScientific(bound, 2, Round::Up)).value();
}

}  // namespace peerstab
