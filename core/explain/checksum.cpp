#include "checksum.hpp"

#include <cstdint>

namespace peerstab {

template residuals::Levels<DoubleDouble> Conditions::at(const std::vector<DoubleDouble>&, int) const;

namespace {

/// With so many, the noise is underestimated twentyfold for one residual in a million.
constexpr int kShakes = 6;
constexpr double kArithmeticNoise = 1e-29;

/// Between 1/2 and 3/2 in size, and the same on every platform.
double nextShake(std::uint64_t& state) {
  state = state * 6364136223846793005U + 1442695040888963407U;
  const double x = std::ldexp(static_cast<double>(state >> 32U), -31) - 1;
  return x + std::copysign(0.5, x);
}

}  // namespace

Checksum::Checksum(const Conditions& conditions, std::vector<double> uncertainties)
    : conditions_(conditions), uncertainties_(std::move(uncertainties)) {
  for (const Conditions::Entry& entry : conditions.entries()) typed_.push_back(toDoubleDouble(entry.value()));
}

Checksum::Table Checksum::residualsAt(const Point& x, int count) const {
  Table table;
  for (const Point& level : conditions_.at(x, count)) {
    std::vector<double>& row = table.emplace_back();
    for (const DoubleDouble& residual : level) row.push_back(toDouble(residual));
  }
  return table;
}

Checksum::Table Checksum::noiseAt(const Point& x, int count) const {
  const std::vector<Point> centre = conditions_.at(x, count);
  Table noise;
  for (const Point& level : centre) noise.emplace_back(level.size(), 0);
  std::uint64_t state = 1;
  for (int shake = 0; shake < kShakes; ++shake) {
    Point shaken = x;
    for (size_t k = 0; k < x.size(); ++k)
      shaken[k] += nextShake(state) * (uncertainties_[k] + kArithmeticNoise * std::abs(toDouble(x[k])));
    const std::vector<Point> levels = conditions_.at(shaken, count);
    noise.resize(std::min(noise.size(), levels.size()));
    for (size_t l = 0; l < noise.size(); ++l) {
      for (size_t i = 0; i < noise[l].size(); ++i)
        noise[l][i] += std::pow(toDouble(levels[l][i] - centre[l][i]), 2);
    }
  }
  for (std::vector<double>& level : noise) {
    for (double& squares : level) squares = std::sqrt(squares / kShakes) + kArithmeticNoise;
  }
  return noise;
}

Checksum::Outcome Checksum::check(const Point& x, int most) const {
  most = std::min(most, conditions_.levels());
  // The later levels cost more than all before them, and few methods reach them.
  for (int count = std::min(most, 3);; count = std::min(most, count + 2)) {
    const Table residuals = residualsAt(x, count);
    const Table noise = noiseAt(x, count);
    for (int l = 0; l < std::ssize(noise); ++l) {
      for (size_t i = 0; i < noise[l].size(); ++i) {
        if (!std::isfinite(residuals[l][i] + noise[l][i])) return {l, false};
        if (std::abs(residuals[l][i]) > noise[l][i]) return {l, true};
      }
    }
    if (count == most || std::ssize(noise) < count) return {static_cast<int>(noise.size()), false};
  }
}

}  // namespace peerstab
