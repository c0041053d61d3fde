#include "nearby.hpp"

#include <cmath>

#include "../decide/decide.hpp"
#include "../exact/linear.hpp"
#include "../method/forms.hpp"
#include "../method/nodes.hpp"
#include "../numeric/inversion.hpp"
#include "../numeric/least_squares.hpp"
#include "../search/search.hpp"
#include "inexact.hpp"
#include "kernel.hpp"

namespace peerstab::construct {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Slack is tried in powers of ten from 10^-finestSlack. Rounding keeps `guardPlaces` places more.
constexpr int finestSlack = 9;
constexpr int guardPlaces = 3;

SearchResult searchWeights(const Method& method, const std::optional<Weights>& start, int maxDepth,
                           const Derivation& steps) {
  SearchOptions options;
  options.maxDepth = maxDepth;
  options.start = start;
  options.progress = steps.progress;
  return findWeights(method, options);
}

/// Each entry as a fraction within `distance`, if all are too simple for that to be chance.
std::optional<Matrix> simpleFractions(const Matrix& X, double distance) {
  Matrix result = X;
  for (Index k = 0; k < X.size(); ++k) {
    result(k) = simplestNear(X(k), exactValue(distance));
    if (std::pow(toDouble(Number(denominatorOf(result(k)))), 2) * distance > 0.02) return std::nullopt;
  }
  return result;
}

/// The entries of G that may move, each as a pattern of ones.
std::vector<MatrixXd> freedomsOf(const Matrix& G) {
  const Index s = G.rows();
  std::vector<MatrixXd> patterns;
  for (Index j = 0; j < s; ++j) {
    for (Index i = 0; i < s; ++i) {
      if (G(i, j).isZero()) continue;
      MatrixXd pattern = MatrixXd::Zero(s, s);
      pattern(i, j) = 1;
      for (Index k = 0; i == j && k < s; ++k) pattern(k, k) = G(k, k) == G(i, i) ? 1 : 0;
      const bool seen = i == j && pattern.diagonal().head(i).sum() > 0;
      if (!seen) patterns.push_back(std::move(pattern));
    }
  }
  return patterns;
}

/// The rows of the test matrix that must vanish, beside the Schur complement of W in the others.
MatrixXd reducedTestMatrix(const MatrixXd& M11, const MatrixXd& M12, const MatrixXd& W) {
  const Index s = W.rows();
  const Index free = s - kernelDimension(s);
  MatrixXd reduced(s, 2 * s);
  reduced << M11, M12;
  const MatrixXd coupling = M12.bottomRows(free);
  reduced.block(s - free, s - free, free, free) -=
      MatrixXd(coupling * floatingInverse(W)) * MatrixXd(coupling.transpose());
  reduced.bottomRightCorner(free, s).setZero();
  return reduced;
}

struct Proposal {
  Matrix G;
  /// In Nordsieck form.
  Weights weights;
};

/// The least change of G and the weights that restores the zero rows and adds `slack` to the others.
Proposal movedInwards(const Vector& c, const Matrix& G, const ApproximateWeights& given, double slack) {
  const Index s = c.size();
  const Index k = kernelDimension(s);
  const Matrix toBasis = inverse(given.basis);
  const Matrix toStages = multiply(vandermonde(c), given.basis);
  const Matrix fromStages = multiply(toBasis, inverseVandermonde(c));
  const Matrix exactE = multiply(multiply(toBasis, nordsieckDifferentiation(s)), given.basis);
  const MatrixXd E = toDoubles(exactE);
  const MatrixXd theta = toDoubles(exponential(exactE));
  const MatrixXd startG = toDoubles(multiply(multiply(fromStages, G), toStages));
  const MatrixXd left = toDoubles(fromStages);
  const MatrixXd right = toDoubles(toStages);

  const MatrixXd M = toDoubles(given.testMatrix);
  const MatrixXd startW = M.bottomRightCorner(s, s);
  MatrixXd target = reducedTestMatrix(M.topLeftCorner(s, s), M.topRightCorner(s, s), startW);
  target.topRows(k).setZero();
  target.leftCols(k).setZero();
  target.diagonal().tail(s - k).array() += slack;

  const std::vector<MatrixXd> freedoms = freedomsOf(G);
  struct Change {
    MatrixXd G, Z, W;
  };
  const auto unpack = [&](const VectorXd& x) {
    Change change{MatrixXd::Zero(s, s), MatrixXd::Identity(s, s), startW};
    Index next = 0;
    for (const MatrixXd& pattern : freedoms) change.G += x(next++) * pattern;
    for (Index j = 0; j < s; ++j) {
      for (Index i = 0; i <= j; ++i) {
        change.Z(j, i) = change.Z(i, j) += x(next++);
        change.W(j, i) = change.W(i, j) += x(next++);
      }
    }
    return change;
  };
  const auto residual = [&](const VectorXd& x) -> VectorXd {
    const auto [dG, Z, W] = unpack(x);
    const MatrixXd H = floatingInverse(startG + MatrixXd(MatrixXd(left * dG) * right));
    const MatrixXd ZE = Z * E;
    const MatrixXd stepped = MatrixXd(theta.transpose()) * MatrixXd(W * theta);
    const MatrixXd misses =
        reducedTestMatrix(ZE + ZE.transpose() + W - stepped, W + ZE - MatrixXd(Z * H), W) - target;
    return Eigen::Map<const VectorXd>(misses.data(), misses.size());
  };
  const Change best = unpack(minimiseResidual(residual, VectorXd::Zero(std::ssize(freedoms) + s * (s + 1))));
  return {G + exactValues(best.G),
          {congruence(exactValues(best.Z), toBasis), congruence(exactValues(best.W), toBasis)}};
}

std::optional<Certificate> tryMethod(const Method& method, const std::optional<Weights>& nordsieck,
                                     const Derivation& steps) {
  if (determinant(method.G).isZero() && nordsieck) return std::nullopt;
  if (!isAStable(method)) return std::nullopt;
  std::optional<Weights> start;
  if (nordsieck) start = fromForm(method, *nordsieck, Form::Nordsieck);
  return searchWeights(method, start, nordsieck ? 1 : SearchOptions().maxDepth, steps).certificate;
}

}  // namespace

