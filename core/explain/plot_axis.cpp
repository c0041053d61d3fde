#include <algorithm>
#include <cmath>
#include <map>

#include "../numeric/peak.hpp"
#include "plot.hpp"

namespace peerstab {
namespace {

/// 77 digits, which leaves 17 beyond the resolution for ill-conditioned roots.
constexpr long axisBits = 256;
constexpr int samplesPerDecade = 24;

/// Roughly by how much a relative error in the coefficients grows in the largest root.
double conditionOfLargest(const std::vector<ComplexDouble>& roots) {
  const auto largest = std::max_element(roots.begin(), roots.end(), [](ComplexDouble x, ComplexDouble y) {
    return std::norm(x) < std::norm(y);
  });
  double condition = 1;
  for (auto other = roots.begin(); other != roots.end(); ++other) {
    if (other != largest) condition *= (std::abs(*largest) + std::abs(*other)) / std::abs(*largest - *other);
  }
  return condition;
}

/// The excess where eigenvalues may coincide. A k-fold root gets only a k-th of the digits, so each is made
/// simple first, in the real polynomial that also has the conjugate roots.
double excessOfCluster(const Complex<Polynomial>& p) {
  double most = -1;
  for (const Complex<Rational>& root : preciseRoots({squareFreePart(p.norm()), {}}, axisBits)) {
    most = std::max(most, toDouble(root.norm() - 1));
  }
  return most / (1 + std::sqrt(1 + most));
}

class AxisSampler {
 public:
  explicit AxisSampler(const StabilityPolynomial& p) : p_(p), scan_(p) {}

  /// Double precision serves only where its error is far below the value.
  double excessAt(const Rational& y) {
    checkpoint();
    const ComplexDouble z(0, toDouble(y));
    double excess = scan_.radius(z) - 1;
    if (excess < plotCeiling && excess > -1) {
      const double condition = conditionOfLargest(scan_.eigenvalues(z));
      if (!(std::abs(excess) > 1e-10 * condition)) excess = precisely({0, y}, condition);
    }
    if (!(excess < plotCeiling)) excess = plotCeiling;
    return std::abs(excess) < axisResolution ? 0 : excess;
  }

  double sample(const Rational& y) { return samples_[toDouble(y)] = excessAt(y); }

  /// A peak between two samples may be the only place where the method is unstable.
  void refinePeaks() {
    const std::vector<AxisSample> coarse = samples();
    const auto at = [&](size_t k) { return Sampled<double>{coarse[k].y, coarse[k].excess}; };
    for (size_t k = 1; k + 1 < coarse.size(); ++k) {
      const double rise = coarse[k].excess - std::max(coarse[k - 1].excess, coarse[k + 1].excess);
      if (rise > 1e-6 * std::abs(coarse[k].excess)) climb({at(k - 1), at(k), at(k + 1)});
    }
  }

  std::vector<AxisSample> samples() const {
    std::vector<AxisSample> result;
    result.reserve(samples_.size());
    for (const auto& [y, excess] : samples_) result.push_back({y, excess});
    return result;
  }

  const std::vector<ComplexDouble>& poles() const { return scan_.poles(); }

 private:
  double precisely(const Complex<Rational>& z, double condition) const {
    if (!(condition < 1e6)) return excessOfCluster(p_.at(z));
    const std::optional<Rational> excess = preciseExcess(p_, z, axisBits);
    return excess ? toDouble(*excess) : plotCeiling;
  }

  /// Until the top is flat at the scale of its value.
  void climb(PeakBracket<double> peak) {
    const auto next = [&](double from, double to) {
      const double y = goldenSection(from, to);
      return Sampled<double>{y, sample(exactValue(y))};
    };
    for (int step = 0; step < 80 && peak.best.value - peak.lowerEnd() > 0.01 * std::abs(peak.best.value);
         ++step)
      peak.narrow(next);
  }

  const StabilityPolynomial& p_;
  Scan scan_;
  std::map<double, double> samples_;
};

}  // namespace

std::vector<AxisSample> axisProfile(const StabilityPolynomial& p, std::span<const Rational> include) {
  AxisSampler sampler(p);
  double first = -3;
  double last = 3;
  const auto show = [&](double y) {
    if (!(y > 1e-40 && y < 1e40)) return false;
    first = std::min(first, std::floor(std::log10(y)) - 1);
    last = std::max(last, std::ceil(std::log10(y)) + 1);
    return true;
  };
  std::vector<Rational> chosen;
  for (const Rational& y : include) {
    if (show(std::abs(toDouble(y)))) chosen.push_back(abs(y));
  }
  for (const ComplexDouble& pole : sampler.poles()) {
    // A pole near the axis makes a narrow peak.
    if (show(std::abs(pole)) && pole.imag() > std::abs(pole.real())) sampler.sample(exactValue(pole.imag()));
  }
  // Rounded digits often lift the eigenvalue 1 of B, which shows only very near the origin.
  const double atOrigin = sampler.excessAt(0);
  while (atOrigin > 0 && first > -40 && sampler.excessAt(powerOfTen(std::lround(first) + 1)) < atOrigin / 2)
    --first;

  const int steps = static_cast<int>(std::min(10.0, last - first)) * samplesPerDecade;
  for (int k = 0; k <= steps; ++k) {
    sampler.sample(exactValue(std::pow(10.0, std::lerp(first, last, double(k) / steps))));
  }
  sampler.refinePeaks();
  for (const Rational& y : chosen) sampler.sample(y);
  return sampler.samples();
}

}  // namespace peerstab
