#include "structure.hpp"

#include <stdexcept>

#include "../exact/linear.hpp"
#include "../exact/semidefinite.hpp"
#include "../method/nodes.hpp"
#include "forms.hpp"
#include "test_matrix.hpp"

namespace peerstab {
namespace {

Index leadingZeroRows(const Matrix& M) {
  Index k = 0;
  while (k < M.rows() && isZero(M.row(k))) ++k;
  return k;
}

Matrix asColumns(const std::vector<KernelVector>& basis, Index length) {
  Matrix columns(length, std::ssize(basis));
  for (Index j = 0; j < columns.cols(); ++j) columns.col(j) = basis[j].entries;
  return columns;
}

}  // namespace

Structure structureOf(const Method& method, const Weights& weights) {
  if (!isSymmetric(weights.Z) || !isSymmetric(weights.W)) {
    throw std::invalid_argument("the weights are not symmetric");
  }
  const Matrix M = testMatrix(method, weights);
  const auto outcome = classify(M);
  const auto* factors = std::get_if<Semidefinite>(&outcome);
  const bool semidefinite = factors != nullptr;

  Structure result;
  result.depth = depthOf(method, weights);
  if (semidefinite) result.rank = factors->rank;
  result.kernel = explainKernel(method, M, semidefinite ? factors->kernel : nullSpace(M), semidefinite);
  const Matrix kernel = asColumns(result.kernel.basis, M.rows());
  result.forms.push_back(
      {Form::Original, M, weights, leadingZeroRows(M), semidefinite ? factors->pivots : Vector(), kernel});
  if (!method.c || !areDistinct(*method.c)) return result;

  for (const Form form : {Form::Transformed, Form::Nordsieck}) {
    FormView& view = result.forms.emplace_back();
    view.form = form;
    view.matrix = congruence(M, formBasis(method, result.depth, form));
    if (result.depth == 1) view.weights = toForm(method, weights, form);
    view.zeroBlock = leadingZeroRows(view.matrix);
    if (semidefinite) view.pivots = std::get<Semidefinite>(classify(view.matrix)).pivots;
    view.kernel = toFormCoordinates(method, kernel, form);
  }
  return result;
}

}  // namespace peerstab