Construction certifyBySearch(const Method& method, const std::optional<Weights>& start, int maxDepth,
                             Derivation& steps) {
  steps.begin("The search for weights");
  if (!isAStable(method)) steps.refuse("the method is not A-stable");
  const SearchResult result = searchWeights(method, start, maxDepth, steps);
  if (!result.certificate) {
    steps.refuse("the method is A-stable, but this construction needs its weights. " + result.failure);
  }
  return certify(method, result.certificate->weights(), steps);
}

Construction certifyNearby(const ApproximateMethod& given, const std::optional<ApproximateWeights>& weights,
                           Derivation& steps) {
  steps.begin("An exact method nearby");
  const auto finish = [&](const Method& method, const Certificate& certificate) {
    const Number distance = std::max(maxNorm(method.G - given.G), maxNorm(method.c.value() - given.c));
    steps.note("No node and no entry of G moved by more than " +
               toScientific(approximate(distance, 20), 2, Round::Up) + ".");
    return certify(method, certificate.weights(), steps);
  };

  std::optional<Weights> start;
  if (weights) {
    const Index s = given.c.size();
    const Matrix toBasis = inverse(weights->basis);
    start = {congruence(identity(s), toBasis),
             congruence(weights->testMatrix.bottomRightCorner(s, s), toBasis)};
  }
  for (const double distance : {given.tolerance / 100, given.tolerance / 10, given.tolerance}) {
    const std::optional<Matrix> c = simpleFractions(given.c, distance);
    const std::optional<Matrix> G = simpleFractions(given.G, distance);
    if (!c || !G || !areDistinct(*c)) continue;
    const Method method = methodFromNodes(*c, *G);
    if (const std::optional<Certificate> certificate = tryMethod(method, start, steps)) {
      steps.note("The nodes and G round to simple fractions.");
      return finish(method, *certificate);
    }
    break;
  }

  Matrix sparseG = given.G;
  for (Index k = 0; k < sparseG.size(); ++k) {
    if (std::abs(toDouble(sparseG(k))) < given.tolerance / 100) sparseG(k) = 0;
  }
  for (int exponent = finestSlack; std::pow(10.0, -exponent) <= std::max(100 * given.tolerance, 1e-6);
       --exponent) {
    const int places = exponent + guardPlaces;
    Vector c = roundedToPlaces(given.c, places);
    // A node that was given, such as 1/3, keeps its value.
    for (Index i = 0; i < c.size(); ++i) {
      if (bitLength(given.c(i)) <= bitLength(c(i))) c(i) = given.c(i);
    }
    requireDistinct(c, steps);
    Matrix G = roundedToPlaces(sparseG, places);
    if (weights) {
      Proposal proposal = movedInwards(c, G, *weights, std::pow(10.0, -exponent));
      G = roundedToPlaces(proposal.G, places);
      start = std::move(proposal.weights);
    }
    const Method method = methodFromNodes(c, G);
    if (const std::optional<Certificate> certificate = tryMethod(method, start, steps)) {
      steps.note((weights ? "A slack of 1e-" + std::to_string(exponent) + " was added, and the" : "The") +
                 " nodes and G were rounded to " + std::to_string(places) + " places.");
      return finish(method, *certificate);
    }
  }
  steps.refuse("no method within the rounding could be certified");
}

}  // namespace peerstab::construct
