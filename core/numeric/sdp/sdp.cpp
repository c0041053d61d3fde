// Each leg of the path magnifies the errors in its data until double precision is used up. The solver then
// applies the leg's rescaling to the problem in a longer scalar, and starts the next leg from a fresh copy.
// So the slow scalars are needed once in twelve digits of margin, not in every iteration.
#include "sdp.hpp"

#include <utility>

#include "round.hpp"

namespace peerstab::sdp {
namespace {

constexpr int maxIterations = 400;

/// The growth of errors that still leaves three correct digits in this scalar.
template <class Real>
double affordableGrowth() {
  return std::ldexp(1.0, bitsOf<Real> - 10);
}

/// With t = 2τ(y) - 1, the slack A(y) - tI is I + Σ y_i (A_i - 2τ_i I).
template <class Real>
Tableau<Real> firstTableau(const Blocks& blocks, const Dense<Real>& generators) {
  const Index size = generators.rows();
  const Index m = generators.cols();
  std::vector<Index> diagonal;
  Index place = 0;
  for (const Index n : blocks) {
    for (Index length = n; length > 0; place += length--) diagonal.push_back(place);
  }
  const Real twiceMean = toReals<Real>(identity(1) * ratio(2, static_cast<long long>(diagonal.size())))(0);

  Tableau<Real> tableau = Dense<Real>::Constant(size + 1, m + 2, Real(0));
  tableau.topLeftCorner(size, m) = generators;
  for (Index i = 0; i < m; ++i) {
    Real trace = 0;
    for (const Index k : diagonal) trace += generators(k, i);
    tableau(size, i) = trace * twiceMean;
    for (const Index k : diagonal) tableau(k, i) -= tableau(size, i);
  }
  for (const Index k : diagonal) tableau(k, m) = tableau(k, m + 1) = 1;
  tableau(size, m) = -1;
  return tableau;
}

/// The leg's change of variables as a map of the tableau's columns.
template <class Real>
Dense<Real> columnChange(const Leg& leg) {
  const Index m = leg.shift.size();
  Eigen::MatrixXd change = Eigen::MatrixXd::Identity(m + 2, m + 2);
  change.topLeftCorner(m, m) = leg.basis;
  change.col(m).head(m) = leg.shift;
  return change.cast<Real>();
}

/// Applies the legs from `first` on. Joining them first is cheaper than applying each.
template <class Real>
void applyLegs(const Blocks& blocks, const std::vector<Leg>& legs, size_t first, Tableau<Real>& tableau) {
  if (first == legs.size()) return;
  const auto joined = [&](const auto& factorOf) {
    Dense<Real> all = factorOf(legs[first]);
    for (size_t l = first + 1; l < legs.size(); ++l) all = product(all, factorOf(legs[l]));
    return all;
  };
  tableau = product(tableau, joined(columnChange<Real>));

  Index offset = 0;
  for (size_t b = 0; b < blocks.size(); ++b) {
    const Dense<Real> R = joined([&](const Leg& leg) -> Dense<Real> { return leg.scalings[b].cast<Real>(); });
    const Dense<Real> transposed = R.transpose();
    for (Index i = 0; i < tableau.cols(); ++i) {
      checkpoint();
      // With S = T + Tᵀ for a triangular T, the first product takes half the work.
      Real* const packed = &tableau(offset, i);
      Dense<Real> T = unpack(packed, blocks[b]);
      for (Index j = 0; j < T.cols(); ++j) {
        T(j, j) = T(j, j) * Real(0.5);
        T.col(j).head(j).setConstant(Real(0));
      }
      const Dense<Real> half = product(product(transposed, T), R);
      pack<Real>(half + half.transpose(), packed);
    }
    offset += blocks[b] * (blocks[b] + 1) / 2;
  }
}

class Solver {
 public:
  Solver(const Problem& problem, const Options& options) : problem_(problem), options_(options) {
    double order = 0;
    for (const Index n : problem.blocks) order += static_cast<double>(n);
    for (const Index n : problem.blocks) dual_.emplace_back(Eigen::VectorXd::Constant(n, 2 / order));
  }

  Solution run() {
    if (!continueIn<double>() && !continueIn<DoubleDouble>()) continueIn<BigFloat>();
    if (!legs_.empty()) solution_.point = endPoint(legs_);
    return solution_;
  }

 private:
  /// Follows the path as far as this scalar allows. True if there is nothing left to do.
  template <class Real>
  bool continueIn() {
    if (options_.maxBits < bitsOf<Real>) return true;
    const auto room = [&] { return affordableGrowth<Real>() / growth_; };
    // A shorter leg would not pay for its copy.
    const auto hasRoom = [&] { return room() > 1e3; };
    if (!hasRoom()) return false;
    if (!legs_.empty() && options_.onPrecision) options_.onPrecision(bitsOf<Real>);
    solution_.bits = bitsOf<Real>;

    Tableau<Real> tableau = firstTableau(problem_.blocks, std::get<Generators<Real>>(problem_.generators)());
    for (size_t applied = 0; hasRoom();) {
      applyLegs(problem_.blocks, legs_, std::exchange(applied, legs_.size()), tableau);
      Path path(problem_.blocks, tableau.template cast<double>(), dual_);
      if (follow(path, std::min(room(), affordableGrowth<double>()))) return true;
    }
    return false;
  }

  /// True if the answer is known, or will never be.
  bool follow(Path& path, double maxGrowth) {
    bool finished = false;
    while (!finished && path.factorise(maxGrowth)) {
      finished = concludes(path) || ++solution_.iterations > maxIterations || !path.step();
    }
    if (!path.isSound()) return true;
    if (finished) path.orthonormalise();
    legs_.push_back(path.leg());
    growth_ = growthOf(legs_, path.barrier());
    dual_ = path.dual();
    if (solution_.outcome == Outcome::Definite)
      solution_.roundings = roundEndPoint(legs_, path, solution_.bits);
    return finished;
  }

  bool concludes(const Path& path) {
    solution_.margin = path.margin();
    solution_.gap = path.gap();
    if (path.gap() < options_.resolution) return true;
    if (path.gap() > options_.accuracy * std::abs(path.margin())) return false;
    if (path.margin() >= path.barrier()) solution_.outcome = Outcome::Definite;
    // More than one gap, since X is only nearly feasible.
    if (path.margin() < -1.25 * path.gap()) solution_.outcome = Outcome::Indefinite;
    return solution_.outcome != Outcome::Marginal;
  }

  const Problem& problem_;
  const Options& options_;
  std::vector<Leg> legs_;
  /// Of all legs together.
  double growth_ = 1;
  std::vector<Eigen::VectorXd> dual_;
  Solution solution_;
};

}  // namespace

Solution solve(const Problem& problem, const Options& options) { return Solver(problem, options).run(); }

}  // namespace peerstab::sdp
