#include "three_stage.hpp"

#include <cmath>

#include "../exact/linear.hpp"
#include "../method/nodes.hpp"
#include "fit.hpp"
#include "general.hpp"
#include "inexact.hpp"
#include "parallel.hpp"

namespace peerstab::construct {
namespace {

/// Σ table[j][i] · x^i · y^j.
Number polynomialAt(const std::vector<std::vector<int>>& table, const Number& x, const Number& y) {
  Number sum;
  for (auto row = table.rbegin(); row != table.rend(); ++row) {
    Number inner;
    for (auto entry = row->rbegin(); entry != row->rend(); ++entry) inner = inner * x + *entry;
    sum = sum * y + inner;
  }
  return sum;
}

/// det(λI - Ȟ) = (λ - η)³, solved for ě₁₃² and ě₂₃² in terms of a = ě₁₂² and t = η - 1.
struct ThreefoldEigenvalue {
  static std::vector<std::string> conditions() {
    return {"e12² must lie between 0 and 12", "e13² must not be negative", "e23² must be positive",
            "Wcheck must be positive definite"};
  }

  Number a;
  Number t;

  Number e13Squared() const {
    return polynomialAt({{0, 0, 18, -1}, {0, -162, 18}, {0, -108}, {216}}, a, t) / (a * (a - 18));
  }
  Number e23Squared() const {
    return -216 * t * polynomialAt({{0, 27}, {0, -18}, {-36, 4}}, a, t) / (a * (a - 18) * (a - 36));
  }
  /// From the trace of Ȟ.
  Number kappa() const { return 3 * t + a * e23Squared() / 120 - (a + e13Squared() + e23Squared()) / 6; }

  int failedCondition() const {
    if (a.isZero() || a >= 12) return 1;
    if (e13Squared().sign() < 0) return 2;
    if (e23Squared().sign() <= 0) return 3;
    // This is 2(a - 36) det W̌.
    return polynomialAt({{-72, 2}, {-216, 15}, {216, -12}, {-36, 2}}, a, t).sign() < 0 ? 0 : 4;
  }
};

/// With κ₁ = 1/3: the rank-one condition solved for κ₃, and the node 1 for d₃₃, in terms of q₁ and d = d₂₂.
struct RankOneSolution {
  static std::vector<std::string> conditions() {
    return {"3q1² - 3q1 - 3q2 + 1 must not be zero", "Ztilde must be positive definite",
            "Wtilde must be positive definite", "the nodes must be real and distinct"};
  }

  Number q;
  Number d;

  Number denominator() const { return d + 6 * q * q - 12 * q + 5; }
  Number d33() const {
    return polynomialAt({{-15, 72, -126, 90}, {-66, 225, -270, 180}, {5, -30, 60}, {10}}, q, d) /
           (10 * denominator());
  }
  Number kappa3() const {
    return polynomialAt({{-40, 348, -804, 630}, {-4, 75, -60, 180}, {-10, 90}}, q, d) / (180 * denominator());
  }

