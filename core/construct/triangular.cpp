#include "triangular.hpp"

#include "../exact/linear.hpp"
#include "fit.hpp"
#include "spectrum.hpp"

namespace peerstab::construct {
namespace {

constexpr int mostDeflations = 20000;

class Deflation {
 public:
  Deflation(const Matrix& X, const Vector& eigenvalues, size_t most,
            const std::function<bool(const Matrix&)>& accept)
      : X_(X), eigenvalues_(eigenvalues), most_(most), accept_(accept), inverseU_(identity(X.rows())) {}

  TriangularForms run() {
    deflate(X_);
    return std::move(found_);
  }

 private:
  /// The tails w of left eigenvectors (1, wᵀ) of the rest.
  std::vector<Vector> eigenvectorTails(const Matrix& rest, const Number& eigenvalue) {
    const Index n = rest.rows();
    const Matrix shifted = rest.transpose() - eigenvalue * identity(n);
    if (n == 1) return isZero(shifted) ? std::vector{Vector(0)} : std::vector<Vector>();
    const std::optional<Matrix> tail = solve(shifted.rightCols(n - 1), -shifted.col(0));
    if (!tail) return {};
    std::vector<Vector> tails{*tail};
    const Matrix freedom = nullSpace(shifted.rightCols(n - 1));
    for (Index j = 0; j < freedom.cols(); ++j) {
      found_.complete = false;
      tails.push_back(tails.back() + Number(j + 1) * freedom.col(j));
    }
    return tails;
  }

  void deflate(const Matrix& rest) {
    const Index n = rest.rows() - 1;
    const Index row = X_.rows() - 1 - n;
    for (Index k = 0; k < eigenvalues_.size(); ++k) {
      checkpoint();
      for (const Vector& tail : eigenvectorTails(rest, eigenvalues_(k))) {
        if (found_.forms.size() >= most_ || ++deflations_ > mostDeflations) {
          found_.complete = false;
          return;
        }
        inverseU_.row(row).tail(n) = tail.transpose();
        // The next leading block is known already, since its last row is that of the identity.
        if (n > 0 && accept_ && !accept_(inverseU_.topLeftCorner(row + 2, row + 2))) continue;
        if (n > 0) {
          deflate(rest.bottomRightCorner(n, n) - multiply(rest.col(0).tail(n), tail.transpose()));
        } else {
          const Matrix U = inverse(inverseU_);
          found_.forms.push_back({U, multiply(multiply(inverseU_, X_), U)});
        }
      }
    }
  }

  const Matrix& X_;
  const Vector& eigenvalues_;
  size_t most_;
  const std::function<bool(const Matrix&)>& accept_;
  Matrix inverseU_;
  TriangularForms found_;
  int deflations_ = 0;
};

}  // namespace

TriangularForm rescaled(const TriangularForm& form, const Vector& diagonal) {
  const Vector factors = diagonal.cwiseQuotient(form.U.diagonal());
  const Matrix D = diagonalMatrix(factors);
  return {multiply(form.U, D), multiply(multiply(inverse(D), form.L), D)};
}

TriangularForms triangularForms(const Matrix& X, const Vector& eigenvalues, size_t most,
                                const std::function<bool(const Matrix&)>& accept) {
  return Deflation(X, eigenvalues, most, accept).run();
}

void requireRealEigenvalues(const Matrix& X, const std::string& name, Derivation& steps) {
  const SylvesterTest test = sylvesterTest(X);
  steps.show("Hankel", test.hankel);
  if (!test.allReal) {
    steps.refuse(
        name +
        " has eigenvalues that are not real, by Sylvester's test: the Hankel matrix of the traces of its "
        "powers is not semidefinite (if the numbers are rounded, give a tolerance)");
  }
  steps.note("By Sylvester's test the eigenvalues are real, with " + std::to_string(test.distinct) +
             (test.distinct == 1 ? " distinct value." : " distinct values."));
}

TriangularForm triangularForm(const Matrix& X, double tolerance, Derivation& steps) {
  steps.begin("The triangular canonical form");
  requireSize(X, X.rows(), "H", steps);
  std::vector<TriangularForm> forms;
  bool exact = tolerance == 0;
  if (exact) {
    requireRealEigenvalues(X, "H", steps);
    const RealRoots eigenvalues = realRoots(characteristicPolynomial(X));
    exact = eigenvalues.exact;
    if (exact) forms = triangularForms(X, eigenvalues.values, 1).forms;
  }
  if (!exact) {
    steps.approximate(fitDigits, tolerance > 0
                                     ? "The matrix is rounded, so its form is fitted in floating point."
                                     : "The eigenvalues lie outside the exact field, so the form is "
                                       "computed in floating point.");
    for (const Fit& fit : fitTriangularForms(X, std::nullopt, tolerance)) forms.push_back(fit.form);
  }
  if (forms.empty()) steps.refuse("no triangular canonical form with real eigenvalues was found");
  steps.show("UH", forms[0].U);
  steps.show("LH", forms[0].L);
  return forms[0];
}

}  // namespace peerstab::construct
