#include <algorithm>
#include <cmath>
#include <numbers>

#include "plot.hpp"

namespace peerstab {
namespace {

/// The coefficients are real, so the upper half of the unit circle gives the locus up to reflection.
constexpr int locusArcs = 96;
constexpr double locusArc = std::numbers::pi / locusArcs;

/// From the window to z or to its reflection, whichever is nearer.
double distanceToWindow(const PlotWindow& window, ComplexDouble z) {
  const auto outside = [](double x, double low, double high) { return std::max({0.0, low - x, x - high}); };
  return std::hypot(
      outside(z.real(), window.left, window.right),
      std::min(outside(z.imag(), window.bottom, window.top), outside(-z.imag(), window.bottom, window.top)));
}

/// Reorders `next` so that each point continues the one at its index in `previous`, nearest pairs first.
void matchBranches(const Curve& previous, Curve& next) {
  std::vector<bool> matched(previous.size());
  for (size_t count = 0; count < previous.size(); ++count) {
    std::optional<std::pair<size_t, size_t>> best;
    double least = 0;
    for (size_t i = 0; i < previous.size(); ++i) {
      for (size_t j = 0; j < next.size() && !matched[i]; ++j) {
        const double gap = std::norm(previous[i] - next[j]);
        if (matched[j] || (best && gap >= least)) continue;
        best = {i, j};
        least = gap;
      }
    }
    if (!best) return;
    std::swap(next[best->first], next[best->second]);
    matched[best->first] = true;
  }
}

/// Follows all branches of the locus together, in steps that shrink where one of them crosses the window.
class LocusTracer {
 public:
  LocusTracer(const Scan& scan, const PlotWindow& window)
      : scan_(scan), window_(window), size_(window.right - window.left), points_(scan.locus(1)) {}

  void advanceTo(double end) {
    // Rounding noise in a multiple root would otherwise keep the steps tiny.
    int tries = 600;
    for (double step = locusArc; angle_ < end; --tries) {
      const double angle = tries > 0 ? std::min(end, angle_ + step) : end;
      Curve next = scan_.locus(std::polar(1.0, angle));
      const bool comparable = next.size() == points_.size();
      if (comparable) matchBranches(points_, next);
      if (tries > 0 && step > 1e-10 && !(comparable && isSmooth(next))) {
        step /= 2;
        continue;
      }
      accept(std::move(next));
      angle_ = angle;
      step = std::min(locusArc, 1.5 * step);
    }
  }

  std::vector<Curve> finish() {
    for (Curve& branch : branches_) close(branch);
    return std::move(curves_);
  }

 private:
  bool isNear(ComplexDouble from, ComplexDouble to) const {
    return std::min(distanceToWindow(window_, from), distanceToWindow(window_, to)) <= std::abs(to - from);
  }

  bool isSmooth(const Curve& next) const {
    for (size_t k = 0; k < next.size(); ++k) {
      if (isNear(points_[k], next[k]) && std::abs(next[k] - points_[k]) > size_ / 100) return false;
    }
    return true;
  }

  /// A step that stayed long, as one through infinity does, ends its curve.
  void accept(Curve next) {
    branches_.resize(std::max(branches_.size(), next.size()));
    for (size_t k = 0; k < branches_.size(); ++k) {
      if (next.size() == points_.size() && k < next.size() && isNear(points_[k], next[k]) &&
          std::abs(next[k] - points_[k]) < size_ / 10) {
        if (branches_[k].empty()) branches_[k].push_back(points_[k]);
        branches_[k].push_back(next[k]);
      } else {
        close(branches_[k]);
      }
    }
    points_ = std::move(next);
  }

  void close(Curve& branch) {
    if (branch.empty()) return;
    curves_.push_back(branch);
    for (ComplexDouble& z : branch) z = std::conj(z);
    curves_.push_back(branch);
    branch.clear();
  }

  const Scan& scan_;
  PlotWindow window_;
  double size_;
  double angle_ = 0;
  Curve points_;
  std::vector<Curve> branches_;
  std::vector<Curve> curves_;
};

}  // namespace

std::vector<ComplexDouble> distinctPoles(const StabilityPolynomial& p) {
  std::vector<ComplexDouble> poles = approximateRoots(squareFreePart(p.leading()));
  std::erase_if(poles, [](ComplexDouble z) { return !std::isfinite(std::abs(z)); });
  return poles;
}

PlotWindow defaultWindow(const Scan& scan, std::span<const ComplexDouble> landmarks, double aspect) {
  Curve points;
  for (int k = 0; k < locusArcs; ++k) {
    for (const ComplexDouble& z : scan.locus(std::polar(1.0, (k + 0.5) * locusArc))) {
      if (std::abs(z) > 1e-100 && std::abs(z) < 1e100) points.push_back(z);
    }
  }
  if (points.empty()) points = {{1, 1}};
  std::sort(points.begin(), points.end(),
            [](ComplexDouble x, ComplexDouble y) { return std::norm(x) < std::norm(y); });

  // A locus that runs off to infinity is cut where most of it has been seen.
  const double typical = std::abs(points[points.size() * 3 / 4]);
  const double largest = std::abs(points.back());
  const double reach = largest < 6 * typical ? largest : 1.5 * typical;
  std::erase_if(points, [reach](ComplexDouble z) { return std::abs(z) > reach; });
  for (const ComplexDouble& z : landmarks) {
    if (std::abs(z) < 3 * reach) points.push_back(z);
  }

  PlotWindow box{-reach / 4, reach / 8, 0, 0};
  for (const ComplexDouble& z : points) {
    box = {std::min(box.left, z.real()), std::max(box.right, z.real()), 0,
           std::max(box.top, std::abs(z.imag()))};
  }
  const double halfHeight = 1.12 * std::max(box.top, (box.right - box.left) / (2 * aspect));
  const double middle = (box.left + box.right) / 2;
  return {middle - aspect * halfHeight, middle + aspect * halfHeight, -halfHeight, halfHeight};
}

std::vector<double> radiusGrid(Scan& scan, const PlotWindow& window, int columns, int rows) {
  std::vector<double> grid;
  grid.reserve(static_cast<size_t>(columns) * rows);
  for (int row = 0; row < rows; ++row) {
    checkpoint();
    const double y = std::lerp(window.top, window.bottom, row / (rows - 1.0));
    const int mirror = window.top == -window.bottom ? rows - 1 - row : row;
    for (int column = 0; column < columns; ++column) {
      const double x = std::lerp(window.left, window.right, column / (columns - 1.0));
      const double radius =
          mirror < row ? grid[static_cast<size_t>(mirror) * columns + column] : scan.radius({x, y});
      grid.push_back(radius < plotCeiling ? radius : plotCeiling);
    }
  }
  return grid;
}

std::vector<Curve> rootLocus(const Scan& scan, const PlotWindow& window) {
  LocusTracer tracer(scan, window);
  for (int k = 1; k <= locusArcs; ++k) {
    checkpoint();
    tracer.advanceTo(k * locusArc);
  }
  return tracer.finish();
}

}  // namespace peerstab
