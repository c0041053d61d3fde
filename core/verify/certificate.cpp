// Why the criterion holds. Let Re z < 0 and let Y = (Y_m, .., Y_{m-N}) be steps of the test equation, so
// that VY = z·UY. With u = UY,
//
//     0 ≤ Y*𝕄Y = 2 Re z · u*Zu + (old Y)* W (old Y) - (new Y)* W (new Y).
//
// M(z) exists: (I - zG)x = 0 gives the steps Y = (x, 0, .., 0), so u = 0 and x = zGx = 0.
// An eigenpair M(z)x = λx gives the steps Y = (λ^N x, .., λx, x), with new Y = λ·old Y. For |λ| ≥ 1 that
// forces u = 0, which means Bx = λx and (λG + A)x = 0. Then λ is an eigenvalue of M(z) for every z, and
// the side condition at z = -1 rules it out.
//
// Only steps occur in this, so 𝕄 need be semidefinite only on a subspace that holds them all.
#include "certificate.hpp"

#include "../exact/linear.hpp"
#include "../exact/rounded_definite.hpp"
#include "../exact/unit_disc.hpp"
#include "../method/principal.hpp"

namespace peerstab {
namespace {

using Condition = Rejection::Condition;

bool isRegular(const Matrix& X) { return rank(X) == X.rows(); }

/// The spectral radius of M(-1) is below 1, given that the other conditions hold.
bool sideConditionHolds(const Method& method) {
  // An eigenvalue of modulus 1 or more would have (GB + A)x = 0, and Gx = 0 if A = 0.
  if (isRegular(isZero(method.A) ? method.G : Matrix(method.G * method.B + method.A))) return true;
  const std::optional<Matrix> left = tryInverse(identity(method.stages()) + method.G);
  return left && locateRoots(characteristicPolynomial(*left * (method.B - method.A))) == RootLocation::Inside;
}

}  // namespace

std::variant<Certificate, Rejection> verify(const Method& method, const Weights& weights,
                                            const Matrix& kernelGuess, Domain domain) {
  const int depth = depthOf(method, weights);
  if (depth == 0) return Rejection{Condition::Size, {}, {}};
  if (!isSymmetric(weights.Z) || !isSymmetric(weights.W)) return Rejection{Condition::Symmetry, {}, {}};
  const Index n = weights.Z.rows();

  const auto Z = classify(weights.Z, {});
  if (const auto* no = std::get_if<Indefinite>(&Z)) return Rejection{Condition::ZDefinite, no->x, no->value};
  if (const auto& semi = std::get<Semidefinite>(Z); semi.rank < n) {
    return Rejection{Condition::ZDefinite, semi.kernel.col(0), 0};
  }

  const auto W = classify(weights.W, {});
  if (const auto* no = std::get_if<Indefinite>(&W)) {
    return Rejection{Condition::WSemidefinite, no->x, no->value};
  }

  const StepSpace space = stepSpace(method, depth, domain);
  const Matrix& S = space.basis;
  Matrix test = testMatrix(method, weights);
  if (space.isProper()) test = congruence(test, S);
  auto M = classify(test, [&] {
    return rowsOf(kernelGuess.rows() == S.rows() ? kernelGuess : principalKernel(method, depth), space.free);
  });
  if (const auto* no = std::get_if<Indefinite>(&M))
    return Rejection{Condition::TestMatrix, S * no->x, no->value};

  if (!sideConditionHolds(method)) return Rejection{Condition::SideCondition, {}, {}};

  Certificate certificate;
  certificate.weights_ = weights;
  certificate.depth_ = depth;
  certificate.factorisation_ = std::get<Semidefinite>(std::move(M));
  certificate.restricted_ = space.isProper();
  if (space.isProper()) certificate.factorisation_.kernel = multiply(S, certificate.factorisation_.kernel);
  certificate.boundsNorm_ = std::get<Semidefinite>(W).rank == n;
  certificate.algebraic_ = depth == 1 && certificate.boundsNorm_ && isZero(method.A) &&
                           isDiagonal(congruence(weights.Z, method.G)) && isRegular(method.G);
  return certificate;
}

}  // namespace peerstab
