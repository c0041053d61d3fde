#include "scan.hpp"

#include <algorithm>
#include <cmath>

#include "../numeric/peak.hpp"

namespace peerstab {

Scan::Scan(const StabilityPolynomial& p)
    : width_(p.degreeInZ() + 1), poles_(approximateRoots(p.leading())), inLambda_(p.degree() + 1) {
  std::vector<Number> all;
  for (int j = 0; j <= p.degree(); ++j) {
    for (int k = 0; k <= p.degreeInZ(); ++k) all.push_back(p[j][k]);
  }
  coefficients_ = normalisedDoubles(all);
}

const std::vector<ComplexDouble>& Scan::eigenvalues(ComplexDouble z) {
  // Far out, powers of 1/z give the same roots without overflow.
  const bool far = std::norm(z) > 1;
  const ComplexDouble w = far ? std::conj(z) / std::norm(z) : z;
  for (size_t j = 0; j < inLambda_.size(); ++j) {
    Complex<double> sum;
    for (size_t k = 0; k < width_; ++k) {
      sum = sum * Complex<double>{w.real(), w.imag()};
      sum.re += coefficients_[j * width_ + (far ? k : width_ - 1 - k)];
    }
    inLambda_[j] = {sum.re, sum.im};
  }
  findRoots(inLambda_, roots_);
  return roots_;
}

double Scan::radius(ComplexDouble z) {
  if (eigenvalues(z).size() + 1 < inLambda_.size()) return HUGE_VAL;
  double most = 0;
  for (const ComplexDouble& root : roots_) most = std::max(most, std::norm(root));
  return std::sqrt(most);
}

std::vector<ComplexDouble> Scan::locus(ComplexDouble lambda) const {
  std::vector<ComplexDouble> inZ(width_);
  for (size_t j = inLambda_.size(); j-- > 0;) {
    for (size_t k = 0; k < width_; ++k) inZ[k] = inZ[k] * lambda + coefficients_[j * width_ + k];
  }
  std::vector<ComplexDouble> points;
  findRoots(inZ, points);
  return points;
}

Scan::Peak Scan::peakAlong(ComplexDouble direction) {
  std::vector<double> grid{1e-4, 1e-3, 3e-3, 300, 1e3, 1e4, 1e6};
  for (int k = -46; k <= 46; ++k) grid.push_back(std::exp(0.1 * k));
  for (const ComplexDouble& pole : poles_) {
    // Just beside the nearest point, which may be the pole itself.
    const double nearest = (pole / direction).real() * (1 + 1e-4);
    if (nearest > 1e-9 && nearest < 1e9) grid.push_back(nearest);
  }
  std::sort(grid.begin(), grid.end());
  std::vector<double> radii;
  radii.reserve(grid.size());
  for (const double t : grid) radii.push_back(radius(t * direction));

  const auto sample = [&](double from, double to) {
    const double t = goldenSection(from, to);
    return Sampled<double>{t, radius(t * direction)};
  };
  Peak best{grid.front(), radii.front()};
  if (radii.back() > best.radius) best = {grid.back(), radii.back()};
  for (size_t k = 1; k + 1 < grid.size(); ++k) {
    if (radii[k] <= radii[k - 1] || radii[k] < radii[k + 1]) continue;
    PeakBracket<double> peak{{grid[k - 1], radii[k - 1]}, {grid[k], radii[k]}, {grid[k + 1], radii[k + 1]}};
    // A smooth peak rises above its best sample by less than it drops to the lower neighbour.
    const bool mayBeHighest = 2 * radii[k] - peak.lowerEnd() > std::max(best.radius, 1 + 1e-13);
    while (mayBeHighest && peak.high.at - peak.low.at > 1e-6 * peak.high.at) peak.narrow(sample);
    if (peak.best.value > best.radius) best = {peak.best.at, peak.best.value};
  }
  return best;
}

std::optional<Rational> quickExcess(const StabilityPolynomial& p, const Complex<Rational>& z) {
  const std::vector<Complex<DoubleDouble>> roots = polishedRoots(p.at(z));
  if (std::ssize(roots) < p.degree()) return std::nullopt;
  double most = -1;
  for (const Complex<DoubleDouble>& root : roots) {
    const double excess = toDouble(root.norm() - 1) / (std::sqrt(toDouble(root.norm())) + 1);
    if (!std::isfinite(excess)) return std::nullopt;
    most = std::max(most, excess);
  }
  return exactValue(most);
}

std::optional<Rational> preciseExcess(const StabilityPolynomial& p, const Complex<Rational>& z, long bits) {
  const std::vector<Complex<Rational>> roots = preciseRoots(p.at(z), bits);
  if (std::ssize(roots) < p.degree()) return std::nullopt;
  Integer most = 0;
  for (const Complex<Rational>& root : roots) {
    most = std::max(most, Complex<Integer>{scaled(root.re, bits), scaled(root.im, bits)}.norm());
  }
  const Integer one = Integer(1) << bits;
  return fraction(sqrt(most) - one, one);
}

}  // namespace peerstab
