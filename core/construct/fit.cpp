#include "fit.hpp"

#include <algorithm>
#include <cmath>

#include "../numeric/inversion.hpp"
#include "../numeric/least_squares.hpp"
#include "../numeric/roots.hpp"
#include "inexact.hpp"
#include "newton_basis.hpp"

namespace peerstab::construct {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

constexpr size_t mostGroupings = 16;
constexpr size_t beamWidth = 400;
constexpr size_t mostFitted = 24;

/// Neighbouring eigenvalues joined into groups.
struct Grouping {
  std::vector<double> means;
  std::vector<int> sizes;
};

/// The groupings whose members could be one eigenvalue, those with the fewest groups first.
std::vector<Grouping> plausibleGroupings(const Matrix& H, double tolerance) {
  std::vector<ComplexDouble> roots;
  for (const auto& root : preciseRoots({characteristicPolynomial(rationalValues(H)), {}}, 2 * preciseBits)) {
    roots.emplace_back(toDouble(root.re), toDouble(root.im));
  }
  std::sort(roots.begin(), roots.end(), [](ComplexDouble x, ComplexDouble y) { return x.real() < y.real(); });
  const double bound = std::sqrt(tolerance) * std::max(1.0, toDouble(maxNorm(H)));

  std::vector<Grouping> groupings;
  const auto extend = [&](const auto& self, size_t from, const Grouping& sofar) -> void {
    if (from == roots.size()) return groupings.push_back(sofar);
    ComplexDouble sum;
    ComplexDouble squares;
    for (size_t to = from; to < roots.size(); ++to) {
      sum += roots[to];
      squares += roots[to] * roots[to];
      const auto size = static_cast<double>(to - from + 1);
      // A split eigenvalue forms a regular polygon, whose squared offsets cancel.
      if (std::abs(squares - sum * sum / size) > bound || std::abs(sum.imag()) > bound) continue;
      Grouping longer = sofar;
      longer.means.push_back(sum.real() / size);
      longer.sizes.push_back(static_cast<int>(size));
      self(self, to + 1, longer);
    }
  };
  extend(extend, 0, {});
  std::stable_sort(groupings.begin(), groupings.end(),
                   [](const Grouping& x, const Grouping& y) { return x.sizes.size() < y.sizes.size(); });
  if (groupings.size() > mostGroupings)
    groupings.erase(groupings.begin() + mostGroupings - 1, groupings.end() - 1);
  return groupings;
}

/// A deflation in progress. Y is U^-1.
struct Branch {
  MatrixXd Y;
  MatrixXd rest;
  /// The group of each diagonal entry so far.
  std::vector<int> order;
  double defect = 0;
};

class Fitter {
 public:
  Fitter(const Matrix& H, const std::optional<Matrix>& E, double tolerance)
      : H_(toDoubles(H)), E_(E ? toDoubles(*E) : MatrixXd()), s_(H.rows()), tolerance_(tolerance) {}

  std::vector<Fit> fit(const Grouping& grouping) const {
    std::vector<Branch> beam{{MatrixXd::Identity(s_, s_), H_, {}, 0}};
    for (Index row = 0; row < s_; ++row) {
      checkpoint();
      std::vector<Branch> next;
      for (const Branch& branch : beam) grow(branch, grouping, next);
      std::stable_sort(next.begin(), next.end(),
                       [](const Branch& x, const Branch& y) { return x.defect < y.defect; });
      next.resize(std::min(next.size(), row + 1 < s_ ? beamWidth : mostFitted));
      beam = std::move(next);
    }
    std::vector<Fit> fits;
    for (const Branch& branch : beam) {
      if (std::optional<Fit> result = polish(branch, grouping)) fits.push_back(std::move(*result));
      if (!fits.empty() && !hasNodes()) break;
    }
    return fits;
  }

 private:
  bool hasNodes() const { return E_.size() > 0; }

  /// E in the basis of a leading block of U, scaled to the superdiagonal 1, 2, ...
  MatrixXd inNewtonBasis(const MatrixXd& Y) const {
    const MatrixXd E = E_.topLeftCorner(Y.rows(), Y.rows());
    const VectorXd d = superdiagonalScaling(E);
    const MatrixXd scaledY = d.cwiseInverse().asDiagonal() * Y;
    return MatrixXd(scaledY * E) * floatingInverse(scaledY);
  }

  double nodeDefect(const MatrixXd& Y) const {
    if (!hasNodes()) return 0;
    const MatrixXd E = inNewtonBasis(Y);
    return (E - newtonDifferentiation(nodeOffsets(E))).norm() / (1 + E.norm());
  }

