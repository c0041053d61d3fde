// Without poles in the left half-plane, the spectral radius is largest on the imaginary axis.
#include "violation.hpp"

#include <algorithm>

#include "../decide/poles.hpp"
#include "scan.hpp"

namespace peerstab {
namespace {

long binaryExponent(const Rational& x) { return bitLength(numerator(x)) - bitLength(denominator(x)); }

/// Enough binary places to see the excess at z, where it is known not to be negative.
long bitsToResolve(const StabilityPolynomial& p, const Complex<Rational>& z) {
  long bits = 128;
  while (bits < 16384 && preciseExcess(p, z, bits).value_or(1) < powerOfTwo(-bits / 2)) bits *= 2;
  return bits;
}

struct AxisSample {
  Rational y;
  Rational excess;
};

/// The highest point of one unstable stretch, in as many digits as that takes.
class StretchPeak {
 public:
  StretchPeak(const StabilityPolynomial& p, const UnstableStretch& stretch)
      : p_(p), stretch_(stretch), bits_(bitsToResolve(p, {0, stretch.y})) {}

  Violation find() const {
    const std::vector<AxisSample> samples = coarseSamples();
    const auto best =
        std::max_element(samples.begin(), samples.end(),
                         [](const AxisSample& a, const AxisSample& b) { return a.excess < b.excess; });
    const auto isLevel = [&](const AxisSample& end) {
      return end.excess >= best->excess * fraction(999, 1000);
    };
    if (stretch_.bracket.lower.is_zero() && isLevel(samples.front()))
      return {best->excess, Complex<Rational>{}};
    if (!stretch_.bracket.upper && isLevel(samples.back())) return {best->excess, std::nullopt};
    const AxisSample peak = refined(best == samples.begin() ? *best : best[-1], *best,
                                    best + 1 == samples.end() ? *best : best[1]);
    return {peak.excess, Complex<Rational>{0, peak.y}};
  }

 private:
  AxisSample at(const Rational& y) const { return {y, preciseExcess(p_, {0, y}, bits_).value_or(-1)}; }

  std::vector<AxisSample> coarseSamples() const {
    const Gap& bracket = stretch_.bracket;
    const Rational upper = bracket.upper.value_or((stretch_.y + 1) * powerOfTwo(24));
    std::vector<Rational> points{bracket.lower, stretch_.y, upper};
    const long low = bracket.lower.is_zero() ? binaryExponent(stretch_.y) - 4 : binaryExponent(bracket.lower);
    const long high = binaryExponent(upper);
    for (long exponent = low; exponent <= high; exponent += 1 + (high - low) / 16) {
      const Rational y = powerOfTwo(exponent);
      if (bracket.lower < y && y < upper && y != stretch_.y) points.push_back(y);
    }
    std::sort(points.begin(), points.end());
    std::vector<AxisSample> samples;
    samples.reserve(points.size());
    for (const Rational& y : points) samples.push_back(at(y));
    return samples;
  }

  /// Golden-section search, until both ends of the bracket are nearly as high as its best point.
  AxisSample refined(AxisSample low, AxisSample best, AxisSample high) const {
    for (long step = 0;
         step < bits_ && std::min(low.excess, high.excess) < best.excess * fraction(9999, 10000); ++step) {
      const bool right = high.y - best.y > best.y - low.y;
      const Rational reach = (right ? high : low).y - best.y;
      const Rational near = best.y + reach * fraction(36, 100);
      const Rational far = best.y + reach * fraction(40, 100);
      AxisSample next = at(right ? simplestBetween(near, far) : simplestBetween(far, near));
      if (next.excess > best.excess) {
        (right ? low : high) = std::exchange(best, std::move(next));
      } else {
        (right ? high : low) = std::move(next);
      }
    }
    return best;
  }

  const StabilityPolynomial& p_;
  const UnstableStretch& stretch_;
  long bits_;
};

bool growsAtInfinity(const StabilityPolynomial& p) { return p.degreeInZ() > p.leading().degree(); }

/// The place of a pole on the axis at which the spectral radius is unbounded.
std::optional<Complex<Rational>> poleOnAxis(const StabilityPolynomial& p) {
  const Polynomial onAxis = squareFreePart(polesOnRay(p, {0, 1}));
  for (const Complex<Rational>& y : preciseRoots({onAxis, {}}, 192)) {
    if (y.re <= 0 || abs(y.im) > powerOfTwo(-96)) continue;
    if (preciseExcess(p, {-powerOfTwo(-64), y.re}, 256).value_or(0) > 100) return Complex<Rational>{0, y.re};
  }
  return std::nullopt;
}

Violation scannedPeak(const StabilityPolynomial& p) {
  const Scan::Peak peak = Scan(p).peakAlong({0, 1});
  const Rational y = peak.t <= 1e-4 ? Rational(0) : exactValue(peak.t);
  const std::optional<Complex<Rational>> place =
      peak.t >= 1e6 ? std::nullopt : std::optional(Complex<Rational>{0, y});
  if (peak.radius > 1.01 && peak.radius < 1e100) return {exactValue(peak.radius - 1), place};
  return {preciseExcess(p, {0, y}, 128), place};
}

}  // namespace

Violation largestViolation(const StabilityPolynomial& p, const Instability& instability) {
  if (hasLeftPole(p)) {
    const Witness pole =
        instability.witness.kind == Witness::Kind::Pole ? instability.witness : decide(p).value().witness;
    return {std::nullopt, Complex<Rational>{pole.re, pole.im}};
  }
  if (growsAtInfinity(p)) return {};
  if (const auto pole = poleOnAxis(p)) return {std::nullopt, pole};

  std::vector<UnstableStretch> stretches = instability.stretches;
  if (stretches.empty()) {
    Violation peak = scannedPeak(p);
    if (peak.excess.value_or(1) > powerOfTen(-12)) return peak;
    stretches = unstableStretchesOfAxis(p);
  }
  // With a stable axis, an eigenvalue of modulus 1 does not depend on z.
  Violation largest{0, Complex<Rational>{instability.witness.re, instability.witness.im}};
  for (const UnstableStretch& stretch : stretches) {
    Violation peak = StretchPeak(p, stretch).find();
    if (peak.excess.value() > largest.excess.value()) largest = std::move(peak);
  }
  return largest;
}

}  // namespace peerstab
