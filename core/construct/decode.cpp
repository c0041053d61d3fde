#include "decode.hpp"

#include <algorithm>

#include "../exact/linear.hpp"
#include "../method/forms.hpp"
#include "../method/nodes.hpp"
#include "fit.hpp"
#include "inexact.hpp"
#include "nearby.hpp"
#include "newton_basis.hpp"
#include "spectrum.hpp"

namespace peerstab::construct {
namespace {

constexpr size_t mostOrders = 24;

Matrix similarity(const Matrix& X, const Matrix& U) { return multiply(multiply(inverse(U), X), U); }

/// The lexicographic order, with near ties passed over, so that the digits given do not decide between
/// equals.
bool clearlyPrecedes(const std::vector<double>& x, const std::vector<double>& y) {
  for (size_t k = 0; k < std::min(x.size(), y.size()); ++k) {
    if (std::abs(x[k] - y[k]) > 1e-5 * (1 + std::abs(x[k]))) return x[k] < y[k];
  }
  return false;
}

class Decoder {
 public:
  Decoder(const CompactForm& form, const DecodeOptions& options, Derivation& steps)
      : form_(form), options_(options), steps_(steps), tolerance_(form.tolerance) {}

  Construction run() {
    if (tolerance_ > 0) leaveExactArithmetic("The input is rounded");
    steps_.begin("Step 1, the Z-free solution");
    solution_ = solveZFree(form_, steps_);
    if (options_.eigenvalues && options_.eigenvalues->size() != form_.E.rows()) {
      steps_.refuse("eigenvalues must list one value for each stage");
    }

    steps_.begin("Step 2, the triangular canonical form");
    const auto [U, L, c] = choose(candidates());
    steps_.show("UH", U);
    steps_.show("LH", L);

    steps_.begin("Step 3, the transformation with U_H");
    const Matrix E = similarity(form_.E, U);
    const Weights weights{congruence(identity(U.rows()), U), congruence(solution_.W, U)};
    steps_.show("Eprime", E);
    steps_.show("Wprime", weights.W);
    steps_.show("Zprime", weights.Z);

    steps_.begin("Step 4, the nodes");
    if (!nodesFit_) refuseNodes(E);
    steps_.show("c", c);
    requireDistinct(c, steps_);

    steps_.begin("Step 5, the transformation with L_V");
    const VandermondeFactors V = vandermondeFactors(c);
    const Matrix G = coefficients(L, V);
    steps_.reach(c, G);
    const Weights transformed{congruence(weights.Z, V.inverseL), congruence(weights.W, V.inverseL)};
    steps_.show("LV", V.L);
    steps_.show("H", inverse(G));
    steps_.show("E", differentiation(c));
    steps_.show("Zhat", transformed.Z);
    steps_.show("What", transformed.W);
    if (tolerance_ > 0) {
      const Matrix basis = exactValues(toDoubles(multiply(V.inverseU, inverse(U))));
      return certifyNearby({c, G, tolerance_}, ApproximateWeights{basis, solution_.testMatrix}, steps_);
    }
    const Method method = methodFromNodes(c, G);
    return certify(method, fromForm(method, transformed, Form::Transformed), steps_);
  }

 private:
  struct Candidate {
    Matrix U;
    Matrix L;
    Vector c;
  };

  void leaveExactArithmetic(const std::string& reason) {
    steps_.approximate(
        fitDigits, reason + ", so the steps are in floating point; the result is an exact method nearby.");
  }

  Matrix coefficients(const Matrix& L, const VandermondeFactors& V) const {
    const std::optional<Matrix> inverseL = tryInverse(L);
    if (!inverseL) steps_.refuse("Hcheck is singular");
    return multiply(multiply(V.L, *inverseL), V.inverseL);
  }

  Candidate candidateOf(const TriangularForm& unscaled, const std::optional<Vector>& offsets) const {
    const TriangularForm form = rescaled(unscaled, superdiagonalScaling(form_.E));
    Vector c = shifted(offsets ? *offsets : nodeOffsets(similarity(form_.E, form.U)), options_.firstNode);
    c(c.size() - 1) = options_.lastNode;
    return {form.U, form.L, c};
  }