  void grow(const Branch& branch, const Grouping& grouping, std::vector<Branch>& next) const {
    const Index n = branch.rest.rows() - 1;
    const Index row = s_ - 1 - n;
    for (int group = 0; group < std::ssize(grouping.sizes); ++group) {
      if (std::count(branch.order.begin(), branch.order.end(), group) == grouping.sizes[group]) continue;
      MatrixXd shifted = branch.rest.transpose();
      shifted.diagonal().array() -= grouping.means[group];
      const MatrixXd A = shifted.rightCols(n);
      // In an eigenspace of dimension 2 or more, other starts lead to other eigenvectors.
      VectorXd first;
      for (const double offset : {0.0, 0.7, -0.7, 3.0, -3.0}) {
        const VectorXd start = VectorXd::LinSpaced(n, offset, offset / 2);
        const VectorXd tail = start + shortestSolution(A, -shifted.col(0) - A * start, 10 * tolerance_);
        if (offset != 0 && (tail - first).norm() < 1e-3) break;
        if (offset == 0) first = tail;
        Branch longer = branch;
        longer.Y.row(row).tail(n) = tail.transpose();
        longer.rest = branch.rest.bottomRightCorner(n, n) - branch.rest.col(0).tail(n) * tail.transpose();
        longer.order.push_back(group);
        const Index known = std::min(row + 2, s_);
        longer.defect +=
            (A * tail + shifted.col(0)).norm() + nodeDefect(longer.Y.topLeftCorner(known, known));
        if (std::isfinite(longer.defect)) next.push_back(std::move(longer));
      }
    }
  }

  /// The unknowns, all as changes to a branch.
  struct Factors {
    MatrixXd Y;
    MatrixXd L;
    VectorXd scaling;
    VectorXd offsets;
  };

  Factors moved(Factors f, const std::vector<int>& order, const VectorXd& x) const {
    Index k = s_;
    for (Index i = 0; i < s_; ++i) {
      f.L(i, i) += x(order[i]);
      for (Index j = 0; j < i; ++j) {
        f.L(i, j) += x(k++);
        f.Y(j, i) += x(k++);
      }
      if (hasNodes() && i > 0) {
        f.scaling(i) *= 1 + x(k++);
        f.offsets(i) += x(k++);
      }
    }
    return f;
  }

  VectorXd residual(const Factors& f) const {
    const MatrixXd U = floatingInverse(f.Y);
    MatrixXd misses(s_, hasNodes() ? 2 * s_ : s_);
    misses.leftCols(s_) = H_ - MatrixXd(MatrixXd(U * f.L) * f.Y);
    if (hasNodes()) {
      const MatrixXd E =
          f.scaling.asDiagonal() * newtonDifferentiation(f.offsets) * f.scaling.cwiseInverse().asDiagonal();
      misses.rightCols(s_) = E_ - MatrixXd(MatrixXd(U * E) * f.Y);
    }
    return Eigen::Map<const VectorXd>(misses.data(), misses.size());
  }

  std::optional<Fit> polish(const Branch& branch, const Grouping& grouping) const {
    Factors start{branch.Y, MatrixXd(branch.Y * H_) * floatingInverse(branch.Y), {}, VectorXd::Zero(s_)};
    for (Index i = 0; i < s_; ++i) {
      start.L(i, i) = grouping.means[branch.order[i]];
      start.L.col(i).head(i).setZero();
    }
    if (hasNodes()) {
      start.scaling = superdiagonalScaling(E_);
      start.offsets = nodeOffsets(inNewtonBasis(branch.Y));
    }
    const auto misses = [&](const VectorXd& x) { return residual(moved(start, branch.order, x)); };
    const Factors best = moved(start, branch.order, minimiseResidual(misses, VectorXd::Zero(s_ * (s_ + 2))));
    const VectorXd left = residual(best);
    if (!left.allFinite() || left.cwiseAbs().maxCoeff() > tolerance_) return std::nullopt;
    return Fit{{exactValues(floatingInverse(best.Y)), exactValues(best.L)},
               exactValues(best.offsets),
               left.cwiseAbs().maxCoeff()};
  }

  MatrixXd H_;
  /// Empty if there is no condition on nodes.
  MatrixXd E_;
  Index s_;
  double tolerance_;
};

}  // namespace

double attainableTolerance(const Matrix& H, double tolerance) {
  return std::max(tolerance, 1e-11 * std::max(1.0, toDouble(maxNorm(H))));
}

std::vector<Fit> fitTriangularForms(const Matrix& H, const std::optional<Matrix>& E, double tolerance) {
  tolerance = attainableTolerance(H, tolerance);
  const Fitter fitter(H, E, tolerance);
  std::vector<Fit> loose;
  for (const Grouping& grouping : plausibleGroupings(H, tolerance)) {
    std::vector<Fit> fits = fitter.fit(grouping);
    // A fit that uses up most of the tolerance may have joined eigenvalues that are only close.
    const auto isLoose = [&](const Fit& fit) { return fit.residual > tolerance / 30; };
    if (!std::all_of(fits.begin(), fits.end(), isLoose)) {
      std::erase_if(fits, isLoose);
      return fits;
    }
    if (loose.empty()) loose = std::move(fits);
  }
  return loose;
}

}  // namespace peerstab::construct
