#include "construction.hpp"

#include "../exact/linear.hpp"
#include "../method/forms.hpp"
#include "../method/nodes.hpp"

namespace peerstab::construct {
namespace {

std::string rejectionText(Rejection::Condition condition) {
  switch (condition) {
    case Rejection::Condition::Size:
      return "the weights have the wrong size";
    case Rejection::Condition::Symmetry:
      return "the weights are not symmetric";
    case Rejection::Condition::ZDefinite:
      return "Z is not positive definite";
    case Rejection::Condition::WSemidefinite:
      return "W is not positive semidefinite";
    case Rejection::Condition::TestMatrix:
      return "the test matrix is not positive semidefinite";
    case Rejection::Condition::SideCondition:
      break;
  }
  return "the spectral radius of M(-1) is not below 1";
}

}  // namespace

Construction certify(const Method& method, const Weights& weights, Derivation& steps) {
  steps.resumeExactly();
  steps.begin("The exact check");
  if (method.c) steps.show("c", *method.c);
  steps.show("G", method.G);
  steps.show("B", method.B);
  steps.show("Z", weights.Z);
  steps.show("W", weights.W);
  auto verdict = verify(method, weights);
  if (const auto* rejection = std::get_if<Rejection>(&verdict))
    steps.refuse(rejectionText(rejection->condition));
  Construction result{method, std::get<Certificate>(std::move(verdict))};
  steps.note("The test matrix is positive semidefinite, of rank " +
             std::to_string(result.certificate.factorisation().rank) + ".");
  return result;
}

Construction placeOnNodes(const Vector& c, const NordsieckSolution& solution, Derivation& steps) {
  steps.begin("From the Nordsieck form to the nodes");
  requireDistinct(c, steps);
  requireSize(solution.H, c.size(), "H", steps);
  const std::optional<Matrix> nordsieckG = tryInverse(solution.H);
  if (!nordsieckG) steps.refuse("H is singular");
  const Matrix V = vandermonde(c);
  const Matrix inverseV = inverseVandermonde(c);
  steps.show("V", V);
  steps.show("E", differentiation(c));
  steps.show("Zhat", congruence(solution.weights.Z, inverseV));
  steps.show("What", congruence(solution.weights.W, inverseV));
  const Method method = methodFromNodes(c, multiply(multiply(V, *nordsieckG), inverseV));
  return certify(method, fromForm(method, solution.weights, Form::Nordsieck), steps);
}

}  // namespace peerstab::construct