  /// The condition of step 4 on a leading block of U^-1.
  bool admitsNodes(const Matrix& inverseU) const {
    const Matrix block = form_.E.topLeftCorner(inverseU.rows(), inverseU.rows());
    const Matrix E =
        similarity(block, multiply(inverse(inverseU), diagonalMatrix(superdiagonalScaling(block))));
    return E == newtonDifferentiation(nodeOffsets(E));
  }

  /// The forms that pass step 4. If there is none, one that does not, so that the failure can be shown.
  std::vector<Candidate> candidates() {
    std::vector<Candidate> found;
    if (tolerance_ == 0) {
      requireRealEigenvalues(solution_.H, "Hcheck", steps_);
      const RealRoots eigenvalues = realRoots(characteristicPolynomial(solution_.H));
      if (eigenvalues.exact) {
        TriangularForms exact =
            triangularForms(solution_.H, eigenvalues.values, mostOrders,
                            [&](const Matrix& inverseU) { return admitsNodes(inverseU); });
        if (exact.forms.empty() && exact.complete) {
          nodesFit_ = false;
          exact = triangularForms(solution_.H, eigenvalues.values, 1);
          if (exact.forms.empty()) steps_.refuse("Hcheck has no triangular canonical form");
        }
        for (const TriangularForm& form : exact.forms) found.push_back(candidateOf(form, std::nullopt));
        if (!found.empty()) return found;
      }
      leaveExactArithmetic(eigenvalues.exact ? "The eigenvectors of Hcheck are not unique"
                                             : "The eigenvalues of Hcheck lie outside the exact field");
    }
    tolerance_ = attainableTolerance(solution_.H, tolerance_);
    std::vector<Fit> fits = fitTriangularForms(solution_.H, form_.E, tolerance_);
    nodesFit_ = !fits.empty();
    if (!nodesFit_) fits = fitTriangularForms(solution_.H, std::nullopt, tolerance_);
    if (fits.empty()) {
      steps_.refuse("Hcheck has no triangular canonical form with real eigenvalues within the tolerance " +
                    decimalText(exactValue(tolerance_), 2));
    }
    for (const Fit& fit : fits) {
      found.push_back(candidateOf(fit.form, nodesFit_ ? std::optional(fit.nodeOffsets) : std::nullopt));
    }
    return found;
  }

  Candidate choose(const std::vector<Candidate>& all) {
    const Candidate* best = all.data();
    std::vector<double> lowest{HUGE_VAL};
    bool ordersDiffer = false;
    for (const Candidate& candidate : all) {
      if (!areDistinct(candidate.c)) continue;
      const double size =
          toDoubles(coefficients(candidate.L, vandermondeFactors(candidate.c))).cwiseAbs().sum();
      const Vector diagonal = candidate.L.diagonal();
      const double miss = options_.eigenvalues ? toDoubles(diagonal - *options_.eigenvalues).norm() : 0;
      ordersDiffer = ordersDiffer || toDoubles(diagonal - all[0].L.diagonal()).norm() > 1e-6;
      std::vector<double> score{miss, size};
      for (Index i = 0; i < diagonal.size(); ++i) score.push_back(-toDouble(diagonal(i)));
      if (clearlyPrecedes(score, lowest)) std::tie(lowest, best) = std::pair(score, &candidate);
    }
    if (ordersDiffer && !options_.eigenvalues) {
      steps_.note(
          "Several orders of the eigenvalues give a method. This one has the smallest entries in G; to "
          "choose another, list it as eigenvalues.");
    }
    return *best;
  }

  [[noreturn]] void refuseNodes(const Matrix& E) const {
    const Matrix expected = newtonDifferentiation(nodeOffsets(E));
    Index row = 0;
    Index column = 0;
    toDoubles(E - expected).cwiseAbs().maxCoeff(&row, &column);
    steps_.refuse("Eprime belongs to no nodes, in any order of the eigenvalues that was found: its entry " +
                  placeText(row, column) + " is " + briefText(E(row, column)) +
                  ", where the second superdiagonal asks for " + briefText(expected(row, column)));
  }

  const CompactForm& form_;
  const DecodeOptions& options_;
  Derivation& steps_;
  /// Zero as long as everything is exact.
  double tolerance_;
  ZFreeSolution solution_;
  bool nodesFit_ = true;
};

}  // namespace

Construction decode(const CompactForm& form, const DecodeOptions& options, Derivation& steps) {
  return Decoder(form, options, steps).run();
}

}  // namespace peerstab::construct
