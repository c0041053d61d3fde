#include "locus.hpp"

#include <algorithm>
#include <limits>

#include "characteristic.hpp"

namespace peerstab::designer {
namespace {

double marginOf(Complex z, const Angle& angle, const SmallPolynomial& slice, const Characteristic& p) {
  const Complex exact{0, angle.theta};
  if (angle.theta <= Characteristic::defectRange && squaredModulus(z - exact) < 1e-6) {
    // The real part of the principal root is lost in rounding, but its distance from iθ is not.
    z.re = -(p.defect(angle.theta) / dividedDifference(slice, z, exact)).re;
  }
  const double size = squaredModulus(z);
  const double nearZero = size / (1 + size);
  double scale = std::sqrt(1 + size);
  for (int k = 0; 2 * k < slice.degree; ++k) scale *= nearZero;
  return z.re / scale;
}

Assessment withoutRoots(const Candidate& candidate, const Characteristic& p) {
  Assessment result;
  result.candidate = candidate;
  result.B = matrixB(candidate);
  result.parasiticPolynomial = p.parasitic();
  result.errorConstant = p.errorConstant();
  result.stageErrors = stageErrors(candidate);
  return result;
}

double largestEntry(const Row& row) {
  double largest = 0;
  for (const double entry : row) largest = std::max(largest, std::abs(entry));
  return largest;
}

}  // namespace

Grid angleGrid(int count) {
  Grid grid;
  for (int n = 1; n <= count; ++n) {
    const double t = static_cast<double>(n) / count;
    grid.emplace_back(pi * t * (1 + 3 * t) / 4);
  }
  return grid;
}

Assessment assess(const Candidate& candidate, const Grid& grid, const Assessment* near) {
  const Characteristic p(candidate);
  Assessment result = withoutRoots(candidate, p);
  result.parasitic = refineRoots(result.parasiticPolynomial, near ? near->parasitic : scatteredRoots());
  result.locus.resize(grid.size());
  result.margins.resize(grid.size());
  SmallRoots roots = scatteredRoots();
  for (std::size_t n = 0; n < grid.size(); ++n) {
    const SmallPolynomial slice = p.at(grid[n].mu);
    roots = refineRoots(slice, near ? near->locus[n] : roots);
    result.locus[n] = roots;
    for (int i = 0; i < candidate.stages; ++i) result.margins[n][i] = marginOf(roots[i], grid[n], slice, p);
  }
  return result;
}

Assessment assessNudged(const Candidate& candidate, const Grid& grid, const Assessment& base,
                        double watched) {
  const Characteristic p(candidate);
  Assessment result = withoutRoots(candidate, p);
  for (int i = 0; i + 1 < candidate.stages; ++i) {
    result.parasitic[i] = newtonStep(result.parasiticPolynomial, base.parasitic[i]);
  }
  result.margins = base.margins;
  for (std::size_t n = 0; n < grid.size(); ++n) {
    const SmallPolynomial slice = p.at(grid[n].mu);
    const double limit = std::max(watched, base.marginAt(n));
    for (int i = 0; i < candidate.stages; ++i) {
      if (base.margins[n][i] > limit) continue;
      result.margins[n][i] = marginOf(newtonStep(slice, base.locus[n][i]), grid[n], slice, p);
    }
  }
  return result;
}

double Assessment::damping() const {
  double largest = 0;
  for (int i = 0; i + 1 < candidate.stages; ++i) largest = std::max(largest, modulus(parasitic[i]));
  return largest;
}

double Assessment::largestCoefficient() const {
  double largest = 0;
  for (int i = 0; i < candidate.stages; ++i) {
    largest = std::max({largest, largestEntry(B[i]), largestEntry(candidate.G[i])});
  }
  return largest;
}

double Assessment::largestStageError() const { return largestEntry(stageErrors); }

double Assessment::nodeGap() const {
  double gap = std::numeric_limits<double>::infinity();
  for (int i = 0; i < candidate.stages; ++i) {
    for (int j = 0; j < i; ++j) gap = std::min(gap, std::abs(candidate.c[i] - candidate.c[j]));
  }
  return gap;
}

double Assessment::marginAt(std::size_t angle) const {
  return *std::min_element(margins[angle].begin(), margins[angle].begin() + candidate.stages);
}

std::size_t Assessment::worstAngle() const {
  std::size_t worst = 0;
  for (std::size_t n = 1; n < margins.size(); ++n) {
    if (marginAt(n) < marginAt(worst)) worst = n;
  }
  return worst;
}

double Assessment::intrusion() const {
  double depth = 0;
  for (const SmallRoots& roots : locus) {
    for (int i = 0; i < candidate.stages; ++i) depth = std::max(depth, -roots[i].re);
  }
  return depth;
}

}  // namespace peerstab::designer
