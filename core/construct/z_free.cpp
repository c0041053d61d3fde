#include "z_free.hpp"

#include <cmath>

#include "../exact/linear.hpp"
#include "../method/forms.hpp"
#include "../method/maps.hpp"
#include "../method/nodes.hpp"
#include "../method/order.hpp"
#include "fit.hpp"
#include "inexact.hpp"
#include "kernel.hpp"
#include "nearby.hpp"

namespace peerstab::construct {
namespace {

void requireSeed(const Matrix& E, const Derivation& steps) {
  requireSize(E, E.rows(), "Echeck", steps);
  for (Index i = 0; i < E.rows(); ++i) {
    for (Index j = 0; j <= i; ++j) {
      if (E(i, j).isZero()) continue;
      steps.refuse("Echeck must be strictly upper triangular, but its entry " + placeText(i, j) +
                   " is not zero");
    }
    if (i > 0 && E(i - 1, i).isZero()) {
      steps.refuse("the entry " + placeText(i - 1, i) + " of Echeck, on the superdiagonal, must not be zero");
    }
  }
}

/// The q with U = U₀ q(Ẽ), where U₀ has the first row of the identity: q_j = u_1j / j!.
Polynomial firstRowSeries(const Matrix& U) {
  std::vector<Number> coefficients;
  Number factorial = 1;
  for (Index j = 0; j < U.cols(); factorial *= ++j) coefficients.push_back(U(0, j) / factorial);
  return Polynomial(std::move(coefficients));
}

std::optional<Vector> rootsInField(const Vector& x) {
  Vector roots(x.size());
  for (Index i = 0; i < x.size(); ++i) {
    const std::optional<Number> root = rootInField(x(i));
    if (!root) return std::nullopt;
    roots(i) = *root;
  }
  return roots;
}

}  // namespace

Matrix fromSlack(const Matrix& E, const Matrix& slack, const Vector& diagonal, Derivation& steps) {
  steps.begin("X from its slack and kernel entries");
  requireSeed(E, steps);
  const Index s = E.rows();
  if (slack.rows() > s) requireSize(slack, s, "M11", steps);
  requireSymmetric(slack, "M11", steps);
  const std::optional<Matrix> preimage = steinPreimage(E, inLowerCorner(slack, s));
  if (!preimage) steps.refuse("M11 is not P_E(X) for any symmetric X");
  const std::optional<Matrix> X = withDiagonal(E, *preimage, diagonal);
  if (!X)
    steps.refuse("Xdiagonal must list the last " + std::to_string(kernelDimension(s)) + " diagonal entries");
  steps.show("X", *X);
  return *X;
}

ZFreeSolution solveZFree(const CompactForm& form, Derivation& steps) {
  const Index s = form.E.rows();
  requireSeed(form.E, steps);
  requireSize(form.X, s, "X", steps);
  requireSize(form.M12, s, "M12", steps);
  const Number tolerance = exactValue(form.tolerance);
  if (maxNorm(form.X - form.X.transpose()) > tolerance) requireSymmetric(form.X, "X", steps);
  const Matrix X = (form.X + form.X.transpose()) / Number(2);

  const Matrix W = psi(form.E, identity(s)) - X;
  const Matrix H = form.E + W - form.M12;
  const Matrix M = genericTestMatrix(form.E, H, {identity(s), W});
  steps.show("Echeck", form.E);
  steps.show("Wcheck", W);
  steps.show("Hcheck", H);
  steps.show("M11check", M.topLeftCorner(s, s));
  requireDefinite(W, "Wcheck = Ψ(I) - X", steps);
  // P multiplies the errors in X by up to the square of the size of exp(Ě).
  const Matrix allowance = tolerance * power(maxNorm(exponential(form.E)), 2) * identity(2 * s);
  const Matrix widened = M + allowance;
  requireSemidefinite(widened.topLeftCorner(s, s), "the slack P(X)", steps);
  requireSemidefinite(widened, "M12 does not fit the slack, since [P(X), M12; M12ᵀ, Wcheck]", steps);
  return {H, W, M};
}

Construction fromZFree(const CompactForm& form, const Vector& c, const Polynomial& q, Derivation& steps) {
  if (form.tolerance > 0)
    steps.approximate(fitDigits, "The input is rounded; the result is an exact method nearby.");
  steps.begin("The Z-free solution");
  const ZFreeSolution solution = solveZFree(form, steps);

  steps.begin("The similarity to the Nordsieck form");
  requireDistinct(c, steps);
  requireSize(form.E, c.size(), "Echeck", steps);
  if (q[0].isZero()) steps.refuse("q(0) must not be zero, or q(E) is singular");
  const Matrix D = nordsieckDifferentiation(c.size());
  const Matrix chain = nordsieckBasis(form.E);
  const Matrix U = multiply(multiply(chain, inverse(firstRowSeries(chain).at(D))), q.at(D));
  const Matrix back = inverse(U);
  const NordsieckSolution nordsieck{multiply(multiply(back, solution.H), U),
                                    {congruence(identity(c.size()), U), congruence(solution.W, U)}};
  steps.show("U", U);
  steps.show("Htilde", nordsieck.H);
  steps.show("Ztilde", nordsieck.weights.Z);
  steps.show("Wtilde", nordsieck.weights.W);
  if (form.tolerance == 0) return placeOnNodes(c, nordsieck, steps);

  const std::optional<Matrix> nordsieckG = tryInverse(nordsieck.H);
  if (!nordsieckG) steps.refuse("H is singular");
  const Matrix G = multiply(multiply(vandermonde(c), *nordsieckG), inverseVandermonde(c));
  return certifyNearby({c, G, attainableTolerance(solution.H, form.tolerance)},
                       ApproximateWeights{exactValues(toDoubles(back)), solution.testMatrix}, steps);
}

Encoding encode(const Construction& given, Derivation& steps) {
  steps.begin("The Nordsieck form");
  const Method& method = given.method;
  if (!method.c) steps.refuse("the method needs its nodes c");
  requireDistinct(*method.c, steps);
  if (!isZero(method.A)) steps.refuse("A must be zero");
  if (!orderDefects(method).empty()) steps.refuse("the method must have order s-1; leave B out to derive it");
  if (given.certificate.depth() != 1) steps.refuse("the weights must have depth 1");
  const std::optional<Matrix> inverseG = tryInverse(method.G);
  if (!inverseG) steps.refuse("G must be regular");
  const Matrix H = multiply(multiply(inverseVandermonde(*method.c), *inverseG), vandermonde(*method.c));
  const Weights unscaled = toForm(method, given.certificate.weights(), Form::Nordsieck);
  const Weights weights{unscaled.Z / unscaled.Z(0, 0), unscaled.W / unscaled.Z(0, 0)};
  steps.show("Htilde", H);
  steps.show("Ztilde", weights.Z);
  steps.show("Wtilde", weights.W);

  // Everything stays exact up to the last scaling, by the square roots of the pivots.
  steps.begin("The Z-free form");
  const RootFreeCholesky factors = rootFreeCholesky(weights.Z);
  const Matrix back = inverse(factors.U);
  const Matrix Z = diagonalMatrix(factors.pivots);
  const Matrix E = multiply(multiply(factors.U, nordsieckDifferentiation(Z.rows())), back);
  const Matrix W = congruence(weights.W, back);
  const Matrix X = psi(E, Z) - W;
  const Matrix M12 = W - multiply(Z, multiply(multiply(factors.U, H), back) - E);
  const auto scaledBy = [&](const Vector& roots, double tolerance) {
    const Matrix R = diagonalMatrix(roots);
    const Matrix inverseR = inverse(R);
    return CompactForm{multiply(multiply(R, E), inverseR), congruence(X, inverseR), congruence(M12, inverseR),
                       tolerance};
  };

  const std::optional<Vector> exactRoots = rootsInField(factors.pivots);
  CompactForm form;
  if (exactRoots) form = scaledBy(*exactRoots, 0);
  if (!exactRoots || !isReadable(form.E) || !isReadable(form.X) || !isReadable(form.M12)) {
    steps.approximate(preciseDigits,
                      "The square roots of the pivots of Z lie outside the exact field, so the "
                      "Z-free form is in multiprecision.");
    Vector roots = factors.pivots;
    for (Index i = 0; i < roots.size(); ++i) roots(i) = preciseRoot(roots(i));
    form = scaledBy(roots, std::pow(10.0, -preciseDigits));
  }
  steps.show("Echeck", form.E);
  steps.show("X", form.X);
  steps.show("M12", form.M12);
  const Matrix zFreeW = psi(form.E, identity(Z.rows())) - form.X;
  steps.show("Wcheck", zFreeW);
  steps.show("Hcheck", form.E + zFreeW - form.M12);
  return {form, firstRowSeries(factors.U)};
}

}  // namespace peerstab::construct
