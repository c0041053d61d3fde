#include "general.hpp"

#include "../exact/linear.hpp"
#include "../method/forms.hpp"
#include "../method/maps.hpp"
#include "../method/nodes.hpp"

namespace peerstab::construct {

Construction generalMethod(const Vector& c, const Matrix& nordsieckW, Derivation& steps) {
  const Index s = c.size();
  requireDistinct(c, steps);
  requireSize(nordsieckW, s, "W", steps);
  requireDefinite(nordsieckW, "W", steps);
  steps.begin("The solution in Nordsieck form");
  const Matrix E = nordsieckDifferentiation(s);
  const Matrix Z = phi(E, nordsieckW);
  const Matrix H = E + multiply(inverse(Z), nordsieckW);
  steps.show("Wtilde", nordsieckW);
  steps.show("Ztilde", Z);
  steps.show("Htilde", H);
  return placeOnNodes(c, {H, {Z, nordsieckW}}, steps);
}

NordsieckSolution solveParametrisation(const Parametrisation& parameters, Derivation& steps) {
  const auto& [W0, K, N, M12] = parameters;
  const Index s = W0.rows();
  const Matrix E = nordsieckDifferentiation(s);
  steps.begin("Kernel and slack");
  requireSymmetric(W0, "W0", steps);
  requireSize(K, s, "K", steps);
  requireSize(N, s, "N", steps);
  requireSize(M12, s, "M12", steps);
  steps.show("W0tilde", W0);
  steps.show("Ktilde", K);
  requireSymmetric(K, "K", steps);
  if (!isZero(lyapunov(E, K))) steps.refuse("K is not in the kernel: L_E(K) is not zero");
  requireSymmetric(N, "N", steps);
  const Matrix M11 = stein(E, N);
  if (!isZero(N) || !isZero(M12)) {
    steps.show("Ntilde", N);
    steps.show("M11tilde", M11);
    steps.show("M12tilde", M12);
  }
  requireSemidefinite(M11, "M11 = P_E(N)", steps);

  steps.begin("The solution in Nordsieck form");
  const Weights weights{phi(E, W0), W0 - K - N};
  steps.show("Ztilde", weights.Z);
  steps.show("Wtilde", weights.W);
  // Φ keeps definiteness, so W0 is to blame.
  if (!isPositiveDefinite(weights.Z)) requireDefinite(W0, "W0", steps);
  if (!isPositiveDefinite(W0))
    steps.note("W0 is not positive definite, but Z = Φ(W0) is, and that suffices.");
  requireDefinite(weights.W, "W = W0 - K - N", steps);
  const Matrix H = E + multiply(inverse(weights.Z), weights.W - M12);
  steps.show("Htilde", H);
  requireSemidefinite(genericTestMatrix(E, H, weights), "M12 does not fit M11, since [M11, M12; M12ᵀ, W]",
                      steps);
  return {H, weights};
}

Construction parametrisedMethod(const Vector& c, const Parametrisation& parameters, Derivation& steps) {
  requireDistinct(c, steps);
  requireSize(parameters.W0, c.size(), "W0", steps);
  return placeOnNodes(c, solveParametrisation(parameters, steps), steps);
}

Construction transformed(const Construction& given, const Polynomial& q, Derivation& steps) {
  steps.begin("The similarity with q(E)");
  const Method& method = given.method;
  if (!method.c) steps.refuse("the method needs its nodes c");
  requireDistinct(*method.c, steps);
  if (q[0].isZero()) steps.refuse("q(0) must not be zero, or q(E) is singular");
  const Matrix Q = q.at(differentiation(*method.c));
  steps.show("Q", Q);
  const Matrix back = inverse(Q);
  const auto similar = [&](const Matrix& X) { return multiply(multiply(back, X), Q); };

  const Index s = method.stages();
  const Weights& weights = given.certificate.weights();
  Matrix blocks = zeros(weights.Z.rows(), weights.Z.rows());
  for (Index k = 0; k < blocks.rows(); k += s) blocks.block(k, k, s, s) = Q;
  return certify({method.c, similar(method.G), similar(method.B), similar(method.A)},
                 {congruence(weights.Z, blocks), congruence(weights.W, blocks)}, steps);
}

}  // namespace peerstab::construct