  int failedCondition() const {
    const int sign = denominator().sign();
    if (sign == 0) return 1;
    // Factors of the leading minors of Z̃ and W̃.
    if (2 * d <= -1 || sign * ((d + 3 * q - 1) * (d + 6 * q * q - 6 * q + 2)).sign() <= 0) return 2;
    const Number detW = polynomialAt({{-131, 372, -330, 144}, {-78, 156, -114, 72}, {-9, 12, 12}, {2}}, q, d);
    if (sign * detW.sign() <= 0) return 3;
    // The node polynomial over t - 1: its discriminant, negated, and its value at 1.
    const Number clash =
        polynomialAt({{4, -12, 3, 24, -24}, {18, -72, 120, -96, 24}, {12, -24, 12}, {2}}, q, d);
    const Number atOne = polynomialAt({{4, -24, 54, -48, 12}, {1}, {1}}, q, d);
    return clash.sign() < 0 && !atOne.isZero() ? 0 : 4;
  }
};

/// The formulas need the conditions up to `last`. The steps that follow test the others on the matrices
/// themselves.
template <class Solution>
void requireSolvable(const Solution& solution, int last, const Derivation& steps) {
  const int failed = solution.failedCondition();
  if (failed > 0 && failed <= last) steps.refuse(Solution::conditions()[failed - 1]);
}

/// first/denominator to last/denominator.
ParameterMap::Axis axisOf(std::string name, int first, int last, int denominator) {
  ParameterMap::Axis axis{std::move(name), {}};
  for (int k = first; k <= last; ++k) axis.values.push_back(ratio(k, denominator));
  return axis;
}

ParameterMap filled(ParameterMap map,
                    const std::function<int(const Number&, const Number&)>& failedCondition) {
  for (const Number& y : map.y.values) {
    checkpoint();
    std::vector<int>& row = map.cells.emplace_back();
    for (const Number& x : map.x.values) row.push_back(failedCondition(x, y));
  }
  return map;
}

}  // namespace

Construction singlyImplicitFamily(const Number& eta, const Number& e12, int sign, const DecodeOptions& nodes,
                                  Derivation& steps) {
  steps.begin("A threefold eigenvalue");
  steps.show("eta", eta);
  steps.show("e12", e12);
  if (sign != 1 && sign != -1) steps.refuse("sign must be 1 or -1");
  const ThreefoldEigenvalue solution{e12 * e12, eta - 1};
  requireSolvable(solution, 3, steps);
  CompactForm form{zeros(3, 3), zeros(3, 3), zeros(3, 3)};
  form.X(2, 2) = -solution.kappa();
  steps.show("kappa", solution.kappa());

  std::optional<Number> e13 = rootInField(solution.e13Squared());
  std::optional<Number> e23 = rootInField(solution.e23Squared());
  // The method's entries hold the product of both roots.
  if (!e13 || !e23 || !isReadable(vectorOf({e12 * *e13 * *e23}))) {
    steps.approximate(fitDigits,
                      "The square roots lie outside the exact field, so the steps are in floating "
                      "point; the result is an exact method nearby.");
    e13 = preciseRoot(solution.e13Squared());
    e23 = preciseRoot(solution.e23Squared());
    form.tolerance = std::pow(10.0, -preciseDigits);
  }
  form.E(0, 1) = e12;
  form.E(0, 2) = sign * *e13;
  form.E(1, 2) = *e23;
  steps.show("e13", form.E(0, 2));
  steps.show("e23", form.E(1, 2));
  return decode(form, nodes, steps);
}

Number q2For(const Number& q1, const Number& d22) { return (6 * q1 * q1 - 1 - d22) / 12; }

Construction parallelFamily(const Number& q1, const Number& q2, Derivation& steps) {
  steps.begin("The conditions for a diagonal G");
  const RankOneSolution solution{q1, 6 * q1 * q1 - 12 * q2 - 1};
  steps.show("q1", q1);
  steps.show("q2", q2);
  steps.show("d22", solution.d);
  requireSolvable(solution, 1, steps);
  steps.show("d33", solution.d33());
  steps.show("kappa3", solution.kappa3());

  const Matrix E = nordsieckDifferentiation(3);
  const Matrix D = diagonalMatrix(vectorOf({1, solution.d / 6, solution.d33() / 18}));
  Matrix K = diagonalMatrix(vectorOf({0, ratio(1, 3), solution.kappa3()}));
  K(0, 2) = K(2, 0) = ratio(-2, 3);
  // The example adds its K, where the parametrisation subtracts.
  const NordsieckSolution nordsieck = solveParametrisation(
      {congruence(D, Polynomial({1, q1, q2}).at(E)), -K, zeros(3, 3), zeros(3, 3)}, steps);

  Diagonalisation found = recoverNodes(inverse(nordsieck.H), 0, steps);
  std::swap(found.c(1), found.c(2));
  std::swap(found.diagonal(1), found.diagonal(2));
  const Number shift = 1 - found.c(2);
  steps.note("The nodes are shifted by " + briefText(shift) + ", which changes neither G nor B.");
  found.c = shifted(found.c, shift);
  // V(c + shift) = V(c) · exp(shift · Ẽ), and Ẑ and Ŵ stay as they are.
  const Matrix S = exponential(shift * E);
  const Weights weights{congruence(nordsieck.weights.Z, S), congruence(nordsieck.weights.W, S)};
  return certifyParallel(found, weights, 0, steps);
}

ParameterMap singlyImplicitMap() {
  return filled({axisOf("eta", 20, 60, 20), axisOf("e12", 1, 32, 10), ThreefoldEigenvalue::conditions(), {}},
                [](const Number& eta, const Number& e12) {
                  return ThreefoldEigenvalue{e12 * e12, eta - 1}.failedCondition();
                });
}

ParameterMap parallelMap() {
  return filled({axisOf("q1", 5, 50, 10), axisOf("d22", -5, 28, 5), RankOneSolution::conditions(), {}},
                [](const Number& q1, const Number& d22) {
                  return RankOneSolution{q1, d22}.failedCondition();
                });
}

}  // namespace peerstab::construct
