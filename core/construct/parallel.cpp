#include "parallel.hpp"

#include "../exact/linear.hpp"
#include "../method/forms.hpp"
#include "../method/nodes.hpp"
#include "fit.hpp"
#include "inexact.hpp"
#include "nearby.hpp"
#include "spectrum.hpp"

namespace peerstab::construct {
namespace {

Matrix companionOf(const Vector& p) {
  const Index s = p.size();
  Matrix F = zeros(s, s);
  for (Index i = 1; i < s; ++i) F(i, i - 1) = 1;
  F.col(s - 1) -= p;
  return F;
}

/// Z̃ = UᵀU in floating point: U^-1 is the basis in which Z̃ is the identity.
Matrix choleskyFactor(const Matrix& Z) {
  auto [U, pivots] = rootFreeCholesky(Z);
  for (Index i = 0; i < U.rows(); ++i) U.row(i) *= preciseRoot(pivots(i));
  return exactValues(toDoubles(U));
}

}  // namespace

Vector nodePolynomial(const Vector& c) {
  Polynomial p({1});
  for (Index i = 0; i < c.size(); ++i) p = p * Polynomial({-c(i), 1});
  return vectorOf(p.coefficients()).head(c.size());
}

Matrix companionCommutator(const Matrix& X, const Vector& p) {
  const Matrix F = companionOf(p);
  return multiply(F, X) - multiply(X, F);
}

Matrix rankOneMatrix(const Matrix& X) {
  const Index s = X.rows();
  Matrix R(s + 1, s - 1);
  R.topRows(s) = companionCommutator(X, zeros(s, 1)).leftCols(s - 1);
  R.row(s) = X.row(s - 1).head(s - 1);
  return R;
}

Diagonalisation recoverNodes(const Matrix& X, double tolerance, Derivation& steps) {
  if (tolerance > 0)
    steps.approximate(fitDigits, "The input is rounded; the result is an exact method nearby.");
  steps.begin("The rank-one condition");
  const Index s = X.rows();
  requireSize(X, s, "the matrix", steps);
  if (s == 1 || isZero(rankOneMatrix(X))) {
    steps.refuse("a multiple of the identity is diagonal at any nodes, so it does not determine them");
  }
  const Matrix R = rankOneMatrix(X);
  steps.show("R", R);
  if (tolerance == 0 && rank(R) != 1) {
    steps.refuse("[F0, G] above the last row of G, without the last column, must have rank 1, but has rank " +
                 std::to_string(rank(R)));
  }

  steps.begin("The commutator condition");
  Index column = 0;
  toDoubles(R.row(s)).row(0).cwiseAbs().maxCoeff(&column);
  if (R(s, column).isZero()) steps.refuse("no companion matrix commutes with G");
  const Vector p = R.col(column).head(s) / R(s, column);
  steps.show("p", p);
  const Number miss = maxNorm(companionCommutator(X, p));
  if (miss > exactValue(tolerance) * (1 + maxNorm(p))) {
    steps.refuse("no companion matrix commutes with G: the commutator keeps an entry of " + briefText(miss));
  }

  steps.begin("The nodes");
  const SylvesterTest test = sylvesterTest(companionOf(p));
  if (!test.allReal) steps.refuse("the node polynomial has roots that are not real");
  if (test.distinct < s) steps.refuse("the node polynomial has a multiple root");
  const RealRoots roots = realRoots(characteristicPolynomial(companionOf(p)));
  // The first column of X = g(F) holds the coefficients of g.
  const Vector diagonal = multiply(vandermonde(roots.values), X.col(0));
  const bool exact = tolerance == 0 && roots.exact && isReadable(roots.values) && isReadable(diagonal);
  if (tolerance == 0 && !exact) {
    steps.approximate(preciseDigits,
                      "The nodes lie outside the exact field; the result is an exact method nearby.");
  }
  steps.show("roots", roots.values);
  steps.show("diagonal", diagonal);
  return {roots.values, diagonal, exact};
}

Construction certifyParallel(const Diagonalisation& found, const std::optional<Weights>& weights,
                             double tolerance, Derivation& steps) {
  const Index s = found.c.size();
  const Matrix G = diagonalMatrix(found.diagonal);
  steps.reach(found.c, G);
  if (weights) {
    steps.begin("The weights");
    requireSize(weights->Z, s, "Ztilde", steps);
    requireSize(weights->W, s, "Wtilde", steps);
    requireDefinite(weights->Z, "Ztilde", steps);
    requireSymmetric(weights->W, "Wtilde", steps);
    if (determinant(G).isZero()) steps.refuse("weights in Nordsieck form need a regular G");
  }
  if (found.exact) {
    const Method method = methodFromNodes(found.c, G);
    if (!weights) return certifyBySearch(method, std::nullopt, 3, steps);
    const Matrix back = inverseVandermonde(found.c);
    steps.show("Zhat", congruence(weights->Z, back));
    steps.show("What", congruence(weights->W, back));
    return certify(method, fromForm(method, *weights, Form::Nordsieck), steps);
  }

  const ApproximateMethod near{rationalValues(found.c), rationalValues(G), attainableTolerance(G, tolerance)};
  if (!weights) return certifyNearby(near, std::nullopt, steps);
  const Matrix U = choleskyFactor(rationalValues(weights->Z));
  const Matrix basis = inverse(U);
  const Matrix V = vandermonde(near.c);
  const Matrix H = multiply(multiply(inverse(V), inverse(near.G)), V);
  const Matrix M = genericTestMatrix(nordsieckDifferentiation(s), H, *weights);
  Matrix blocks = zeros(2 * s, 2 * s);
  blocks.topLeftCorner(s, s) = blocks.bottomRightCorner(s, s) = basis;
  return certifyNearby(near, ApproximateWeights{basis, congruence(M, blocks)}, steps);
}

Construction recoverParallel(const Matrix& nordsieckG, const std::optional<Weights>& weights,
                             double tolerance, Derivation& steps) {
  return certifyParallel(recoverNodes(nordsieckG, tolerance, steps), weights, tolerance, steps);
}

}  // namespace peerstab::construct
