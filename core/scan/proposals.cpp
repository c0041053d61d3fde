#include "proposals.hpp"

#include <cmath>

#include "../stability/poles.hpp"

namespace peerstab {
namespace {

/// Below this, an excess of the spectral radius over 1 may be rounding noise.
constexpr double credibleExcess = 1e-11;

/// The simplest t near the peak that keeps half of its excess.
Rational simplePeak(Scan& scan, ComplexDouble direction, const Scan::Peak& peak) {
  const double enough = std::min(2.0, (1 + peak.radius) / 2);
  // Far out the radius has mostly reached its limit long before the last sample.
  for (int t = 1; peak.t > 1e3 && t < peak.t; t *= 10) {
    if (scan.radius(double(t) * direction) > enough) return t;
  }
  for (int digits = 1; digits < 12; ++digits) {
    Rational t = simplestNear(exactValue(peak.t), exactValue(peak.t) * powerOfTen(-digits));
    if (scan.radius(toDouble(t) * direction) > enough) return t;
  }
  return exactValue(peak.t);
}

}  // namespace

std::optional<Witness> proposePointWitness(const StabilityPolynomial& p) {
  Scan scan(p);
  const Scan::Peak peak = scan.peakAlong({0, 1});
  if (!(peak.radius > 1 + credibleExcess)) return std::nullopt;
  const Rational y = simplePeak(scan, {0, 1}, peak);
  const double enough = std::min(1.5, (3 + peak.radius) / 4);
  for (int digits = 0; digits < 16; ++digits) {
    if (scan.radius({-std::pow(10.0, -digits), toDouble(y)}) > enough) {
      return Witness{Witness::Kind::Point, -powerOfTen(-digits), y, 0};
    }
  }
  return std::nullopt;
}

std::vector<Witness> proposePoleWitnesses(const StabilityPolynomial& p, long bits) {
  std::vector<Witness> proposals;
  for (const Complex<Rational>& pole : preciseRoots({squareFreePart(p.leading()), {}}, bits)) {
    if (pole.re >= 0) continue;
    const Rational distance = -pole.re * powerOfTwo(-bits / 4);
    const Complex<Rational> centre{simplestNear(pole.re, distance), abs(simplestNear(pole.im, distance))};
    // A pole that hugs the axis, or lies very far out, is hard to confirm by other means; a point is not.
    if (-pole.re < pole.norm() * powerOfTen(-9))
      proposals.push_back({Witness::Kind::Point, centre.re, centre.im, 0});
    if (const std::optional<Disc> disc = discAround(centre, p.leading())) {
      proposals.push_back({Witness::Kind::Pole, centre.re, centre.im, disc->radius});
    }
  }
  return proposals;
}

std::optional<Complex<Rational>> proposePointOnRay(Scan& scan, const Complex<Integer>& direction) {
  const ComplexDouble vector(toDouble(Rational(direction.re)), toDouble(Rational(direction.im)));
  const Scan::Peak peak = scan.peakAlong(vector / std::abs(vector));
  if (!(peak.radius > 1 + credibleExcess)) return std::nullopt;
  const Rational t = exactValue(peak.t / std::abs(vector));
  return Complex<Rational>{t * direction.re, t * direction.im};
}

}  // namespace peerstab
