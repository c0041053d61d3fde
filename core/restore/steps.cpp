#include "steps.hpp"

#include "../method/nodes.hpp"
#include "../method/order.hpp"

namespace peerstab::restoring {
namespace {

std::string listed(const std::vector<std::string>& items, const char* beforeLast) {
  std::string text;
  for (std::size_t k = 0; k < items.size(); ++k) {
    text += (k == 0 ? "" : k + 1 == items.size() ? beforeLast : ", ") + items[k];
  }
  return text;
}

/// "Entries of G and B were moved by at most 1.2e-7". Other families know no G, and their B and A are others.
std::string moveBetween(const Method& before, const Method& after, Family family) {
  std::vector<std::string> names;
  if (before.G != after.G) names.emplace_back("G");
  if (before.B != after.B) names.emplace_back("B");
  if (before.A != after.A) names.emplace_back("A");
  if (names.empty()) return "";
  return (family == Family::Peer ? "Entries of " + listed(names, " and ") : "Coefficients") + " were moved " +
         byAtMost(coefficientDistance(before, after));
}

/// The lowest degree that fails settles it, and that is mostly the first.
bool missesOrder(const Method& method, int order) {
  if (!isZero(shifted(method.B.rowwise().sum(), -1))) return true;
  for (int degree = 1; degree <= order; ++degree) {
    if (!isZero(orderResidual(method, degree))) return true;
  }
  return false;
}

/// What holds exactly for the restored method, and did not at its start.
std::vector<std::string> gainsOver(const Method& start, const Aims& aims, Family family, bool inferredNodes) {
  std::vector<std::string> gains;
  const Index s = start.stages();
  const std::string eigenvalueOne = "M(0) has the eigenvalue 1";
  if (aims.order >= 0 && missesOrder(start, aims.order)) {
    if (aims.order == 0) {
      gains.push_back(family == Family::Peer ? "each row of B sums to 1" : eigenvalueOne);
    } else {
      gains.push_back("the order conditions hold up to degree " + std::to_string(aims.order) +
                      (inferredNodes ? " (for nodes inferred from the coefficients)" : ""));
    }
  }
  if (propertiesOf(aims, s).empty()) return gains;

  const Matrix table = characteristicTable(start);
  const auto failed = [&](const Aims& part) { return !holdExactly(propertiesOf(part, s), table); };
  if (aims.principalOrder > aims.order && failed({-1, aims.principalOrder, static_cast<int>(s), false})) {
    const std::string subject =
        family == Family::RungeKutta ? "the stability function" : "an eigenvalue of M(z)";
    const std::string power = aims.principalOrder > 1 ? "^" + std::to_string(aims.principalOrder) : "";
    gains.push_back(aims.principalOrder == 0 ? eigenvalueOne
                                             : subject + " agrees with exp(z) up to the term in z" + power);
  }
  if (failed({-1, -1, aims.degreeInZ, aims.damping})) {
    gains.emplace_back(aims.damping
                           ? "the eigenvalues of M(z) tend to 0 at infinity"
                           : "the powers of z that rounding added to det(λ(I - zG) - B - zA) vanish");
  }
  return gains;
}

}  // namespace

std::vector<std::string> stepsOf(const Candidate& candidate, const Input& input, bool inferredNodes) {
  const Method& start = candidate.ansatz->start;
  const Method& result = candidate.method;
  std::vector<std::string> steps = candidate.ansatz->steps;
  if (const std::string move = moveBetween(start, result, input.family); !move.empty()) {
    const std::vector<std::string> gains = gainsOver(start, candidate.aims, input.family, inferredNodes);
    steps.push_back(move + (gains.empty() ? "" : " so that, exactly, " + listed(gains, ", and ")) + ".");
  }
  if (start.c && !inferredNodes && *start.c != result.c.value()) {
    steps.push_back("The nodes were moved " + byAtMost(maxNorm(*start.c - result.c.value())) + ".");
  }
  if (candidate.widened) {
    steps.emplace_back(
        "On the imaginary axis or at infinity, an eigenvalue of M(z) has a modulus so near 1 that the digits "
        "given do not settle its side of the unit circle. The move was chosen to put it inside.");
  }
  return steps;
}

}  // namespace peerstab::restoring
