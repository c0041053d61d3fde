#include "structure.hpp"

#include <stdexcept>

#include "../exact/linear.hpp"
#include "../exact/rounded_definite.hpp"
#include "../method/forms.hpp"
#include "../method/nodes.hpp"
#include "../method/principal.hpp"
#include "../verify/test_matrix.hpp"

namespace peerstab {
namespace {

Index leadingZeroRows(const Matrix& M) {
  Index k = 0;
  while (k < M.rows() && isZero(M.row(k))) ++k;
  return k;
}

/// Pivots grow to about the length of a whole row. Beyond thousands of digits they are slow, and of no use to
/// read.
bool hasLongPivots(const Matrix& M) {
  long bits = 0;
  for (Index i = 0; i < M.rows(); ++i) bits += bitLength(M(i, i));
  return bits > 8000;
}

Matrix asColumns(const std::vector<KernelVector>& basis, Index length) {
  Matrix columns(length, std::ssize(basis));
  for (Index j = 0; j < columns.cols(); ++j) columns.col(j) = basis[j].entries;
  return columns;
}

}  // namespace

Structure structureOf(const Method& method, const Weights& weights, Domain domain) {
  if (!isSymmetric(weights.Z) || !isSymmetric(weights.W)) {
    throw std::invalid_argument("the weights are not symmetric");
  }
  const Matrix whole = testMatrix(method, weights);
  const int depth = depthOf(method, weights);
  const StepSpace space = stepSpace(method, depth, domain);
  const Matrix M = space.isProper() ? congruence(whole, space.basis) : whole;
  const bool listsPivots = !hasLongPivots(M);
  const auto guess = [&] { return rowsOf(principalKernel(method, depth), space.free); };
  const auto outcome = listsPivots ? classify(M) : classify(M, guess);
  const auto* factors = std::get_if<Semidefinite>(&outcome);
  const bool semidefinite = factors != nullptr;

  Structure result;
  result.depth = depth;
  if (semidefinite) result.rank = factors->rank;
  result.kernel =
      explainKernel(method, whole, space,
                    multiply(space.basis, semidefinite ? factors->kernel : nullSpace(M)), semidefinite);
  const Matrix kernel = rowsOf(asColumns(result.kernel.basis, whole.rows()), space.free);
  result.forms.push_back({Form::Original, M, weights, leadingZeroRows(M),
                          semidefinite && listsPivots ? factors->pivots : Vector(), kernel});
  if (space.isProper()) result.subspace = space;
  if (result.subspace || !method.c || !areDistinct(*method.c)) return result;

  for (const Form form : {Form::Transformed, Form::Nordsieck}) {
    FormView& view = result.forms.emplace_back();
    view.form = form;
    view.matrix = congruence(M, formBasis(method, result.depth, form));
    if (result.depth == 1) view.weights = toForm(method, weights, form);
    view.zeroBlock = leadingZeroRows(view.matrix);
    if (semidefinite && listsPivots) view.pivots = std::get<Semidefinite>(classify(view.matrix)).pivots;
    view.kernel = toFormCoordinates(method, kernel, form);
  }
  return result;
}

}  // namespace peerstab
