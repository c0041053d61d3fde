// Without poles in the left half-plane, the spectral radius is largest on the imaginary axis.
#include "violation.hpp"

#include <algorithm>

#include "../numeric/peak.hpp"
#include "../scan/scan.hpp"
#include "../stability/poles.hpp"
#include "excess.hpp"

namespace peerstab {
namespace {

/// Enough binary places to see the excess at z, where it is known not to be negative.
long bitsToResolve(const StabilityPolynomial& p, const Complex<Rational>& z) {
  long bits = 128;
  while (bits < 16384 && preciseExcess(p, z, bits).value_or(1) < powerOfTwo(-bits / 2)) bits *= 2;
  return bits;
}

/// Where the moduli of the poles lie, as binary exponents. Beyond them the spectral radius levels off.
struct PoleScales {
  long least = 0;
  long most = 0;

  explicit PoleScales(const Polynomial& q) {
    const int n = q.degree();
    if (n > 0) least = most = (roughLogarithm(q[0]) - roughLogarithm(q[n])) / n;
    for (int k = 0; k <= n; ++k) {
      if (q[k].isZero()) continue;
      if (k > 0) least = std::min(least, (roughLogarithm(q[0]) - roughLogarithm(q[k])) / k);
      if (k < n) most = std::max(most, (roughLogarithm(q[k]) - roughLogarithm(q[n])) / (n - k));
    }
  }

  /// Whether the scan's grid, in units of 2^exponent, spans them.
  bool fit(long exponent) const { return least - exponent >= -8 && most - exponent <= 12; }

  /// The exponent of the unit for a scan. It stays where the coefficients of this degree fit a double.
  long unit(int degree) const {
    const long middle = (least + most) / 2 - 2;
    return fit(0) || std::abs(middle) * degree > 600 ? 0 : middle;
  }
};

/// The highest point of one unstable stretch, in as many digits as that takes.
class StretchPeak {
 public:
  StretchPeak(const StabilityPolynomial& p, const UnstableStretch& stretch) : p_(p), stretch_(stretch) {}

  Violation find() {
    const auto isConfirmed = [&](const Peak& peak) {
      return confirmsExcess(p_, {0, peak.top.at}, peak.top.value);
    };
    Peak peak = climb();
    if (peak.top.value > powerOfTen(-24) && isConfirmed(peak)) return {peak.top.value, peak.place};
    sampling_ = Sampling::Precise;
    bits_ = bitsToResolve(p_, {0, stretch_.y});
    peak = climb();
    if (!isConfirmed(peak)) {
      sampling_ = Sampling::Bisected;
      peak = climb();
    }
    return {peak.top.value, peak.place};
  }

 private:
  enum class Sampling { Quick, Precise, Bisected };

  /// The excess at iy.
  using Sample = Sampled<Rational>;

  struct Peak {
    Sample top;
    std::optional<Complex<Rational>> place;
  };

  Peak climb() const {
    const std::vector<Sample> samples = coarseSamples();
    const auto best = std::max_element(samples.begin(), samples.end(),
                                       [](const Sample& a, const Sample& b) { return a.value < b.value; });
    const auto isLevel = [&](const Sample& end) { return end.value >= best->value * fraction(999, 1000); };
    if (stretch_.bracket.lower.is_zero() && isLevel(samples.front())) return {*best, Complex<Rational>{}};
    if (!stretch_.bracket.upper && isLevel(samples.back())) return {*best, std::nullopt};
    const Sample top = refined(
        {best == samples.begin() ? *best : best[-1], *best, best + 1 == samples.end() ? *best : best[1]});
    return {top, Complex<Rational>{0, top.at}};
  }

  Sample at(const Rational& y) const {
    if (sampling_ == Sampling::Bisected) return {y, bisectedExcess(p_, {0, y})};
    std::optional<Rational> excess = sampling_ == Sampling::Quick ? quickExcess(p_, {0, y}) : std::nullopt;
    if (!excess) excess = preciseExcess(p_, {0, y}, bits_);
    return {y, excess.value_or(-1)};
  }

  std::vector<Sample> coarseSamples() const {
    const Gap& bracket = stretch_.bracket;
    const Rational beyondPoles = powerOfTwo(PoleScales(p_.leading()).most);
    const Rational upper = bracket.upper.value_or((stretch_.y + beyondPoles) * powerOfTwo(24));
    std::vector<Rational> points{bracket.lower, stretch_.y, upper};
    const long low = bracket.lower.is_zero() ? roughLogarithm(stretch_.y) - 4 : roughLogarithm(bracket.lower);
    const long high = roughLogarithm(upper);
    for (long exponent = low; exponent <= high; exponent += 1 + (high - low) / 16) {
      const Rational y = powerOfTwo(exponent);
      if (bracket.lower < y && y < upper && y != stretch_.y) points.push_back(y);
    }
    std::sort(points.begin(), points.end());
    std::vector<Sample> samples;
    samples.reserve(points.size());
    for (const Rational& y : points) samples.push_back(at(y));
    return samples;
  }

  /// Until both ends of the bracket are nearly as high as its best point.
  Sample refined(PeakBracket<Rational> peak) const {
    const auto sample = [&](const Rational& from, const Rational& to) {
      return at(simplestNear(from + (to - from) * fraction(38, 100), abs(to - from) / 50));
    };
    for (long step = 0; step < bits_ && peak.lowerEnd() < peak.best.value * fraction(9999, 10000); ++step)
      peak.narrow(sample);
    return peak.best;
  }

