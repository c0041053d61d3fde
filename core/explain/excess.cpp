#include "excess.hpp"

#include <algorithm>

namespace peerstab {
namespace {

bool hasFullDegree(const Complex<Polynomial>& p, int degree) {
  return std::max(p.re.degree(), p.im.degree()) == degree;
}

}  // namespace

Rational withFewDigits(const Rational& x) {
  const Rational unit = powerOfTwo(roughLogarithm(x) - 12);
  return floorOf(x / unit) * unit;
}

bool hasRootBeyond(const Complex<Polynomial>& p, const Rational& radius) {
  checkpoint();
  const int degree = std::max(p.re.degree(), p.im.degree());
  std::vector<Number> re;
  std::vector<Number> im;
  Integer factor = pow(denominator(radius), degree);
  for (int k = 0; k <= degree; ++k, factor = factor / denominator(radius) * numerator(radius)) {
    re.push_back(p.re[k] * factor);
    im.push_back(p.im[k] * factor);
  }
  return locateRoots(Polynomial(std::move(re)), Polynomial(std::move(im))) == RootLocation::Outside;
}

bool confirmsExcess(const StabilityPolynomial& p, const Complex<Rational>& z, const Rational& estimate) {
  if (estimate <= 0) return false;
  const Complex<Polynomial> atZ = p.at(z);
  const auto exceeds = [&](int perMille) {
    return hasRootBeyond(atZ, 1 + withFewDigits(estimate * fraction(perMille, 1000)));
  };
  return hasFullDegree(atZ, p.degree()) && exceeds(991) && !exceeds(1009);
}

Rational supremumOf(const std::function<bool(const Rational&)>& isBelow) {
  // First the binary exponent, between `low` and `high`; then the digits.
  long low = -1;
  long high = 1;
  while (isBelow(powerOfTwo(high))) low = std::exchange(high, 2 * high);
  while (!isBelow(powerOfTwo(low))) high = std::exchange(low, 2 * low);
  while (high - low > 1) {
    const long middle = (low + high) / 2;
    (isBelow(powerOfTwo(middle)) ? low : high) = middle;
  }
  Rational x = powerOfTwo(low);
  for (long digit = low - 1; digit >= low - 17; --digit) {
    if (isBelow(x + powerOfTwo(digit))) x += powerOfTwo(digit);
  }
  return x;
}

Rational bisectedExcess(const StabilityPolynomial& p, const Complex<Rational>& z) {
  const Complex<Polynomial> atZ = p.at(z);
  const auto exceeds = [&](const Rational& excess) { return hasRootBeyond(atZ, 1 + excess); };
  return hasFullDegree(atZ, p.degree()) && exceeds(0) ? supremumOf(exceeds) : 0;
}

}  // namespace peerstab