  const StabilityPolynomial& p_;
  const UnstableStretch& stretch_;
  Sampling sampling_ = Sampling::Quick;
  /// Also the most steps of a search, since a peak can be as narrow as it is low.
  long bits_ = 128;
};

bool growsAtInfinity(const StabilityPolynomial& p) { return p.degreeInZ() > p.leading().degree(); }

/// The place of a pole on the axis at which the spectral radius is unbounded. A zero of det(I - zG) is
/// none if all coefficients of p share it.
std::optional<Complex<Rational>> poleOnAxis(const StabilityPolynomial& p) {
  if (polesOnRay(p, {0, 1}).degree() == 0) return std::nullopt;
  Polynomial shared = p.leading();
  for (int k = 0; k < p.degree(); ++k) shared = gcd(shared, p[k]);
  const Polynomial onAxis = squareFreePart(rootsOnRay(divide(p.leading(), shared).quotient, {0, 1}));
  const std::vector<Gap> gaps = gapsBetweenPositiveRoots(onAxis);
  if (gaps.size() == 1) return std::nullopt;
  Rational below = gaps[0].upper.value();
  for (Rational above = gaps[1].lower; above - below > below * powerOfTwo(-24);) {
    checkpoint();
    const Rational middle = (below + above) / 2;
    (onAxis(middle).sign() == onAxis[0].sign() ? below : above) = middle;
  }
  return Complex<Rational>{0, below};
}

/// Whether the scan shows every peak: no pole is beyond its grid or right beside the axis.
bool hasOrdinaryPoles(const StabilityPolynomial& p) {
  const PoleScales scales(p.leading());
  if (!scales.fit(scales.unit(p.degreeInZ()))) return false;
  const std::vector<ComplexDouble> poles = approximateRoots(p.leading());
  return std::none_of(poles.begin(), poles.end(),
                      [](ComplexDouble pole) { return std::abs(pole.real()) < 1e-3 * std::abs(pole); });
}

/// For more eigenvalues than this, an exact search of the axis is too dear for the sake of an estimate.
constexpr int mostSearchedDegree = 12;

/// Nothing if double precision does not show the peak.
std::optional<Violation> scannedPeak(const StabilityPolynomial& p) {
  const Rational unit = powerOfTwo(PoleScales(p.leading()).unit(p.degreeInZ()));
  const Scan::Peak peak = Scan(p).peakAlong({0, toDouble(unit)});
  const Rational t = exactValue(peak.t) * unit;
  const Complex<Rational> z{0, simplestBetween(t, t * (1 + powerOfTwo(-24)))};
  const std::optional<Complex<Rational>> place =
      peak.t >= 1e6 ? std::nullopt : std::optional(peak.t <= 1e-4 ? Complex<Rational>{} : z);
  if (peak.radius > 1 + 1e-12 && peak.radius < 1e100 && confirmsExcess(p, z, exactValue(peak.radius - 1)))
    return Violation{exactValue(peak.radius - 1), place};
  if (p.degree() <= mostSearchedDegree) return std::nullopt;
  const Rational excess = bisectedExcess(p, z);
  return excess > powerOfTen(-12) ? std::optional(Violation{excess, place}) : std::nullopt;
}

Violation highestPeak(const StabilityPolynomial& p, const std::vector<UnstableStretch>& stretches,
                      Violation highest) {
  for (const UnstableStretch& stretch : stretches) {
    Violation peak = StretchPeak(p, stretch).find();
    if (peak.excess.value() > highest.excess.value()) highest = std::move(peak);
  }
  return highest;
}

/// The largest excess on the axis, where the spectral radius is bounded.
Violation boundedViolation(const StabilityPolynomial& p, const Instability& instability) {
  const bool samplesSuffice = p.degree() > mostSearchedDegree || hasOrdinaryPoles(p);
  const bool searched = !instability.stretches.empty();
  if (samplesSuffice && !searched) {
    if (std::optional<Violation> peak = scannedPeak(p)) return std::move(*peak);
  }
  Violation largest =
      highestPeak(p, searched ? instability.stretches : unstableStretchesOfAxis(p), {0, Complex<Rational>{}});
  // The exact test finds whatever rises above a level, however narrow or remote it is.
  for (Rational reached = 0; !samplesSuffice && largest.excess.value() > reached;) {
    reached = largest.excess.value();
    const Rational level = 1 + withFewDigits(reached * fraction(103, 100));
    largest = highestPeak(p, unstableStretchesOfAxis(p.withEigenvaluesOver(level)), largest);
  }
  return largest;
}

/// Whether an eigenvalue that does not depend on z has about this excess.
bool isReachedEverywhere(const StabilityPolynomial& p, const Rational& excess) {
  Polynomial constantFactor;
  for (int k = 0; k <= p.degreeInZ() && constantFactor.degree() != 0; ++k) {
    std::vector<Number> inLambda;
    for (int j = 0; j <= p.degree(); ++j) inLambda.push_back(p[j][k]);
    constantFactor = gcd(constantFactor, Polynomial(std::move(inLambda)));
  }
  return constantFactor.degree() > 0 &&
         hasRootBeyond({constantFactor, {}}, 1 + withFewDigits(excess * fraction(98, 100)));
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

  Violation largest = boundedViolation(p, instability);
  // With a stable axis, an eigenvalue of modulus 1 does not depend on z.
  const Rational excess = largest.excess.value();
  if (excess.is_zero() || isReachedEverywhere(p, excess)) return {excess, Complex<Rational>{}, true};
  return largest;
}

}  // namespace peerstab
